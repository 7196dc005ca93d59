using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;

namespace Cvq.Core.Operators;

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
        foreach (var mode in shared.Where(register => Representation.IsOnLadder(left, register) || Representation.IsOnLadder(right, register)))
        {
            (left, right) = Representation.Agree(left, right, mode);
            if (Representation.IsOnLadder(left, mode) || Representation.IsOnLadder(right, mode))
            {
                onLadder.Add(mode);
            }
        }

        var inPhaseSpace = shared.Where(register => register.Kind == RegisterKind.Mode).Except(onLadder).ToList();
        var pairs = new List<(Scalar Left, Scalar Right)> { (left, right) };
        foreach (var register in shared.Except(inPhaseSpace))
        {
            pairs = [.. pairs.SelectMany(pair => Reorder(pair.Left, pair.Right, register)).Where(pair => !pair.Left.IsZero && !pair.Right.IsZero)];
        }

        var product = Scalar.Sum(pairs.Select(pair => Moyal.Product(pair.Left, pair.Right, inPhaseSpace)));
        return onLadder.Count > 0 ? Representation.Canonical(product) : product;
    }

    private static IEnumerable<(Scalar Left, Scalar Right)> Reorder(Scalar left, Scalar right, Register register) => register.Kind switch
    {
        RegisterKind.Qubit => Paulis.Multiply(left, right, register),
        RegisterKind.Mode => Ladder.Multiply(left, right, register),
        _ => Steps.Multiply(left, right, register),
    };
}
