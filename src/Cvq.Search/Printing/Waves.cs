using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Printing;

/// <summary>Writes exponentials as circular and hyperbolic functions.</summary>
internal sealed class Waves(Composer composer)
{
    private const int HighestDegree = 8;
    private const int HighestHarmonic = 1_000_000;

    private readonly Dictionary<Atom, (Glyph Cosine, Scalar Angle, bool IsCircular)> sines = [];

    /// <summary>Proposals: with each exponent as one angle, and with an angle for each of its terms.</summary>
    public IEnumerable<Scalar> Respell(Scalar x)
    {
        var exponents = x.Terms.Select(term => term.Monomial.Exponent).Where(exponent => !exponent.IsZero).Distinct().ToList();
        if (exponents.Count == 0)
        {
            return [x];
        }

        bool canSplit = exponents.Exists(exponent => exponent.Terms.Length > 1)
            && exponents.TrueForAll(exponent => Glyph.Commute(exponent.Symbols, exponent.Symbols)
                && exponent.Terms.All(term => ((Scalar)term.Monomial).IsReal));
        return new[] { false, canSplit }.Distinct()
            .SelectMany(splits => new[] { Respell(x, splits, prefersPowers: false), Respell(x, splits, prefersPowers: true) })
            .Distinct();
    }

    /// <summary>sin/cos is tan.</summary>
    public Scalar Tangents(Scalar x) => x.Map(monomial => monomial.Factors.Aggregate((Scalar)monomial, (product, factor) =>
        sines.TryGetValue(factor.Atom, out var sine) && monomial.PowerOf(sine.Cosine) == -factor.Power
            ? product * (composer.Call(sine.IsCircular ? "tan" : "tanh", sine.Angle) * (Scalar)sine.Cosine / factor.Atom).Pow(factor.Power)
            : product));

    private static IEnumerable<(Scalar Axis, bool IsCircular, Rational Multiple)> Components(Scalar exponent, bool splits) =>
        new[] { (Part: exponent.RealPart(), IsCircular: false), (Part: exponent.ImaginaryPart(), IsCircular: true) }
            .SelectMany(half => (splits ? half.Part.Terms.Select(term => (Scalar)term) : [half.Part])
                .Where(angle => !angle.IsZero)
                .Select(angle => (angle / angle.SignedContent(), half.IsCircular, angle.SignedContent())));

    // Each axis gets a variable u = e^θ or e^(iθ) of which all its exponentials are powers. The terms that differ only in
    // their power of u are then a Laurent polynomial, and each of those is spelt on its own.
    private Scalar Respell(Scalar x, bool splits, bool prefersPowers)
    {
        bool isReal = x == x.Conjugate();
        var waves = x.Terms
            .SelectMany(term => Components(term.Monomial.Exponent, splits))
            .GroupBy(component => (component.Axis, component.IsCircular), component => component.Multiple)
            .Select((group, j) => (group.Key, Variable: Variable(j), Unit: group.Aggregate(Gcd).Abs()))
            .ToList();
        x = x.Map(monomial => monomial.WithoutExponential() * Scalar.Product(Components(monomial.Exponent, splits).Select(component =>
        {
            var (_, variable, unit) = waves.Find(wave => wave.Key == (component.Axis, component.IsCircular));
            return component.Multiple / unit is var harmonic && harmonic.Abs() <= HighestHarmonic
                ? ((Scalar)variable).Pow((int)harmonic.Numerator)
                : throw new UnsupportedException("the exponents have no useful common measure");
        })));
        foreach (var ((axis, isCircular), variable, unit) in waves)
        {
            x = Scalar.Sum(x.Terms
                .GroupBy(term => term.Monomial.Without(variable.Equals), term => (Power: term.Monomial.PowerOf(variable), term.Coefficient))
                .Select(group => group.Key * Spellings([.. group], axis * unit, isCircular, isReal)
                    .OrderBy(spelling => spelling.Terms.Length)
                    .ThenBy(spelling => prefersPowers ? -spelling.Terms.Max(term => term.Monomial.Factors.Sum(factor => factor.Power)) : 0)
                    .ThenBy(spelling => composer.Verbatim(spelling).Length)
                    .First()));
        }

        return x;
    }

    private static Symbol Variable(int axis) => new(FormattableString.Invariant($"#wave{axis}"));

    private static Rational Gcd(Rational x, Rational y) => ((Scalar)new ComplexRational(x, y)).Content();

    private IEnumerable<Scalar> Spellings(List<(int Power, ComplexRational Coefficient)> series, Scalar angle, bool isCircular, bool isReal)
    {
        Scalar Sum(Func<int, Scalar> wave) => Scalar.Sum(series.Select(term => term.Coefficient * wave(term.Power)));
        if (!(isCircular && isReal))
        {
            yield return Sum(k => Exponential.Of(k * angle * (isCircular ? Scalar.I : 1)));
        }

        yield return Sum(k => k == 0 ? 1 : Euler(Math.Abs(k) * angle, Math.Sign(k), isCircular));

        // With c² + s² = 1, e^(ikθ) = (c + is)^((d + k)/2)·(c − is)^((d − k)/2) is homogeneous of any degree d ≥ |k| of k's parity.
        foreach (int parts in new[] { 1, 2 })
        {
            int degree = parts * series.Max(term => Math.Abs(term.Power));
            if (degree is > 1 and <= HighestDegree && series.TrueForAll(term => (degree - (parts * term.Power)) % 2 == 0))
            {
                var (up, down) = (Euler(angle / parts, 1, isCircular), Euler(angle / parts, -1, isCircular));
                yield return Sum(k => up.Pow((degree + (parts * k)) / 2) * down.Pow((degree - (parts * k)) / 2));
            }
        }
    }

    // e^(±iθ) or e^(±θ), with the angle's sign chosen to read well.
    private Scalar Euler(Scalar angle, int sign, bool isCircular)
    {
        if (composer.Write(-angle).Length < composer.Write(angle).Length)
        {
            (angle, sign) = (-angle, -sign);
        }

        var (cosine, sine) = (composer.Call(isCircular ? "cos" : "cosh", angle), composer.Call(isCircular ? "sin" : "sinh", angle));
        sines[sine] = (cosine, angle, isCircular);
        return cosine + (sign * (isCircular ? Scalar.I : 1) * sine);
    }
}
