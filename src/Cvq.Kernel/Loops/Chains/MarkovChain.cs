using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>
/// Σ Pⁿ·b for a chain on one label, which for b ≥ 0 is the least positive solution of X = b + P·X.
/// <list type="number">
/// <item>A lane is a trap if no round that it can lead to may be the last. There the sum is 0 if b is, and ∞ if b ≥ c &gt; 0.</item>
/// <item>The sum is ∞ where b is, on a tail whose source outgrows z₁ᵘ, and on every lane that leads to these.</item>
/// <item>From the other lanes the walk can end, so it visits each site finitely often and the sum converges absolutely. It
/// is a particular solution plus modes, and on a tail it grows too slowly to have a large mode.</item>
/// <item>Only one function of that form solves the equation: the difference of two is harmonic, made of small modes and
/// so bounded, and Pⁿ takes it to 0, for the walk ends, or is trapped, or escapes along a tail where the modes decay.</item>
/// </list>
/// </summary>
internal sealed class MarkovChain
{
    private const int LongestWrittenOut = 8;

    private readonly Regime regime;
    private readonly Layout layout;
    private readonly ILookup<int, int> predecessors;
    private readonly HashSet<int> canEnd;

    /// <summary>For b = source + ∞·forbidden.</summary>
    public MarkovChain(TransitionKernel kernel, Scalar source, Scalar forbidden, Regime regime)
    {
        (this.regime, layout) = (regime, new(kernel, source, forbidden, regime));
        predecessors = Numbers.SelectMany(j => Lanes[j].Neighbours.Select(site => (From: j, To: layout.Locate(site).Lane)))
            .ToLookup(edge => edge.To, edge => edge.From);
        canEnd = LeadingTo(Numbers.Where(j => Loses(Lanes[j])));
    }

    /// <summary>Whether the walk has neither drift nor loss on a tail from which it can end.</summary>
    public bool HasCriticalTail => Numbers.Any(j => canEnd.Contains(j) && Lanes[j] is { Last: null, Steps.IsCritical: true });

    /// <summary>Whether the sum converges absolutely from every site that leads to no forbidden one.</summary>
    public bool Converges => Infinities() is (_, [], []);

    private IReadOnlyList<Lane> Lanes => layout.Lanes;

    private IEnumerable<int> Numbers => Enumerable.Range(0, Lanes.Count);

    /// <param name="isPositive">Whether the source is known to be positive. If it is not, the sum must converge absolutely.</param>
    public Predicate Sum(Func<bool> isPositive)
    {
        var (forbidden, costly, divergent) = Infinities();
        if (!costly.TrueForAll(j => Lanes[j].Source is var cost && !cost.Mentions(Lane.Index) && regime.IsPositive(cost))
            || !divergent.TrueForAll(j => Lanes[j].Steps.Outgrows(Lanes[j].Source))
            || (costly.Count + divergent.Count > 0 && !isPositive()))
        {
            throw new UnsupportedException("the sum over the rounds is shown neither to converge nor to diverge");
        }

        var infinite = LeadingTo([.. forbidden, .. costly, .. divergent]);
        var finite = Match(j => canEnd.Contains(j) && !infinite.Contains(j));
        return new(new(layout.Join(finite)), new(layout.Join(j => infinite.Contains(j) ? 1 : 0)));
    }

    private (HashSet<int> Forbidden, List<int> Costly, List<int> Divergent) Infinities()
    {
        var forbidden = LeadingTo(Numbers.Where(j => Lanes[j].IsForbidden));
        var traps = Numbers.Where(j => !canEnd.Contains(j) && !forbidden.Contains(j)).ToList();
        var costly = traps.TrueForAll(j => regime.Facts.ProvesZero(Lanes[j].Source)) ? [] : traps;
        var divergent = Numbers
            .Where(j => canEnd.Contains(j) && !forbidden.Contains(j) && Lanes[j].Last is null)
            .Where(j => !Lanes[j].Steps.IsSummable(Lanes[j].Source))
            .ToList();
        return (forbidden, costly, divergent);
    }

    // The weights on an operator that a round stretches add up to more than 1. The equation may then be solved, and the sum diverge.
    private bool Loses(Lane lane) => regime.IsPositive(1 - lane.Survival)
        || (regime.IsPositive(lane.Survival - 1) ? throw new UnsupportedException("the weights of a round add up to more than 1") : false);

    // The formula of a lane goes on beyond its ends, and must there agree with the lanes that the steps land on.
    private Func<int, Scalar> Match(Func<int, bool> isOpen)
    {
        var (matching, targets) = (new Matching(), new Dictionary<Scalar, Scalar>());
        var forms = Numbers.Select(j => isOpen(j) ? General(Lanes[j]) : Scalar.Zero).ToList();
        Scalar ValueAt(Scalar site) => layout.Locate(site) is var (j, index) && isOpen(j) ? forms[j].Substitute(Lane.Index, index) : 0;
        Scalar Target(Scalar site) => targets.TryGetValue(site, out var value) ? value : targets[site] = matching.NewUnknown();
        Scalar General(Lane lane) =>
            lane.Steps.Particular(lane.Source + Scalar.Sum(lane.Jumps.Select(jump => jump.Weight * Target(jump.Target))))
            + Scalar.Sum((lane.Last is null ? lane.Steps.SmallModes() : lane.Steps.AllModes(lane.Last))
                .Select(mode => matching.NewUnknown() * mode));

        foreach (var (j, exit) in Numbers.Where(isOpen).SelectMany(j => Lanes[j].Exits.Select(exit => (j, exit))))
        {
            var index = exit.AsRational > LongestWrittenOut && !Lanes[j].Steps.IsConstant ? matching.Defer(exit) : exit;
            matching.Equate(forms[j].Substitute(Lane.Index, index), ValueAt(Lanes[j].SiteAt(exit)));
        }

        foreach (var site in Numbers.Where(isOpen).SelectMany(j => Lanes[j].Jumps).Select(jump => jump.Target).Distinct())
        {
            matching.Equate(targets[site], ValueAt(site));
        }

        var values = matching.Solve(regime);
        return j => Scalar.Sum(forms[j].Substitute(values).Collect(Lane.Index.Equals)
            .Select(term => term.Part * Fraction.Reduce(term.Coefficient)));
    }

    private HashSet<int> LeadingTo(IEnumerable<int> goals)
    {
        var (found, pending) = (new HashSet<int>(), new Stack<int>(goals));
        while (pending.Count > 0)
        {
            Effort.Spend();
            int next = pending.Pop();
            foreach (int earlier in found.Add(next) ? predecessors[next] : [])
            {
                pending.Push(earlier);
            }
        }

        return found;
    }
}
