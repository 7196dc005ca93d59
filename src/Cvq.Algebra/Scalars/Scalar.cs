using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>
/// An exact complex function of real and integer symbols: a sum of terms, each a coefficient in Q(i) times a
/// <see cref="Monomial"/>. Scalars that are <c>==</c> have equal values. The converse holds for polynomials and
/// exponentials; <see cref="Vanishes"/> sees further, and only an enclosure shows that a value is not 0.
/// </summary>
public sealed partial class Scalar : IEquatable<Scalar>
{
    private const int LongScan = 4096;

    private ImmutableArray<Symbol> symbols;
    private ulong hash;
    private int unfoldedSize;

    /// <param name="terms">Sorted by monomial, with no two alike.</param>
    internal Scalar(ImmutableArray<Term> terms)
    {
        Terms = terms;
        foreach (var (_, monomial) in terms)
        {
            Mask |= monomial.Mask;
            Depth = Math.Max(Depth, monomial.Depth);
            HasIndicator |= monomial.HasIndicator;
        }
    }

    public static Scalar Zero { get; } = new([]);

    public static Scalar One { get; } = Monomial.One;

    public static Scalar I { get; } = ComplexRational.I;

    public static Scalar Pi { get; } = Algebra.Scalars.Pi.Atom;

    /// <summary>In an arbitrary order that is the same on every machine.</summary>
    public ImmutableArray<Term> Terms { get; }

    public bool IsZero => Terms.IsEmpty;

    public bool IsOne => Terms is [{ Coefficient.IsOne: true, Monomial.IsOne: true }];

    /// <summary>Whether it mentions no symbol.</summary>
    public bool IsConstant => Mask == 0;

    public bool HasIndicator { get; }

    /// <summary>Whether it is an integer by its very form.</summary>
    public bool IsInteger => Terms.All(term => term.Coefficient is { IsReal: true, Re.IsInteger: true } && term.Monomial.IsInteger);

    /// <summary>Whether it is shown to equal its conjugate.</summary>
    public bool IsReal => (this - Conjugate()).Vanishes;

    /// <summary>Whether it is shown to be 0 wherever it is defined.</summary>
    public bool Vanishes => IsZero || ZeroTest.Shows(this);

    public ComplexRational? AsNumber => Terms switch
    {
        [] => default(ComplexRational),
        [{ Monomial.IsOne: true } term] => term.Coefficient,
        _ => default(ComplexRational?),
    };

    public Rational? AsRational => AsNumber is { IsReal: true } number ? number.Re : default(Rational?);

    public int? AsInt32 => AsRational is { IsInteger: true, Size: 0 } whole ? (int)whole.Numerator : null;

    public Symbol? AsSymbol =>
        Terms is [{ Coefficient.IsOne: true, Monomial: { Factors: [(Symbol symbol, 1)], Exponent.IsZero: true } }] ? symbol : null;

    /// <summary>The symbols that it depends on, at any depth, sorted.</summary>
    public ImmutableArray<Symbol> Symbols => symbols.IsDefault ? symbols = IsConstant ? [] : FindSymbols() : symbols;

    /// <summary>The atoms that are factors of its terms, sorted. Those inside other atoms or exponents are not among them.</summary>
    public ImmutableArray<Atom> Atoms =>
        [.. Terms.SelectMany(term => term.Monomial.Factors).Select(factor => factor.Atom).Distinct().OrderBy(atom => atom)];

    internal ulong Mask { get; }

    public int Depth { get; }

    /// <summary>The terms that a walk through all its arguments and exponents meets, up to the largest <c>int</c>.</summary>
    internal int UnfoldedSize => unfoldedSize != 0 || IsZero ? unfoldedSize : unfoldedSize = (int)Math.Min(int.MaxValue, Terms.Sum(term =>
        1L + term.Monomial.Exponent.UnfoldedSize
        + term.Monomial.Factors.SelectMany(factor => factor.Atom.Arguments).Sum(argument => (long)argument.UnfoldedSize)));

    internal ulong Hash => hash != 0
        ? hash
        : hash = Terms.Aggregate(1UL, (sum, term) => Fingerprint.Mix(sum ^ term.Monomial.Hash, term.Coefficient.GetHashCode()));

    public static implicit operator Scalar(long value) => (Rational)value;

    public static implicit operator Scalar(Rational value) => (ComplexRational)value;

    public static implicit operator Scalar(ComplexRational value) => new Term(value, Monomial.One);

    public static implicit operator Scalar(Atom atom) => Monomial.Of(atom, 1);

    public static implicit operator Scalar(Monomial monomial) => new Term(ComplexRational.One, monomial);

    public static implicit operator Scalar(Term term) => term.Coefficient.IsZero ? Zero : new([term]);

    public static bool operator ==(Scalar? x, Scalar? y) => x is null ? y is null : x.Equals(y);

    public static bool operator !=(Scalar? x, Scalar? y) => !(x == y);

    public bool Mentions(Symbol symbol)
    {
        if ((Mask & symbol.Mask) == 0)
        {
            return false;
        }

        if (!symbols.IsDefault)
        {
            return symbols.BinarySearch(symbol) >= 0;
        }

        foreach (var (_, monomial) in Scanned())
        {
            if (monomial.Mentions(symbol))
            {
                return true;
            }
        }

        return false;
    }

    public bool IsPolynomialIn(Symbol symbol) => Terms.All(term => term.Monomial.IsPolynomialIn(symbol));

    public bool IsEntireIn(Symbol symbol) => Terms.All(term => term.Monomial.IsEntireIn(symbol));

    /// <summary>The highest power of an atom among its factors.</summary>
    public int DegreeIn(Atom atom) => IsZero ? 0 : Terms.Max(term => term.Monomial.PowerOf(atom));

    public ComplexRational CoefficientOf(Monomial monomial) => Terms.FirstOrDefault(term => term.Monomial.Equals(monomial)).Coefficient;

    /// <summary>The sum of the terms whose monomials are chosen.</summary>
    public Scalar Where(Func<Monomial, bool> isChosen)
    {
        ImmutableArray<Term>.Builder? chosen = null;
        foreach (var term in Scanned())
        {
            if (isChosen(term.Monomial))
            {
                (chosen ??= ImmutableArray.CreateBuilder<Term>(Math.Min(Terms.Length, 8))).Add(term);
            }
        }

        return chosen is null ? Zero : chosen.Count == Terms.Length ? this : new(chosen.ToImmutable());
    }

    /// <summary>The positive number that leaves coprime integer coefficients when divided out.</summary>
    public Rational Content()
    {
        BigInteger numerator = 0, denominator = 1;
        foreach (var part in Terms.SelectMany(term => new[] { term.Coefficient.Re, term.Coefficient.Im }))
        {
            numerator = Rational.Gcd(numerator, part.Numerator);
            denominator *= part.Denominator / Rational.Gcd(denominator, part.Denominator);
        }

        return new Rational(numerator, denominator);
    }

    /// <summary>The content with the sign of the first term, so that dividing it out takes x and −x to the same scalar.</summary>
    public Rational SignedContent() => Content() * (Terms[0].Coefficient is var first && first.Re.IsZero ? first.Im.Sign : first.Re.Sign);

    public bool Equals(Scalar? other) => other is not null && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Scalar);

    public override int GetHashCode() => unchecked((int)Hash);

    /// <summary>For debugging. Users see what the printer of predicates gives.</summary>
    public override string ToString() => string.Join(" + ", Terms
        .Select(term => term.Monomial.IsOne ? $"{term.Coefficient}" : term.Coefficient.IsOne
            ? $"{term.Monomial}"
            : $"{term.Coefficient}*{term.Monomial}")
        .DefaultIfEmpty("0"));

    /// <summary>An arbitrary total order, the same on every machine.</summary>
    internal static int Compare(Scalar x, Scalar y)
    {
        int order = x.Terms.Length.CompareTo(y.Terms.Length);
        for (int j = 0; order == 0 && j < x.Terms.Length && !ReferenceEquals(x, y); j++)
        {
            var (left, right) = (x.Terms[j], y.Terms[j]);
            order = Monomial.Compare(left.Monomial, right.Monomial);
            order = order != 0 || left.Coefficient == right.Coefficient
                ? order
                : (left.Coefficient.Re, left.Coefficient.Im).CompareTo((right.Coefficient.Re, right.Coefficient.Im));
        }

        return order;
    }

    private ImmutableArray<Symbol> FindSymbols()
    {
        var found = new HashSet<Symbol>();
        foreach (var (_, monomial) in Terms)
        {
            foreach (var symbol in monomial.Symbols)
            {
                found.Add(symbol);
            }
        }

        return found.ToImmutableArray().Sort();
    }

    // One look through the terms is cheap, but one for each of thousands of registers is not.
    private ImmutableArray<Term> Scanned()
    {
        if (Terms.Length >= LongScan)
        {
            Effort.Spend(Terms.Length / 32);
        }

        return Terms;
    }
}
