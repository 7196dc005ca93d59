using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Turns the exponentials of whole multiples of one real quantity into polynomials in a new symbol.</summary>
internal static class Exponentials
{
    private const int HighestMultiple = 64;
    private const int Precision = 32;

    /// <summary>u = e^y is positive, and u − 1 has the sign of y.</summary>
    public static IEnumerable<Goal[]> Real(Goal goal)
    {
        foreach (var (direction, step) in Steps(goal, coefficient => coefficient.Re).Take(1))
        {
            Scalar y = step * (Scalar)direction, u = goal.Fresh(bounds: Extent.Open(0, null));
            var rewritten = goal.Rewrite(x => x.Map(monomial =>
            {
                int k = (int)(monomial.Exponent.CoefficientOf(direction).Re / step).Numerator;
                return monomial.WithoutExponential() * Exponential.Of(monomial.Exponent - (k * y)) * u.Pow(k);
            }));
            yield return [ConstantLimits(goal, y).Aggregate(
                rewritten.Given(u - 1, PlainSigns.Of(y, goal.Region).ToExtent()),
                (known, limit) => known.Given(u, Outward(limit with { At = Exponential.Of(limit.At) })))];
        }
    }

    /// <summary>e^(iφ) = (1 + it)/(1 − it) with t = tan(φ/2), which rises between the odd multiples of π; at those it is −1.</summary>
    public static IEnumerable<Goal[]> HalfAngle(Goal goal)
    {
        foreach (var (direction, step) in Steps(goal, coefficient => coefficient.Im).Take(1))
        {
            Scalar angle = step * (Scalar)direction, t = goal.Fresh();
            int Multiple(Monomial monomial) => (int)(monomial.Exponent.CoefficientOf(direction).Im / step).Numerator;
            Goal Rewritten(Func<int, int, Scalar> phase) => goal.Rewrite(x =>
            {
                int most = x.Terms.Select(term => Math.Abs(Multiple(term.Monomial))).DefaultIfEmpty().Max();
                return x.Map(monomial => monomial.WithoutExponential()
                    * Exponential.Of(monomial.Exponent - (Multiple(monomial) * Scalar.I * angle)) * phase(Multiple(monomial), most));
            });

            // Multiplied through by (1 + t²)^most.
            var finite = Rewritten((k, most) => (1 + (Scalar.I * t)).Pow(most + k) * (1 - (Scalar.I * t)).Pow(most - k));
            var pole = Rewritten((k, _) => k % 2 == 0 ? 1 : -1);
            var halfTurns = ConstantLimits(goal, angle)
                .Aggregate(default(Extent), (range, limit) => range.Intersect(Outward(limit with { At = limit.At / Scalar.Pi })));
            yield return halfTurns.High - halfTurns.Low <= 2 ? [.. Branches(halfTurns, finite, pole, t)] : [finite, pole];
        }
    }

    /// <summary>One goal for each branch of the tangent, and each pole, that a short range of φ/π meets.</summary>
    private static IEnumerable<Goal> Branches(Extent halfTurns, Goal finite, Goal pole, Scalar t)
    {
        var first = 2 * (Rational)((halfTurns.Low!.Value + 1) / 2).Floor();
        foreach (var centre in new[] { first, first + 2 })
        {
            var part = halfTurns.Normalise(centre, 1).Intersect(Extent.Open(-1, 1));
            Extent Beyond(Rational end, int direction, bool isClosed) =>
                end.Abs().IsOne ? default : Outward(new(Functions.Tan(end * Scalar.Pi / 2), direction, !isClosed));
            if (!part.IsEmpty)
            {
                yield return finite.Given(t, Beyond(part.Low!.Value, 1, part.HasLow).Intersect(Beyond(part.High!.Value, -1, part.HasHigh)));
            }

            if (halfTurns.Contains(centre - 1))
            {
                yield return pole;
            }
        }
    }

    /// <summary>The real monomials in exponents, each with the greatest step of which all its coefficients are small multiples.</summary>
    private static IEnumerable<(Monomial Direction, Rational Step)> Steps(Goal goal, Func<ComplexRational, Rational> part) =>
        from term in goal.Parts.SelectMany(x => x.Terms).SelectMany(term => term.Monomial.Exponent.Terms)
        where !term.Monomial.IsConstant && !part(term.Coefficient).IsZero
        group part(term.Coefficient).Abs() by term.Monomial into sizes
        let step = sizes.Aggregate((a, b) => a / (a / b).Numerator)
        where sizes.Max() / step <= HighestMultiple && ((Scalar)sizes.Key).IsReal
        select (sizes.Key, step);

    /// <summary>Constant limits on y: exact ones if it is a positive constant times a symbol, and those of an enclosure.</summary>
    private static IEnumerable<Endpoint> ConstantLimits(Goal goal, Scalar y)
    {
        var range = Enclosure.Of(y, goal.Region.Box(goal.Symbols, Precision), Precision).Re.ToExtent();
        var exact = y.Symbols is [var symbol] && y / symbol is { IsConstant: true } scale
            && PlainSigns.Of(scale, goal.Region) == SignSet.Positive
            ? goal.Region.LimitsOf(symbol).Where(limit => limit.At.IsConstant).Select(limit => limit with { At = scale * limit.At })
            : [];
        return exact.Concat(new[] { (End: range.Low, Direction: 1), (End: range.High, Direction: -1) }
            .Where(side => side.End is not null)
            .Select(side => new Endpoint(side.End!.Value, side.Direction, IsStrict: false)));
    }

    /// <summary>A half-line with a rational end that contains what a constant limit allows.</summary>
    private static Extent Outward(Endpoint limit)
    {
        var near = limit.At.AsRational is { } exact ? Extent.Closed(exact, exact) : Enclosure.Of(limit.At, Precision).Re.ToExtent();
        return limit.Direction > 0
            ? new(near.Low, near.Low is not null && !limit.IsStrict, null, false)
            : new(null, false, near.High, near.High is not null && !limit.IsStrict);
    }
}
