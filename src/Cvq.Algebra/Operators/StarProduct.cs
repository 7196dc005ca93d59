using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// The symbol of a product. Each register that both factors touch turns a pair of symbols into a sum of pairs which
/// commute on it. Once all have had their turn, the pairs are multiplied as numbers.
/// </summary>
internal static class StarProduct
{
    public static Scalar Of(Scalar left, Scalar right)
    {
        var shared = new Operator(left).Registers.Intersect(new Operator(right).Registers).ToList();
        if (shared.Count == 0)
        {
            return left * right;
        }

        var onLadder = new List<Register>();
        foreach (var mode in shared.Where(
            register => Representation.IsOnLadder(left, register) || Representation.IsOnLadder(right, register)))
        {
            if (Representation.TryOnLadder(left, mode) is not { } first || Representation.TryOnLadder(right, mode) is not { } second)
            {
                return Mixed(left, right, mode);
            }

            (left, right) = (first, second);
            onLadder.Add(mode);
        }

        var inPhaseSpace = shared.Where(register => register.Kind == RegisterKind.Mode).Except(onLadder).ToList();
        var pairs = new List<(Scalar Left, Scalar Right)> { (left, right) };
        foreach (var register in shared.Except(inPhaseSpace))
        {
            pairs = [.. pairs.SelectMany(pair => Reorder(pair.Left, pair.Right, register))
                .Where(pair => !pair.Left.IsZero && !pair.Right.IsZero)];
        }

        var product = Scalar.Sum(pairs.Select(pair => Moyal.Product(pair.Left, pair.Right, inPhaseSpace)));
        return onLadder.Count > 0 ? Representation.Canonical(product) : product;
    }

    // Some terms have the mode on the ladder, and some can have it only in phase space.
    private static Scalar Mixed(Scalar left, Scalar right, Register mode)
    {
        var ((leftLadder, leftWeyl), (rightLadder, rightWeyl)) =
            (Representation.Separate(left, mode), Representation.Separate(right, mode));
        return Of(leftLadder, rightLadder) + Of(leftWeyl, rightWeyl) + LadderFirst(leftLadder, rightWeyl, mode)
            + new Operator(LadderFirst(new Operator(rightLadder).Adjoint().Symbol, new Operator(leftWeyl).Adjoint().Symbol, mode))
                .Adjoint().Symbol;
    }

    private static Scalar LadderFirst(Scalar onLadder, Scalar inPhaseSpace, Register mode) => onLadder.IsZero || inPhaseSpace.IsZero
        ? Scalar.Zero
        : Representation.Try(() => Scalar.Sum(NormalSymbol.OfLadder(onLadder, mode)
                .ActOn(NormalSymbol.OfPhaseSpace(inPhaseSpace, mode, Facts.None))
                .Select(part => Of(part.OnOthers, part.Product.ToEitherForm(mode)))))
            ?? Of(Representation.InPhaseSpace(onLadder, mode, Facts.None), inPhaseSpace);

    private static IEnumerable<(Scalar Left, Scalar Right)> Reorder(Scalar left, Scalar right, Register register) => register.Kind switch
    {
        RegisterKind.Qubit => Paulis.Multiply(left, right, register),
        RegisterKind.Mode => Ladder.Multiply(left, right, register),
        _ => ShiftAlgebra.Multiply(left, right, register),
    };
}
