using Cvq.Algebra.Integrals;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Brings integrals that range over the whole line down to one period, where intervals can bound them.</summary>
internal static class Periods
{
    private static readonly Symbol Centre = new("#centre"), Noise = new("#noise");

    /// <summary>A value that is periodic in a real symbol takes all its values within one period.</summary>
    public static IEnumerable<Goal[]> Confine(Goal goal) => (
        from symbol in goal.Value.Atoms.OfType<Integral>().SelectMany(integral => integral.Symbols).Distinct()
        where !symbol.IsInteger && symbol.Bounds.IsEverything && !goal.Region.Symbols.Contains(symbol)
        let period = Periodicity.Of(goal.Value, symbol)
        where period is not null
        let length = Enclosure.Of(period, 16).Re.Abs().ToExtent().High
        select new[] { goal.Given(symbol, Extent.Closed(0, length)) }).Take(1);

    /// <summary>
    /// For a periodic s, E[(x + η)^k·s(x + η)] = Σ C(k, j)·x^(k − j)·E[η^j·s(x + η)]. Each of those means is periodic, and the powers
    /// of x stand outside, where they can cancel.
    /// </summary>
    public static Goal[]? Separate(Goal goal) => (
        from integral in goal.Value.Atoms.OfType<Integral>()
        where integral is { Integrand: { IsConvolution: true, Periods: [_, null] }, Moving: 1 }
        let separated = Separated(integral.Integrand.BodyAt(Centre, integral.Arguments), integral.Arguments[0])
        where separated is not null
        select new[] { goal.Replace(integral, separated.Substitute(Centre, integral.Arguments[1])) }).FirstOrDefault();

    private static Scalar? Separated(Scalar body, Scalar variance)
    {
        var (split, sawteeth) = new AlmostEverywhere(Centre, Facts.None).SplitFloors(body);
        var parts = split.ByPowersOf(Centre).Select(part => (part.Power, Wave: part.Coefficient.Substitute(sawteeth))).ToList();
        if (sawteeth.Count == 0 || parts.TrueForAll(part => part.Power == 0)
            || !parts.TrueForAll(part => part.Power >= 0 && (part.Wave.IsConstant || Periodicity.Of(part.Wave, Centre) is not null)))
        {
            return null;
        }

        Scalar Mean(Scalar wave, int j) => j == 0
            ? Gaussian.Smooth(wave, Centre, variance, Facts.None)
            : wave.IsConstant ? wave * new Normal(0, variance).Moment(j)
            : Deferral.Whole(((Scalar)Noise).Pow(j) * wave.Substitute(Centre, Centre + (Scalar)Noise), Noise, Law.Normal, variance, 0);
        return Scalar.Sum(
            from part in parts
            from j in Enumerable.Range(0, part.Power + 1)
            select Functions.Binomial(part.Power, j) * ((Scalar)Centre).Pow(part.Power - j) * Mean(part.Wave, j));
    }
}
