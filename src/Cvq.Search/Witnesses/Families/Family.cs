using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Witnesses;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Search.Witnesses.Families;

/// <summary>The search through the states of one ansatz, jointly with the parameters, on the closed form of the gap's mean.</summary>
internal sealed class Family(Problem problem, InputState ansatz)
{
    private const int MostRefusals = 8;

    private readonly Explorer explorer = new(problem, new Landscape(
        ansatz.Mean(problem.Gap, problem.Facts), ansatz.Mean(problem.Wall, problem.Facts), [.. ansatz.Unknowns()], problem));

    /// <summary>The state and the parameter values that have come closest so far.</summary>
    public (InputState State, Valuation Values)? Closest => explorer.Lowest is { } point ? Split(point) : null;

    /// <summary>Tries simple values, and the breakpoints of conditions.</summary>
    public Counterexample? Glance() => FirstAccepted(explorer.Glance());

    /// <summary>Runs downhill from the best points seen.</summary>
    public Counterexample? Descend() => FirstAccepted(explorer.Descend());

    /// <summary>Follows rays to very large and very small values.</summary>
    public Counterexample? GoFar() => FirstAccepted(explorer.GoFar());

    private Counterexample? FirstAccepted(IEnumerable<Point> points) => points
        .Take(MostRefusals)
        .Select(Split)
        .Select(proposal => problem.Check(proposal.Values, proposal.State))
        .FirstOrDefault(found => found is not null);

    private (InputState State, Valuation Values) Split(Point point)
    {
        var all = explorer.Landscape.ValuationAt(point).Values;
        return (ansatz.WithValues(all), new Valuation(all.RemoveRange(ansatz.Unknowns())));
    }
}
