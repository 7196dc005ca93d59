using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>
/// Multiplies monomials, and applies the rules that keep them normal: e^x·e^y = e^(x+y), (√x)² = x,
/// [x ∈ A]·[x ∈ B] = [x ∈ A ∩ B], and [x = c]·f(x) = [x = c]·f(c).
/// </summary>
internal static class MonomialProduct
{
    private const int HighestPower = 1_000_000;

    public static void AddTo(TermSum sum, ComplexRational coefficient, Monomial x, Monomial y)
    {
        if (x.IsOne || y.IsOne)
        {
            sum.Add(coefficient, x.IsOne ? y : x);
        }
        else if (x.HasIndicator || y.HasIndicator)
        {
            AddGuarded(sum, coefficient, x, y);
        }
        else
        {
            var (factors, radicands) = Merge(x.Factors, y.Factors);
            var (exponent, extracted) = x.Exponent.IsZero || y.Exponent.IsZero
                ? (x.Exponent + y.Exponent, Scalar.One)
                : Exponential.Reduce(x.Exponent + y.Exponent);
            var product = new Monomial(factors, exponent);
            if (radicands.IsOne && extracted.IsOne)
            {
                sum.Add(coefficient, product);
            }
            else
            {
                sum.Add(radicands * extracted * product, coefficient);
            }
        }
    }

    private static void AddGuarded(TermSum sum, ComplexRational coefficient, Monomial x, Monomial y)
    {
        if (Intersect([.. x.Indicators], y.Indicators) is not { } guards)
        {
            return;
        }

        var value = (Scalar)x.Without(atom => atom is Indicator) * y.Without(atom => atom is Indicator);
        var pin = guards.Find(guard => guard is { Extent.Point: not null, Form.AsSymbol: { } symbol }
            && (value.Mentions(symbol) || guards.Exists(other => other != guard && other.Mentions(symbol))));
        if (pin is not null)
        {
            sum.Add(pin * Pinned(pin, [.. guards.Where(guard => guard != pin).Select(guard => (Scalar)guard), value]), coefficient);
            return;
        }

        guards.Sort();
        var guarding = guards.Select(guard => new Factor(guard, 1)).ToImmutableArray();
        foreach (var (weight, monomial) in value.Terms)
        {
            if (monomial.HasIndicator)
            {
                AddGuarded(sum, coefficient * weight, new Monomial(guarding, null), monomial);
            }
            else
            {
                sum.Add(coefficient * weight, new Monomial(Merge(guarding, monomial.Factors).Factors, monomial.Exponent));
            }
        }
    }

    // A term that is not defined at its one point is there only under a condition that cannot hold.
    private static Scalar Pinned(Indicator pin, List<Scalar> factors) => Piecewise.WhereDefined(() =>
        Scalar.Product(factors.Select(factor => factor.Substitute(pin.Form.AsSymbol!, pin.Extent.Point!.Value))));

    private static List<Indicator>? Intersect(List<Indicator> guards, IEnumerable<Indicator> more)
    {
        foreach (var guard in more)
        {
            int at = guards.FindIndex(other => other.Form == guard.Form);
            if (at < 0)
            {
                guards.Add(guard);
            }
            else if (Indicator.OfForm(guard.Form, guard.Extent.Intersect(guards[at].Extent)).Atoms is [Indicator both])
            {
                guards[at] = both;
            }
            else
            {
                return null;
            }
        }

        return guards;
    }

    private static (ImmutableArray<Factor> Factors, Scalar Radicands) Merge(ImmutableArray<Factor> x, ImmutableArray<Factor> y)
    {
        if (x.IsEmpty || y.IsEmpty)
        {
            return (x.IsEmpty ? y : x, Scalar.One);
        }

        var merged = ImmutableArray.CreateBuilder<Factor>(x.Length + y.Length);
        var radicands = Scalar.One;
        for (int i = 0, j = 0; i < x.Length || j < y.Length;)
        {
            int order = i == x.Length ? 1 : j == y.Length ? -1 : x[i].Atom.CompareTo(y[j].Atom);
            var (atom, power) = order < 0 ? x[i++] : order > 0 ? y[j++] : new Factor(x[i].Atom, x[i++].Power + y[j++].Power);
            if (Math.Abs(power) > HighestPower)
            {
                throw new LimitException("the limit of 1,000,000 on a power", "Use smaller powers");
            }

            if (atom is Root root && power == 2)
            {
                radicands *= root.Radicand;
            }
            else if (power != 0)
            {
                merged.Add(new Factor(atom, power));
            }
        }

        return (merged.Count == merged.Capacity ? merged.MoveToImmutable() : merged.ToImmutable(), radicands);
    }
}
