using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>An event is a condition on labels and quadratures. It is a projector only if they can be measured together.</summary>
public static class Events
{
    public static bool IsMeasurable(Scalar condition) => Quadratures.Commute([condition], [condition])
        && !condition.Symbols.OfType<Coordinate>()
            .Any(coordinate => coordinate.IsQuadrature && Representation.IsOnLadder(condition, coordinate.Register));

    /// <summary>The projectors on where it holds and where it fails.</summary>
    public static (Operator Holds, Operator Fails) Projector(Scalar condition) =>
        (OfCondition(condition), OfCondition(Condition.Not(condition)));

    // A qubit's label is no coordinate of an operator.
    private static Operator OfCondition(Scalar condition) =>
        condition.Symbols.OfType<Coordinate>().FirstOrDefault(coordinate => coordinate.Register.Kind == RegisterKind.Qubit) is { } label
            ? Operator.Sum(Enumerable.Range(0, 2)
                .Select(bit => Operator.Outer(label.Register, bit, bit) * OfCondition(condition.Substitute(label, bit))))
            : new(condition);
}
