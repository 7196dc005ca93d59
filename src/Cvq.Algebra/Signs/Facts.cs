using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Signs;

/// <summary>
/// What is known of the symbols. When a method returns true, that is a theorem about all values that meet the facts and the
/// symbols' own bounds, and at which the scalar is defined; false only means that no proof was found.
/// </summary>
public sealed class Facts
{
    private const int MostChoices = 64;

    private readonly Region region;

    // Conditions with several alternatives. They are split only when a proof needs them.
    private readonly ImmutableList<Scalar> choices;

    private Facts(Region region, ImmutableList<Scalar> choices) => (this.region, this.choices) = (region, choices);

    public static Facts None { get; } = new(Region.Everywhere, []);

    public bool IsContradictory => Always(0, (part, _) => SignOracle.Proves(Goal.Empty(part)));

    /// <summary>The symbols that the facts speak of, sorted.</summary>
    public ImmutableArray<Symbol> Symbols =>
        [.. Conditions.SelectMany(condition => condition.Symbols).Distinct().OrderBy(symbol => symbol)];

    /// <summary>Conditions that all hold exactly where the facts do.</summary>
    public IEnumerable<Scalar> Conditions =>
        region.IsEmpty ? [Scalar.Zero] : region.Constraints.Select(known => (Scalar)known).Concat(choices);

    /// <summary>Regions whose union is where the facts hold.</summary>
    public IEnumerable<Region> Regions => Split(choices);

    /// <summary>These facts and that a 0/1 condition is 1.</summary>
    public Facts And(Scalar condition) =>
        condition.IsOne || choices.Contains(condition) ? this
        : condition.IsZero ? new(Region.Nowhere, [])
        : Conjuncts(condition) is { } all ? new(all.Aggregate(region, (known, next) => known.And(next)), choices)
        : new(region, choices.Add(condition));

    public bool ProvesNonNegative(Scalar x) => Proves(new Inequality(x, IsStrict: false));

    public bool ProvesPositive(Scalar x) => Proves(new Inequality(x, IsStrict: true));

    /// <summary>Whether x, which may be complex, is never 0.</summary>
    public bool ProvesNonZero(Scalar x) =>
        PlainSigns.Of(x, region) is SignSet.Positive or SignSet.Negative || x.AsNumber is { IsZero: false } || Always(x, IsNonZero);

    /// <summary>Whether x, which may be complex, is always 0.</summary>
    public bool ProvesZero(Scalar x) => x.IsZero || Always(x, (part, value) => value.Vanishes
        || new[] { value.RealPart(), value.ImaginaryPart() }
            .All(real => SignOracle.Proves(new(part, real)) && SignOracle.Proves(new(part, -real))));

    /// <summary>Whether a 0/1 condition is always 1.</summary>
    public bool Proves(Scalar condition) => Conjuncts(condition) is { } all
        ? all.SelectMany(claim => Inequality.Within(claim.Form, claim.Extent)).All(Proves)
        : Always(condition, (part, value) => value.IsOne || SignOracle.Proves(Goal.Empty(part)));

    private static IEnumerable<Indicator>? Conjuncts(Scalar condition) =>
        condition.Terms is [{ Coefficient.IsOne: true, Monomial: { Exponent.IsZero: true } product }]
            && product.Factors.All(factor => factor.Atom is Indicator)
            ? product.Indicators
            : null;

    private static bool IsNonZero(Region part, Scalar x) => x.IsReal
        ? SignOracle.Proves(new(part, x, IsStrict: true))
            || SignOracle.Proves(new(part, -x, IsStrict: true))
            || SignOracle.Proves(Goal.Empty(part.And(x, Extent.Closed(0, 0))))
        : SignOracle.Proves(new(part, x * x.Conjugate(), IsStrict: true))
            || SignOracle.Proves(Goal.Empty(part.And(x.RealPart(), Extent.Closed(0, 0)).And(x.ImaginaryPart(), Extent.Closed(0, 0))));

    private bool Proves(Inequality claim) =>
        PlainSigns.Of(claim.Value, region).Meet(claim.IsStrict)
            || Always(claim.Value, (part, value) => SignOracle.Proves(new(part, value, claim.IsStrict)));

    private bool Always(Scalar x, Func<Region, Scalar, bool> holds)
    {
        bool Throughout(IEnumerable<Region> parts)
        {
            try
            {
                return parts.SelectMany(part => CaseSplit.Of(part, x)).All(piece => holds(piece.Region, piece.Value));
            }
            catch (UnsupportedException)
            {
                return false;
            }
        }

        if (Throughout([region]))
        {
            return true;
        }

        var linked = Region.Linked(x.Symbols, [.. Conditions.Select(condition => condition.Symbols)]);
        var relevant = choices.FindAll(choice => x.IsConstant || linked.Overlaps(choice.Symbols));
        return !relevant.IsEmpty && Throughout(Split(relevant));
    }

    // Leaving out a choice only enlarges the regions.
    private IEnumerable<Region> Split(IEnumerable<Scalar> conditions) => conditions.Take(MostChoices).Aggregate(
        (IEnumerable<Region>)[region],
        (parts, condition) =>
            parts.SelectMany(part => CaseSplit.Of(part, condition)).Where(piece => !piece.Value.IsZero).Select(piece => piece.Region));
}
