using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>Takes an operator apart by the values of observables that commute with it.</summary>
internal static class CommutingBlocks
{
    private const int MostRegisters = 8;

    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next)
    {
        if (goal.Registers.Length is < 2 or > MostRegisters)
        {
            return null;
        }

        Scalar ByPhotonNumber(Scalar symbol, Register mode)
        {
            var onLadder = Representation.Try(() => Representation.OnLadder(symbol, mode, facts));
            return onLadder is null || onLadder.Mentions(Coordinate.Step(mode)) ? symbol : onLadder;
        }

        var counted = new Operator(goal.Modes().Aggregate(goal.Symbol, ByPhotonNumber));
        var central = counted.Coordinates()
            .GroupBy(coordinate => coordinate.Register)
            .Where(own => own.Count() == 1 && own.First().Role != Role.Step)
            .Select(own => own.First())
            .ToList();
        if (central.Count == 0 || central.Count == goal.Registers.Length)
        {
            return null;
        }

        var letters = central.FindAll(coordinate => coordinate.IsPauli);
        return letters.Count > 0
            ? AtEachSign(goal, letters, facts, next)
            : Positivity.Sum(goal, facts, [Positivity.AtEachValue(counted, central, facts, next)], Positivity.Zero);
    }

    // A = (1 + P)/2 ⊗ A(1) + (1 − P)/2 ⊗ A(−1).
    private static Positivity? AtEachSign(Operator goal, List<Coordinate> letters, Facts facts, PositivitySearch next)
    {
        if (letters is not [var letter, ..])
        {
            return next(goal, facts);
        }

        Positivity? Half(int sign) =>
            AtEachSign(new(goal.Symbol.Substitute(letter, sign)), [.. letters.Skip(1)], facts, next) is { } block
            && Positivity.Pointwise(new((1 + (sign * (Scalar)letter)) * Rational.Half), facts) is { } projector
                ? Positivity.Product(projector, block)
                : null;
        return Half(1) is { } plus ? Positivity.Sum(goal, facts, [plus, Half(-1)], Positivity.Zero) : null;
    }
}
