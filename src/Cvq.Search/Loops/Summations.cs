using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Chains;
using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Loops;

/// <summary>Finds the arguments of each rule that sums a series.</summary>
internal static class Summations
{
    private const int FewTerms = 24, LargestSmallQudit = 16;

    /// <summary>Lets a summation of finite series take one whose source may be infinite.</summary>
    public static SumBound? WithInfinitePart(Series series, Summation summation) =>
        series.Source.Infinite.IsZero ? summation(series) : InfiniteSource.Sum(series, summation);

    /// <summary>By a linear recurrence among the terms, of at most the given order.</summary>
    public static SumBound? ByRecurrence(Series series, int longest)
    {
        if (Recurrences.Find(series, longest) is not { } proposal
            || GeneratingFunction.Check(series, [.. proposal.Weights]) is not { } function)
        {
            return null;
        }

        return Pringsheim.Sum(function, Pringsheim.IsBounded(series) ? [] : Rates(function, proposal));
    }

    /// <summary>By a linear system: exactly if it is small, and otherwise in floating point first.</summary>
    public static SumBound? OnFinitelyManyStates(Series series)
    {
        if (FiniteSystem.Of(series) is not { } system)
        {
            return null;
        }

        ValueList<int> order = [.. MinimumDegree.Order([.. system.Rows.Select(row => row.Select(element => element.Index))])
            .Union(Enumerable.Range(0, system.Rows.Count))];
        SumBound? Rounded() => Effort.Attempt(Shares.RoundedSolution, () => InFloatingPoint(system, order)).Value;
        SumBound? Exact(Share share) => Effort.Attempt(share, () => MeanErgodic.Sum(system, order)).Value;
        if (system.Rows.Count <= FewTerms)
        {
            return Exact(Shares.ExactSolution) ?? Rounded();
        }

        if (Rounded() is not { } rounded)
        {
            return Exact(Shares.OnlyExactSolution);
        }

        return rounded.IsExact || system.Rows.Count > 16 * FewTerms ? rounded : Exact(Shares.ExactSolution) ?? rounded;
    }

    /// <summary>As a Markov chain on a lattice or a large qudit.</summary>
    public static SumBound? OnLongLines(Series series) => AsChain(series, series.Registers.Where(IsLong));

    /// <summary>As one on a photon number or a small qudit, which other rules usually suit better.</summary>
    public static SumBound? OnOtherLabels(Series series) =>
        AsChain(series, series.Registers.Where(register => !IsLong(register) && register.Kind != RegisterKind.Qubit));

    private static bool IsLong(Register register) => register.Kind == RegisterKind.Lattice || register.Dimension > LargestSmallQudit;

    // The registers that the guard reads come first. Another can matter only through the postcondition or the cost.
    private static SumBound? AsChain(Series series, IEnumerable<Register> candidates) => candidates
        .OrderBy(register => !series.Next(Operator.Identity).Touches(register))
        .Select(register => Effort.Attempt(
            register.Kind == RegisterKind.Mode ? Shares.MarkovChainOnAMode : Shares.MarkovChain,
            () => LeastSolution.Sum(series, register, FloatRoots.Of)).Value)
        .FirstOrDefault(sum => sum is not null);

    private static ValueList<Scalar> Rates(GeneratingFunction function, Recurrences proposal)
    {
        var (rates, rest, removed) = (new List<Scalar>(), function.Denominator, new Coefficients([1]));
        while (rest.Degree > 0
            && proposal.Rates(rest, removed, function.Series.Facts)
                .FirstOrDefault(each => Pringsheim.IsRate(each, rest, function)) is { } rate)
        {
            rates.Add(rate);
            (rest, removed) = (rest.Deflate(rate), removed * new Coefficients([1, -rate]));
        }

        return [.. rates];
    }

    private static SumBound? InFloatingPoint(FiniteSystem system, ValueList<int> order)
    {
        if (!ResidualBound.Suits(system) || FloatSolver.Of(system, order) is not { } solver)
        {
            return null;
        }

        var time = solver.Coarse(system.Staying);
        return solver.Short(system.Second) is { } simple && ResidualBound.Sum(system, time, simple) is { IsExact: true } exact
            ? exact
            : ResidualBound.Sum(system, time, solver.Fine(system.Second));
    }
}
