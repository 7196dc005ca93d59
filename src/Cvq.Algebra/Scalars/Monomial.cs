using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

/// <summary>A product of powers of distinct atoms, times one exponential.</summary>
public sealed class Monomial : IEquatable<Monomial>
{
    /// <summary>From this length on, a monomial costs more than the one step that its term is charged.</summary>
    private const int ManyFactors = 16;

    private readonly Scalar? exponent;
    private ImmutableArray<Symbol> symbols;

    /// <param name="factors">Sorted by atom, and obeying the rules that <see cref="MonomialProduct"/> keeps.</param>
    /// <param name="exponent">In the form that <see cref="Exponential"/> gives.</param>
    internal Monomial(ImmutableArray<Factor> factors, Scalar? exponent)
    {
        if (factors.Length >= ManyFactors)
        {
            Effort.Spend(factors.Length / 4);
        }

        Factors = factors;
        foreach (var (atom, power) in factors)
        {
            Hash = Fingerprint.Mix(Hash ^ atom.Hash, power);
            Mask |= atom.Mask;
            Depth = Math.Max(Depth, atom.Depth);
            HasIndicator |= atom is Indicator;
        }

        if (exponent is { IsZero: false })
        {
            this.exponent = exponent;
            Hash = Fingerprint.Mix(Hash, exponent.Hash);
            Mask |= exponent.Mask;
            Depth = Math.Max(Depth, Atom.DepthOver(exponent));
        }
    }

    public static Monomial One { get; } = new([], null);

    public ImmutableArray<Factor> Factors { get; }

    /// <summary>The x of its factor e^x; 0 when it has none.</summary>
    public Scalar Exponent => exponent ?? Scalar.Zero;

    public bool IsOne => Factors.IsEmpty && exponent is null;

    public bool HasIndicator { get; }

    public bool IsConstant => Mask == 0;

    /// <summary>Whether it is an integer by its very form.</summary>
    public bool IsInteger => exponent is null && Factors.All(factor => factor.Power > 0 && factor.Atom.IsInteger);

    public ImmutableArray<Symbol> Symbols => symbols.IsDefault ? symbols = FindSymbols() : symbols;

    public IEnumerable<Indicator> Indicators => HasIndicator ? Factors.Select(factor => factor.Atom).OfType<Indicator>() : [];

    internal ulong Hash { get; }

    internal ulong Mask { get; }

    public int Depth { get; }

    public bool Mentions(Symbol symbol)
    {
        if ((Mask & symbol.Mask) == 0)
        {
            return false;
        }

        foreach (var (atom, _) in Factors)
        {
            if (atom.Mentions(symbol))
            {
                return true;
            }
        }

        return exponent is not null && exponent.Symbols.BinarySearch(symbol) >= 0;
    }

    public int PowerOf(Atom atom)
    {
        foreach (var factor in (Mask & atom.Mask) == atom.Mask ? Factors : [])
        {
            if (factor.Atom.Hash == atom.Hash && factor.Atom.Equals(atom))
            {
                return factor.Power;
            }
        }

        return 0;
    }

    /// <summary>Whether <paramref name="symbol"/> occurs only as a factor with a positive power, if at all.</summary>
    public bool IsPolynomialIn(Symbol symbol) => (Mask & symbol.Mask) == 0
        || (!Exponent.Mentions(symbol) && Factors.All(
            factor => factor.Atom is Symbol ? factor.Power > 0 || !factor.Atom.Equals(symbol) : !factor.Atom.Mentions(symbol)));

    /// <summary>
    /// Whether it is a polynomial times the exponential of one in <paramref name="symbol"/>, and so defined for complex values.
    /// </summary>
    public bool IsEntireIn(Symbol symbol) => WithoutExponential().IsPolynomialIn(symbol) && Exponent.IsPolynomialIn(symbol);

    /// <summary>Splits it into the factors, and terms of the exponent, that involve a chosen symbol, and the others.</summary>
    public (Monomial Chosen, Monomial Others) Split(Func<Symbol, bool> isChosen)
    {
        var involved = Factors.Where(factor => factor.Atom.Symbols.Any(isChosen)).ToImmutableArray();
        var chosenExponent = exponent?.Where(monomial => monomial.Symbols.Any(isChosen));
        return involved.IsEmpty && chosenExponent is null or { IsZero: true }
            ? (One, this)
            : (new(involved, chosenExponent),
                new([.. Factors.Where(factor => !involved.Contains(factor))], exponent is null ? null : exponent - chosenExponent!));
    }

    /// <summary>The same without the factors whose atoms are chosen.</summary>
    public Monomial Without(Func<Atom, bool> isChosen)
    {
        var kept = ImmutableArray.CreateBuilder<Factor>(Factors.Length);
        foreach (var factor in Factors)
        {
            if (!isChosen(factor.Atom))
            {
                kept.Add(factor);
            }
        }

        return kept.Count == Factors.Length ? this : kept.Count == 0 && exponent is null ? One : new(kept.ToImmutable(), exponent);
    }

    public Monomial WithoutExponential() => exponent is null ? this : new(Factors, null);

    public bool Equals(Monomial? other) => other is not null && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => unchecked((int)Hash);

    public override string ToString() => string.Join("*", Factors
        .Select(factor => factor.Power == 1 ? $"{factor.Atom}" : FormattableString.Invariant($"{factor.Atom}^{factor.Power}"))
        .Concat(exponent is null ? [] : [$"exp({exponent})"])
        .DefaultIfEmpty("1"));

    public static Monomial Of(Atom atom, int power) => power == 0 ? One : new([new Factor(atom, power)], null);

    /// <summary>An arbitrary total order, the same on every machine, in which 1 comes first.</summary>
    internal static int Compare(Monomial x, Monomial y)
    {
        if (x.Hash != y.Hash || ReferenceEquals(x, y))
        {
            return x.Hash.CompareTo(y.Hash);
        }

        int order = x.Factors.Length.CompareTo(y.Factors.Length);
        for (int j = 0; order == 0 && j < x.Factors.Length; j++)
        {
            order = x.Factors[j].Power != y.Factors[j].Power
                ? x.Factors[j].Power.CompareTo(y.Factors[j].Power)
                : x.Factors[j].Atom.CompareTo(y.Factors[j].Atom);
        }

        return order != 0 ? order : Scalar.Compare(x.Exponent, y.Exponent);
    }

    private ImmutableArray<Symbol> FindSymbols() => exponent is null && Factors.All(factor => factor.Atom is Symbol)
        ? ImmutableArray.CreateRange(Factors, factor => (Symbol)factor.Atom)
        : [.. Factors.SelectMany(factor => factor.Atom.Symbols).Concat(Exponent.Symbols).Distinct()];
}
