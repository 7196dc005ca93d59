using System.Numerics;
using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>All the roots of a polynomial with constant coefficients, in floating point. Nothing is assumed of them.</summary>
public delegate ValueList<Complex> RootFinder(ImmutableArray<Scalar> polynomial);

/// <summary>Sums a loop that is a classical Markov chain on the label of one register, as the least solution of its equation.</summary>
public sealed class LeastSolution
{
    private const int MostRoundsUnrolled = 2;

    private readonly Coordinate label;
    private readonly Facts facts;
    private readonly RelativeCoordinate gap;
    private readonly RootFinder roots;
    private readonly Determinants determinants;

    private LeastSolution(Series series, Coordinate label, RootFinder roots) =>
        (this.label, facts, gap, this.roots, determinants) =
            (label, series.Facts, new(series, label), roots, series.Map.Inquiry.Determinants);

    /// <param name="series">What is summed.</param>
    /// <param name="register">The lattice, qudit or mode whose label walks.</param>
    /// <param name="roots">Its answers become the rule's further arguments, in turn.</param>
    /// <exception cref="UnsupportedException">The loop is no such chain, or its sum is not found.</exception>
    public static SumBound? Sum(Series series, Register register, RootFinder roots)
    {
        using var inference = new Inference(Rule.LeastSolution, register);
        if (!series.IsPositive || register.Kind == RegisterKind.Qubit || !series.Registers.Contains(register))
        {
            return null;
        }

        var solver = new LeastSolution(series, Coordinate.Label(register), polynomial => inference.Note(roots(polynomial)));
        return solver.Sum() is { } sum ? new(inference, series, sum) : null;
    }

    // The chain is classical if a round takes every function of the label to another. A coin that is not reset fails here.
    private Predicate? Sum()
    {
        var image = gap.Round(new(TransitionKernel.Wave(label)));
        return (IsOnLabel(image) ? Unrolled(TransitionKernel.Read(image.Symbol, label)) : WithCoinsResetLast(image))?.Map(gap.Restore);
    }

    // Σ Tⁿ(b) = b + Σ Tⁿ(T(b)). What b says of a coin is gone once a round has reset it, and T(b) is still positive.
    private Predicate? Unrolled(TransitionKernel walk)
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
            .Aggregate(x.Symbol, (symbol, coin) => new Basis(0).Mean(symbol, coin, facts)));
        var read =
            parts.SelectMany(part => part.Symbol.Collect(symbol => TransitionKernel.IsOther(symbol, label))).Select(term => term.Part);
        bool forgets = read.Distinct().All(part => part.IsOne || (TransitionKernel.IsApart(part, label)
            && (gap.Round(new(TransitionKernel.Wave(label) * part)) - (Mean(new(part)).Symbol * image)).Vanishes));
        Operator Round(Operator x) => Mean(gap.Round(x));
        return forgets
            ? gap.Source + Sum(Round, TransitionKernel.Read(Mean(image).Symbol, label), gap.Source.Map(Mean)).Map(gap.Round)
            : null;
    }

    // Where it is finite the sum must be a fixed point of the round itself, in each regime of the parameters. That is a second
    // opinion on the algebra. Only roots that are known by enclosures alone go without it, for no identity between them is known.
    private Predicate Sum(Func<Operator, Operator> round, TransitionKernel walk, Predicate source)
    {
        var companions = new Companions(round, walk, source);
        return Regime.Join(facts, roots, regime =>
        {
            var sum = companions.Sum(regime);
            Scalar Missed() => (source.Finite + round(sum.Finite) - sum.Finite).Symbol * Condition.Not(sum.Infinite.Symbol);
            bool isEnclosed = Domain.FactorsWithin(sum.Finite.Symbol).Any(factor => factor.Atom is RootLog);
            if (!isEnclosed && !Defect.Vanishes(Missed(), label, regime.Facts))
            {
                throw new UnsupportedException("the walk's equation is not seen to be met");
            }

            regime.Determinants.ForEach(reciprocal => determinants.Add(reciprocal, regime.Facts));
            return sum;
        });
    }

    private bool IsOnLabel(Predicate x) => IsOnLabel(x.Finite) && IsOnLabel(x.Infinite);

    private bool IsOnLabel(Operator x) => !x.Symbol.Symbols.Any(symbol => TransitionKernel.IsOther(symbol, label));
}
