using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Operators.States;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops.Chains;

/// <summary>Solves a loop exactly when it is a classical Markov chain on the label of one register.</summary>
internal sealed class ChainSolver(LoopEquation equation, Coordinate label)
{
    private const int MostRoundsUnrolled = 2;
    private const int LargestSmallQudit = 16;

    // Gaussian steps are slow on a function of the photon number, and make no chain with bounded steps of it.
    private const long Share = 1_500_000, ShareOfAMode = 25_000;

    private readonly Gap gap = new(equation, label);

    /// <summary>Tries the lattices and the large qudits.</summary>
    public static Bracket? OnLongLines(LoopEquation equation) => Solve(equation, equation.Registers.Where(IsLong));

    /// <summary>Tries the photon numbers and the small qudits, which other solvers usually suit better.</summary>
    public static Bracket? OnOtherLabels(LoopEquation equation) =>
        Solve(equation, equation.Registers.Where(register => !IsLong(register) && register.Kind != RegisterKind.Qubit));

    private static bool IsLong(Register register) => register.Kind == RegisterKind.Lattice || register.Dimension > LargestSmallQudit;

    // The registers that the guard reads come first. Another can matter only through the postcondition or the cost.
    private static Bracket? Solve(LoopEquation equation, IEnumerable<Register> candidates) => candidates
        .OrderBy(register => !equation.Linear(Operator.Identity).Touches(register))
        .Select(register => Effort.Attempt(
            register.Kind == RegisterKind.Mode ? ShareOfAMode : Share, () => new ChainSolver(equation, Coordinate.Label(register)).Sum()))
        .FirstOrDefault(sum => sum is not null) is { } solution ? Bracket.Exactly(solution) : null;

    // The chain is classical if a round takes every function of the label to another. A coin that is not reset fails here.
    private Predicate? Sum()
    {
        var image = gap.Round(new(Kernel.Wave(label)));
        return (IsOnLabel(image) ? Unrolled(Kernel.Read(image.Symbol, label)) : WithCoinsResetLast(image))?.Map(gap.Restore);
    }

    // Σ Tⁿ(b) = b + Σ Tⁿ(T(b)). What b says of a coin is gone once a round has reset it, and T(b) is still positive.
    private Predicate? Unrolled(Kernel walk)
    {
        var (first, rest) = (Predicate.Zero, gap.Source);
        for (int rounds = 0; rounds < MostRoundsUnrolled && !IsOnLabel(rest); rounds++)
        {
            (first, rest) = (first + rest, rest.Map(gap.Round));
        }

        return IsOnLabel(rest) ? first + Sum(gap.Round, walk, rest)
            : IsOnLabel(gap.Source.Infinite) ? Sum(gap.Round, walk, gap.Source)
            : null;
    }

    // If the coins are 0 whenever a round ends, T = T∘E for the mean E in that state. So X = b + T(Y) with Y = E(b) + E(T(Y)).
    private Predicate? WithCoinsResetLast(Operator image)
    {
        Operator[] parts = [image, gap.Source.Finite, gap.Source.Infinite];
        Operator Mean(Operator x) => new(x.Registers.Where(register => register != label.Register)
            .Aggregate(x.Symbol, (symbol, coin) => new Basis(0).Mean(symbol, coin, equation.Facts)));
        var read = parts.SelectMany(part => part.Symbol.Collect(symbol => Kernel.IsOther(symbol, label))).Select(term => term.Part);
        bool forgets = read.Distinct().All(part => part.IsOne || (Kernel.IsApart(part, label)
            && (gap.Round(new(Kernel.Wave(label) * part)) - (Mean(new(part)).Symbol * image)).Vanishes));
        Operator Round(Operator x) => Mean(gap.Round(x));
        return forgets
            ? gap.Source + Sum(Round, Kernel.Read(Mean(image).Symbol, label), gap.Source.Map(Mean)).Map(gap.Round)
            : null;
    }

    // Where it is finite the sum must be a fixed point of the round itself, in each regime of the parameters. That is a second
    // opinion on the algebra. Only roots that are known by enclosures alone go without it, for no identity between them is known.
    private Predicate Sum(Func<Operator, Operator> round, Kernel walk, Predicate source)
    {
        var companions = new Companions(round, walk, source);
        return Regime.Join(equation.Facts, regime =>
        {
            var sum = companions.Sum(regime);
            regime.Determinants.ForEach(reciprocal => equation.Inquiry.Loops.Determinants.Add(reciprocal, regime.Facts));
            return Domain.FactorsWithin(sum.Finite.Symbol).Any(factor => factor.Atom is RootLog)
                || Defect.Vanishes(
                    (source.Finite + round(sum.Finite) - sum.Finite).Symbol * Condition.Not(sum.Infinite.Symbol), label, regime.Facts)
                ? sum
                : throw new UnsupportedException("the walk's equation is not seen to be met");
        });
    }

    private bool IsOnLabel(Predicate x) => IsOnLabel(x.Finite) && IsOnLabel(x.Infinite);

    private bool IsOnLabel(Operator x) => !x.Symbol.Symbols.Any(symbol => Kernel.IsOther(symbol, label));
}
