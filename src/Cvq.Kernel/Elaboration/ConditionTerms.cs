using System.Runtime.CompilerServices;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>The projector on where a condition holds. For a condition on numbers that is 0 or 1.</summary>
internal static class ConditionTerms
{
    public static Operator Evaluate(Node node, Context context)
    {
        Effort.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            Node.Group group => Evaluate(group.Inner, context),
            Node.Indicator indicator => Evaluate(indicator.Condition, context),
            Node.Not not => Not(Evaluate(not.Condition, context)),
            Node.And all => All(all.Conditions.Select(part => Lazily(part, context, projector => projector)), context),
            Node.Or any => Not(All(any.Conditions.Select(part => Lazily(part, context, Not)), context)),
            Node.Comparison chain => Compare(chain, context),
            _ => Truth(node, context),
        };
    }

    private static (TextRange, Func<Operator>) Lazily(Node part, Context context, Func<Operator, Operator> then) =>
        (part.Range, () => then(Evaluate(part, context)));

    private static Operator Not(Operator projector) => Spectrum.Diagonalise([projector], Facts.None) is null
        ? Operator.Identity - projector
        : Spectrum.Apply(projector, Condition.Not);

    // As in C#, each part need be defined only where those before it hold.
    private static Operator All(IEnumerable<(TextRange Range, Func<Operator> Evaluate)> parts, Context context)
    {
        var all = Operator.Identity;
        foreach (var (range, evaluate) in parts)
        {
            int mark = context.Provisos.Mark;
            var part = evaluate();
            context.Provisos.Guard(mark, all);
            all = Both(all, part) ?? throw new FormulaException(
                range,
                $"{context.Quote(range)} does not commute with the condition before it, so no projector says that both hold. "
                + "Join only conditions on observables that commute.");
        }

        return all;
    }

    private static Operator? Both(Operator x, Operator y) =>
        Spectrum.Diagonalise([x, y], Facts.None) is not null ? Spectrum.Apply([x, y], both => Condition.And(both[0], both[1]))
        : x.Registers.Intersect(y.Registers).All(register => register.IsFinite) && x * y is var product && (product - (y * x)).Vanishes
            ? product
        : null;

    private static Operator Compare(Node.Comparison chain, Context context)
    {
        Argument Operand(int j) => FunctionalCalculus.Real(Argument.Of(chain.Operands[j], context), context);
        var left = Operand(0);
        return All(
            chain.Relations.Select((relation, j) => (chain.Operands[j].Range.Through(chain.Operands[j + 1].Range), (Func<Operator>)(() =>
            {
                var right = Operand(j + 1);
                var difference = new Argument(left.Range.Through(right.Range), left.Value - right.Value);
                left = right;
                return FunctionalCalculus.Apply(difference, x => Holds(relation, x), context);
            }))),
            context);
    }

    private static Scalar Holds(Relation relation, Scalar difference) => relation switch
    {
        Relation.Less => Condition.Positive(-difference),
        Relation.LessOrEqual => Condition.NonNegative(-difference),
        Relation.Greater => Condition.Positive(difference),
        Relation.GreaterOrEqual => Condition.NonNegative(difference),
        Relation.Equal => Condition.Zero(difference),
        Relation.NotEqual => Condition.NonZero(difference),
        _ => throw new ArgumentOutOfRangeException(nameof(relation)),
    };

    // A bool is a number that is 0 or 1.
    private static Operator Truth(Node node, Context context) =>
        ValueTerms.Finite(node, context) is { IsScalar: true, Symbol: { IsInteger: true } value }
        && (Condition.NonZero(value) * Condition.NonZero(value - 1)).IsZero
            ? new(Condition.NonZero(value))
            : throw new FormulaException(
                node.Range,
                $"{context.Quote(node.Range)} is a value, and a condition is needed here. "
                + $"Compare it, as in '{context.Source(node.Range)} > 0', or use parentheses if you meant only to group.");
}
