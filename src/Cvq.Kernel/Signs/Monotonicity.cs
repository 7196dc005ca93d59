using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>
/// Moves one symbol along a segment while the others stay fixed. The segment may leave the region, so of the constraints on that
/// symbol only its limits are kept, a new real symbol takes its place, and the value is shown to be defined all along.
/// </summary>
internal static class Monotonicity
{
    private const int PeeledIntegers = 8;

    /// <summary>A function that starts at or above 0 on a limit, and does not fall on the way from it, stays there.</summary>
    public static IEnumerable<Goal[]> Monotone(Goal goal)
    {
        foreach (var line in Lines(goal))
        {
            foreach (var start in line.Limits)
            {
                var ends = line.Limits.FindAll(limit => limit.Direction != start.Direction);
                var closed = line.Between([start with { IsStrict = false }, .. ends]);
                var open = line.Between([start with { IsStrict = true }, .. ends]);
                if (line.Smoothness(closed, open) is { } smooth && line.ValueAt(start, ends) is { } first)
                {
                    var slope = new Goal(open, start.Direction * line.Value.Derivative(line.Position));
                    yield return [first with { IsStrict = goal.IsStrict }, slope, .. smooth];
                    if (goal.IsStrict && start.IsStrict)
                    {
                        yield return [first, slope with { IsStrict = true }, .. smooth];
                    }
                }
            }
        }
    }

    /// <summary>A concave function is least at an end.</summary>
    public static IEnumerable<Goal[]> Concave(Goal goal) =>
        from line in Lines(goal)
        from low in line.Limits
        from high in line.Limits
        where low.Direction > high.Direction
        let open = line.Between([low with { IsStrict = true }, high with { IsStrict = true }])
        let smooth = line.Smoothness(line.Between([low with { IsStrict = false }, high with { IsStrict = false }]), open)
        where smooth is not null
        let first = line.ValueAt(low, [high])
        let last = line.ValueAt(high, [low])
        where first is not null && last is not null
        let bend = new Goal(open, -line.Value.Derivative(line.Position).Derivative(line.Position))
        from strict in StrictEnds(goal.IsStrict, low, high)
        select (Goal[])[first with { IsStrict = strict.First }, last with { IsStrict = strict.Last }, bend, .. smooth];

    /// <summary>A function that does not rise on the way to infinity is at least its limit there.</summary>
    public static IEnumerable<Goal[]> Decaying(Goal goal) =>
        from line in Lines(goal)
        where Domain.FactorsWithin(line.Value).Any(factor => factor.Atom is Erf && factor.Atom.Mentions(line.Position))
        from direction in (int[])[1, -1]
        let ray = line.Between(line.Limits.Where(limit => limit.Direction == direction))
        let far = Asymptote.Of(line.Value, line.Position, direction, line.Elsewhere)
        let smooth = line.Smoothness(ray, ray)
        where far is not null && smooth is not null
        select (Goal[])[new(line.Elsewhere, far), new(ray, -direction * line.Value.Derivative(line.Position), goal.IsStrict), .. smooth];

    /// <summary>Cuts the range of a symbol where inequalities tend to be tight, so that each part has a limit to start from.</summary>
    public static IEnumerable<Goal[]> Split(Goal goal)
    {
        var box = goal.Region.Box(goal.Symbols, 64);
        foreach (var symbol in goal.Value.Symbols)
        {
            var range = box[symbol].ToExtent();
            Rational?[] cuts = symbol.IsInteger ? [0, range.Low + PeeledIntegers, range.High - PeeledIntegers] : [0, 1, -1];
            foreach (var cut in cuts.Where(cut => cut is { } at && Extent.Open(range.Low, range.High).Contains(at)).Take(2))
            {
                yield return [goal.Given(symbol, Extent.Closed(cut, null)), goal.Given(symbol, Extent.Closed(null, cut))];
            }
        }
    }

    // The chord is positive at a point that is not an end where the function may be 0.
    private static IEnumerable<(bool First, bool Last)> StrictEnds(bool isStrict, Endpoint low, Endpoint high) => isStrict
        ? new (bool First, bool Last)[] { (true, true), (false, true), (true, false) }
            .Where(ends => (ends.First || low.IsStrict) && (ends.Last || high.IsStrict))
        : [(false, false)];

    private static IEnumerable<Line> Lines(Goal goal) =>
        from symbol in goal.Value.Symbols
        let position = goal.Fresh()
        let value = goal.Value.Substitute(symbol, position)
        where !value.HasIndicator
        select new Line(value, position, goal.Region.Where(constraint => !constraint.Mentions(symbol)), [.. goal.Region.LimitsOf(symbol)]);

    private sealed record Line(Scalar Value, Symbol Position, Region Elsewhere, List<Endpoint> Limits)
    {
        public Region Between(IEnumerable<Endpoint> limits) => Elsewhere.And(limits.Select(limit => limit.On(Position)));

        /// <summary>
        /// That the value is not negative on a limit, which lies within the opposite ones; null if it is undefined there.
        /// </summary>
        public Goal? ValueAt(Endpoint limit, IEnumerable<Endpoint> opposite)
        {
            try
            {
                return new(Elsewhere.And(opposite.Select(other => other.On(limit.At))), Value.Substitute(Position, limit.At));
            }
            catch (UndefinedException)
            {
                return null;
            }
        }

        /// <summary>Goals that make the value continuous on one region and smooth on the other; null if it has jumps.</summary>
        public List<Goal>? Smoothness(Region closed, Region open)
        {
            var moving = Domain.FactorsWithin(Value).Where(factor => factor.Atom.Mentions(Position)).ToList();
            if (moving.Exists(factor =>
                factor.Atom is Floor or GkpMoment or Integral || (factor.Atom is Root && !PlainSigns.IsReal(factor.Atom))))
            {
                return null;
            }

            return
            [
                .. moving.SelectMany(Domain.Needs).Select(need => new Goal(closed, need.Value, need.IsStrict)),
                .. moving.Select(factor => factor.Atom).OfType<Root>().Select(root => new Goal(open, root.Radicand, IsStrict: true)),
            ];
        }
    }
}
