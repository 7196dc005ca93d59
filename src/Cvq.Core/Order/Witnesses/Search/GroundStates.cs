using Cvq.Core.Operators;
using Cvq.Core.Operators.States;
using Cvq.Core.Order.Witnesses.Inputs;
using Cvq.Core.Order.Witnesses.Spectra;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Search;

namespace Cvq.Core.Order.Witnesses.Search;

/// <summary>
/// Fixes the parameters and looks for the gap's ground state, which may be entangled. If that is not low enough, fixes
/// the state and moves the parameters, and so on in turn.
/// </summary>
internal static class GroundStates
{
    private const int Turns = 3;
    private const int MostValuations = 16;
    private const double WidestFrame = 4;

    public static Counterexample? Search(Problem problem, IReadOnlyList<Family> families)
    {
        if (problem.Registers.IsEmpty)
        {
            return null;
        }

        var closest = families.Select(family => family.Closest).OfType<(InputState State, Valuation Values)>().ToList();
        var tried = new HashSet<ValueList<Scalar>>();
        var starts = problem.Starts().Take(4).Concat(closest.Select(each => each.Values)).Concat(problem.Starts());
        var frame = closest.Count > 0 ? Frame(closest[^1].State) : [];
        foreach (var start in starts.TakeWhile(_ => tried.Count < MostValuations))
        {
            var values = start;
            for (int turn = 0; turn < Turns && values is not null && tried.Add([.. values.Values.Values]); turn++)
            {
                if (Turn(problem, ref values, frame) is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }

    // Leaves the values that suit the lowest state best, if there are any.
    private static Counterexample? Turn(Problem problem, ref Valuation? values, ValueList<Gate> frame)
    {
        var start = values!;
        InputState? lowest = null;
        Counterexample? Within(ValueList<Gate> gates) => Effort.Attempt((problem.Parameters.IsEmpty ? 12 : 3) * problem.Share, () =>
        {
            var change = new InputState([], gates);
            Operator Seen(Operator x) => change.BeforeGates(x.Substitute(start.Values), problem.Facts);
            InputState Framed(InputState state) => InputState.Product([state, change]);
            foreach (var draft in Clusters.Drafts(Seen(problem.Gap), Seen(problem.Wall), gates.SelectMany(gate => gate.Modes)))
            {
                lowest = Framed(draft.Rounded(2));
                if (draft.Proposals().Select(state => problem.Check(start, Framed(state))).FirstOrDefault(found => found is not null) is { } accepted)
                {
                    return accepted;
                }
            }

            return null;
        });

        values = null;
        var counterexample = Within([]) ?? (frame.Count > 0 ? Within(frame) : null);
        if (counterexample is not null || lowest is null || problem.Parameters.IsEmpty)
        {
            return counterexample;
        }

        Family? family = null;
        counterexample = Effort.Attempt(problem.Share, () => (family = new Family(problem, lowest)).Glance() ?? family.Descend() ?? family.GoFar());
        values = family?.Closest?.Values;
        return counterexample;
    }

    // The gates that make the best Gaussian product state. Photon numbers counted from there converge much sooner.
    private static ValueList<Gate> Frame(InputState state) =>
    [
        .. state.Parts.OfType<Prepared>()
            .Where(part => part.State is Squeezed(var r, _) && Math.Abs(Estimate.Of(r).Real) < WidestFrame)
            .Select(part => new Gate(GateKind.Squeeze, [part.Register], [part.Arguments[0], part.Arguments.Count > 1 ? part.Arguments[1] : 0])),
        .. state.Gates,
    ];
}
