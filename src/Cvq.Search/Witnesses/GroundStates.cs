using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Witnesses.Families;
using Cvq.Search.Witnesses.Spectra;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Witnesses;

/// <summary>
/// Fixes the parameters and looks for the gap's ground state, which may be entangled. If that is not low enough, fixes
/// the state and moves the parameters, and so on in turn.
/// </summary>
/// <param name="problem">What is sought.</param>
/// <param name="closest">The best that the product states have done.</param>
internal sealed class GroundStates(Problem problem, List<(InputState State, Valuation Values)> closest)
{
    private const int Turns = 8;
    private const int MostValuations = 24;
    private const int FramePlaces = 2;
    private const int WidestFrame = 8;

    private readonly ValueList<InputGate> frame = closest.Select(each => Frame(each.State)).LastOrDefault(gates => gates.Count > 0);
    private readonly HashSet<ValueList<Scalar>> tried = [];
    private InputState? lowest;

    public static Counterexample? Search(Problem problem, IEnumerable<Family> families) => problem.Registers.IsEmpty
        ? null
        : new GroundStates(problem, [.. families.Select(family => family.Closest).OfType<(InputState, Valuation)>()]).Search();

    // The gates that make the best Gaussian product state. Photon numbers counted from there converge much sooner.
    private static ValueList<InputGate> Frame(InputState state)
    {
        var squeezes =
            from part in state.Parts.OfType<Prepared>()
            let squeezed = part.State as Squeezed
            where squeezed?.R.AsRational?.Abs() < WidestFrame
            select new InputGate(InputGateKind.Squeeze, [part.Register], [squeezed.R, squeezed.Phi]);
        return Proposals.Rewrite(squeezes.Concat(state.Gates), argument => Decimals.ToPlaces(argument.AsRational ?? 0, FramePlaces));
    }

    private Counterexample? Search() => problem
        .Starts()
        .Take(3)
        .Concat(closest.Select(each => each.Values))
        .Concat(problem.Starts())
        .TakeWhile(_ => tried.Count < MostValuations)
        .Select(From)
        .FirstOrDefault(found => found is not null);

    private Counterexample? From(Valuation? values)
    {
        Counterexample? found = null;
        for (int turn = 0; found is null && turn < Turns && values is not null && tried.Add([.. values.Values.Values]); turn++)
        {
            lowest = null;
            found = At(values, []) ?? (frame.Count > 0 ? At(values, frame) : null);
            if (found is null && !problem.Parameters.IsEmpty && lowest?.Covering(problem.Registers) is { } state)
            {
                var family = Effort.Attempt(Shares.WitnessFamily(problem.Size), () => new Family(problem, state)).Value;
                found = Effort.Attempt(
                    Shares.WitnessFamily(problem.Size), () => family?.Glance() ?? family?.Descend() ?? family?.GoFar()).Value;
                values = family?.Closest?.Values;
            }
        }

        return found;
    }

    private Counterexample? At(Valuation values, ValueList<InputGate> gates)
    {
        var change = new InputState([], gates);
        Operator Seen(Operator x) => change.BeforeGates(x.Substitute(values.Values), problem.Facts);
        Counterexample? Try(WitnessCandidate candidate)
        {
            lowest = Proposals.Product([candidate.Rounded(3), change]);
            return candidate.Proposals()
                .Select(state => problem.Check(values, Proposals.Product([state, change])))
                .FirstOrDefault(found => found is not null);
        }

        var hints = closest.Where(_ => gates.Count == 0).Select(each => each.State);
        return Effort.Attempt(
            Shares.Eigenproblem(problem.Size, hasParameters: !problem.Parameters.IsEmpty),
            () => Clusters.Candidates(Seen(problem.Gap), Seen(problem.Wall), hints)
                .Select(Try).FirstOrDefault(found => found is not null)).Value;
    }
}
