using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>Divides the sites of X = b + P·X into <see cref="Lane"/>s. A site that fits no pattern is a lane by itself.</summary>
internal sealed class Layout
{
    private const int MostLanes = 600;

    // Roots may have no closed form, so rational values that few equations fix are found site by site, and stay rational.
    private const int FewSites = 64;

    private readonly TransitionKernel kernel;
    private readonly Regime regime;
    private readonly Cuts cuts;
    private readonly Scalar source;
    private readonly Scalar forbidden;
    private readonly List<Lane> lanes = [];

    // From left to right, each with the number of its first lane and how many it has.
    private readonly List<(Stretch Stretch, int First, int Count)> stretches = [];

    /// <summary>For b = source + ∞·forbidden.</summary>
    public Layout(TransitionKernel kernel, Scalar source, Scalar forbidden, Regime regime)
    {
        (this.kernel, this.source, this.forbidden, this.regime, cuts) = (kernel, source, forbidden, regime, new(kernel.Label, regime));
        foreach (var stretch in cuts.Stretches([source, forbidden, .. kernel.Moves.Select(move => move.Weight)]))
        {
            Divide(stretch);
        }
    }

    public IReadOnlyList<Lane> Lanes => lanes;

    private Coordinate Label => kernel.Label;

    /// <summary>The number of a site's lane, and its index there.</summary>
    public (int Lane, Scalar Index) Locate(Scalar site)
    {
        int left = 0;
        for (int right = stretches.Count - 1; left < right;)
        {
            int middle = (left + right) / 2;
            (left, right) = regime.IsPositive(site - stretches[middle].Stretch.High!) ? (middle + 1, right) : (left, middle);
        }

        var (stretch, first, count) = stretches[left];
        var offset = stretch.Low is null ? stretch.High! - site : site - stretch.Low;
        int residue = Enumerable.Range(0, count).First(r => r == count - 1 || regime.Holds(Periodic.Divides(count, offset - r)));
        return (first + residue, stretch.Length?.IsOne == true ? Scalar.Zero : (offset - residue) / count);
    }

    /// <summary>The function of the label that is, on each lane, the given function of its index.</summary>
    public Scalar Join(Func<int, Scalar> onLane) => Piecewise.Coalesce(Scalar.Sum(stretches.Select(each =>
    {
        var (low, high) = each.Stretch;
        var own = Enumerable.Range(each.First, each.Count).Select(j => (lanes[j].Origin, Value: Unindex(onLane(j), lanes[j]))).ToList();
        return (low is null ? 1 : Condition.NonNegative(Label - low)) * (high is null ? 1 : Condition.NonNegative(high - Label))
            * (own.TrueForAll(lane => lane.Value == own[0].Value)
                ? own[0].Value
                : Scalar.Sum(own.Select(lane => Periodic.Divides(each.Count, Label - lane.Origin) * lane.Value)));
    })));

    // Between the sites of a lane (−1)ᵘ is not real, though that is never seen.
    private Scalar Unindex(Scalar value, Lane lane) => value.Substitute(Lane.Index, (Label - lane.Origin) / lane.Stride) is var onLabel
        && Math.Abs(lane.Stride) > 1 && value.IsReal ? onLabel.RealPart() : onLabel;

    // A lane takes one class of sites modulo the gcd of the steps. With steps both ways, of at most a up and b down, any
    // a + b sites in a row all reach each other. With steps one way, of sizes from s to b, a site reaches all those that
    // are (s − 1)(b − 1) or more ahead (Schur), so all but the last s·(b − 1) reach every exit.
    private void Divide(Stretch stretch)
    {
        if (stretch.Length?.IsOne == true)
        {
            AddSites(stretch.Anchor, 1);
            return;
        }

        var moves = Possible(kernel.Moves.Select(move => move with { Weight = cuts.Around(stretch.Anchor, move.Weight) }));
        var steps = moves.Where(move => move.Target.Mentions(Label))
            .Select(move => (By: (move.Target - Label).AsInt32!.Value, move.Weight))
            .ToList();
        var sizes = steps.Select(step => Math.Abs(step.By)).Where(size => size > 0).ToList();
        int stride = sizes.Count > 0
            ? (int)sizes.Aggregate(BigInteger.Zero, (gcd, size) => BigInteger.GreatestCommonDivisor(gcd, size))
            : Periodic.Period(cuts.Around(stretch.Anchor, forbidden), Label);
        int direction = stretch.Low is null ? -1 : 1;
        var recurrence = new Recurrence([.. steps.Select(step => (step.By / stride * direction, step.Weight))], regime);
        var (up, down) = (steps.Exists(step => step.By > 0), steps.Exists(step => step.By < 0));
        bool isPlain = moves.All(move => move.Weight.AsRational is not null) && stretch.Length?.IsConstant != false;
        int bySite = isPlain && recurrence.Up + recurrence.Down > 2 ? FewSites : 0;
        long margin = up == down || (up ? stretch.High : stretch.Low) is null
            ? 0
            : Math.Max(bySite, sizes.Min() * ((sizes.Max() / stride) - 1L));
        long shortest = margin + (stride * (recurrence is { Up: <= 1, Down: <= 1 } ? 1L : recurrence.Up + recurrence.Down));
        if (stretch.Length is { } length && regime.IsPositive(Math.Max(shortest, bySite) - length))
        {
            AddSites(stretch.Anchor, Enumerable.Range(1, MostLanes + 1).First(n => n > MostLanes || !regime.IsPositive(length - n)));
            return;
        }

        var core = up ? stretch with { High = stretch.High is null ? null : stretch.High - margin }
            : stretch with { Low = stretch.Low is null ? null : stretch.Low + margin };
        AddSites(stretch.Anchor, up ? 0 : margin);
        stretches.Add((core, lanes.Count, stride));
        for (int residue = 0; residue < stride; residue++)
        {
            var origin = core.Anchor + (direction * residue);
            var last = core.Length is null ? null : Floor.Of((core.High! - origin) / stride);
            AddLane(origin, direction * stride, last, recurrence, [.. moves.Where(move => !move.Target.Mentions(Label))]);
        }

        AddSites((core.High ?? Scalar.Zero) + 1, up ? margin : 0);
    }

    private void AddSites(Scalar first, long count)
    {
        for (long j = 0; j < count; j++)
        {
            var site = first + j;
            var moves = kernel.Moves
                .GroupBy(move => move.Target.Substitute(Label, site), move => cuts.At(site, move.Weight))
                .Select(alike => new Move(alike.Key, Scalar.Sum(alike)));
            stretches.Add((new(site, site), lanes.Count, 1));
            AddLane(site, 1, Scalar.Zero, new([], regime), Possible(moves));
        }
    }

    private void AddLane(Scalar origin, int stride, Scalar? last, Recurrence steps, ValueList<Move> jumps)
    {
        Scalar OnLane(Scalar function) => last?.IsZero == true
            ? cuts.At(origin, function)
            : cuts.Around(origin, cuts.Around(origin, function).Substitute(Label, origin + (stride * (Scalar)Lane.Index)));
        lanes.Add(lanes.Count < MostLanes
            ? new(origin, stride, last, steps, jumps, OnLane(source), IsPositiveThroughout(OnLane(forbidden), last))
            : throw new UnsupportedException($"the walk has more than {MostLanes} kinds of site"));
    }

    private bool IsPositiveThroughout(Scalar infinite, Scalar? last)
    {
        var within = Condition.NonNegative(Lane.Index) * (last is null ? 1 : Condition.NonNegative(last - Lane.Index));
        return !infinite.Mentions(Lane.Index) ? regime.IsPositive(infinite)
            : regime.Facts.And(within).ProvesPositive(infinite) ? true
            : throw new UnsupportedException("the sites where the postcondition is infinite follow no pattern");
    }

    private ValueList<Move> Possible(IEnumerable<Move> moves) => [.. moves.Where(move => !move.Weight.Vanishes).Where(move =>
        move.Weight.Mentions(Label) ? throw new UnsupportedException("the odds of a step vary from site to site")
        : move.Weight.ImaginaryPart().Vanishes && regime.IsPositive(move.Weight) ? true
        : regime.IsZero(move.Weight) ? false
        : throw new UnsupportedException("a step has a weight that is no probability"))];
}
