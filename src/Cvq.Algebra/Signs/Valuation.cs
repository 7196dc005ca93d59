using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Signs;

/// <summary>An exact constant for each of some symbols.</summary>
public sealed class Valuation(IEnumerable<KeyValuePair<Symbol, Scalar>> values)
{
    public static Valuation Empty { get; } = new([]);

    public ImmutableSortedDictionary<Symbol, Scalar> Values { get; } = values.ToImmutableSortedDictionary();

    public Scalar this[Symbol symbol] => Values[symbol];

    /// <summary>Substitutes the values.</summary>
    /// <exception cref="UndefinedException">The scalar is not defined there.</exception>
    public Scalar Apply(Scalar x) => x.Substitute(Values);

    /// <summary>Whether it is shown, exactly, that each value is one that its symbol can take and that the facts hold.</summary>
    public bool Meets(Facts facts)
    {
        try
        {
            return Values.All(pair => CanTake(pair.Key, pair.Value))
                && facts.Conditions.All(condition => Apply(condition).IsOne && IsDefined(condition));
        }
        catch (UndefinedException)
        {
            return false;
        }
    }

    /// <summary>
    /// Whether it is shown that x is defined here. Substitution alone rejects only rational arguments outside a domain, and lets
    /// √(3 − π) pass.
    /// </summary>
    public bool IsDefined(Scalar x)
    {
        try
        {
            return x.Terms
                .Where(term => !Apply(term.Monomial.WithoutExponential().Without(atom => atom is not Indicator)).IsZero)
                .SelectMany(term => Domain.FactorsWithin(term))
                .SelectMany(Domain.Needs)
                .All(need => Apply(need.Value) is { IsConstant: true } margin && Sign.OfConstant(margin) >= (need.IsStrict ? 1 : 0));
        }
        catch (UndefinedException)
        {
            return false;
        }
    }

    public override string ToString() => string.Join(", ", Values.Select(pair => $"{pair.Key} = {pair.Value}"));

    private static bool CanTake(Symbol symbol, Scalar value) =>
        value.IsConstant && value.IsReal && (value.IsInteger || !symbol.IsInteger) && Empty.IsDefined(value)
            && Indicator.Of(value, symbol.Bounds).IsOne;
}
