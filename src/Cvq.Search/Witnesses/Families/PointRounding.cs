using Cvq.Algebra.Scalars;
using Cvq.Search.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Point = System.Collections.Immutable.ImmutableArray<Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Search.Witnesses.Families;

/// <summary>Makes a point that is below 0 easier to read, with zeros and short decimals, while the violation stays plain to see.</summary>
internal static class PointRounding
{
    private const double PlainDepth = 0.01;

    public static Point Of(Point point, Landscape landscape)
    {
        double wanted = Math.Min(PlainDepth, landscape.Depth(Landscape.Approximate(point)) / 2);
        bool Take(Point next)
        {
            bool isTaken = !(wanted > Landscape.Noise && landscape.Depth(Landscape.Approximate(next)) < wanted) && landscape.IsBelow(next);
            point = isTaken ? next : point;
            return isTaken;
        }

        // Halving finds the few registers that matter among hundreds in a few steps.
        void Clear(int from, int to)
        {
            bool isClear = point.Skip(from).Take(to - from).All(x => x.IsZero)
                || Take([.. point.Select((x, i) => from <= i && i < to ? 0 : x)]);
            if (!isClear && to - from > 1)
            {
                Clear((from + to) / 2, to);
                Clear(from, (from + to) / 2);
            }
        }

        // Running out of effort here only leaves the point less tidy.
        Effort.Attempt(Shares.RoundingOfAWitness, () =>
        {
            Clear(0, landscape.UnknownCount);
            return Enumerable.Range(0, point.Length).Count(i => Shorter(point[i]).Any(value => Take(point.SetItem(i, value))));
        });
        return point;
    }

    private static IEnumerable<Scalar> Shorter(Scalar x)
    {
        if (x.AsRational is not { IsZero: false } value)
        {
            return [];
        }

        int magnitude = Decimals.Magnitude(value);
        var tens = Enumerable.Range(1, Math.Max(0, Math.Min(magnitude, 20))).Select(exponent => value.Sign * Decimals.PowerOfTen(exponent));
        var roundedUp = value.Sign * (Rational)(value.Abs() / Decimals.PowerOfTen(magnitude)).Ceiling() * Decimals.PowerOfTen(magnitude);
        return new Rational[] { 0, 1, value.Sign, value.Abs() > 2 ? 2 * value.Sign : 0 }
            .Concat(tens)
            .Concat([Decimals.ToDigits(value, 1), roundedUp])
            .Concat(Enumerable.Range(2, 15).Select(digits => Decimals.ToDigits(value, digits)))
            .Distinct()
            .TakeWhile(shorter => shorter != value)
            .Select(shorter => (Scalar)shorter);
    }
}
