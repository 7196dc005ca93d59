using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

/// <summary>Rigorous bounds on a scalar's values, wherever it is defined, as its symbols range over a box.</summary>
public sealed class Enclosure
{
    private static readonly Symbol TailSymbol = new("#tail");

    private readonly IReadOnlyDictionary<Symbol, Interval> box;
    private readonly Dictionary<Atom, ComplexInterval> atoms = [];
    private readonly Dictionary<Scalar, ComplexInterval> exponentials = [];

    // Each scalar as Σ constant·part. A part that occurs once is not widened by the cancellation among its coefficients.
    private Dictionary<Scalar, List<(ComplexInterval Constant, Monomial Part)>> collected = [];

    /// <param name="box">The range of each symbol. One that is left out ranges over its own bounds.</param>
    /// <param name="precision">The bits that each step keeps.</param>
    public Enclosure(IReadOnlyDictionary<Symbol, Interval> box, int precision) => (this.box, Precision) = (box, precision);

    internal int Precision { get; }

    public static ComplexInterval Of(Scalar x, IReadOnlyDictionary<Symbol, Interval> box, int precision) =>
        new Enclosure(box, precision).Of(x);

    /// <summary>Encloses a constant, or all the values of a scalar.</summary>
    public static ComplexInterval Of(Scalar x, int precision) => Of(x, ImmutableDictionary<Symbol, Interval>.Empty, precision);

    /// <summary>The same on another box, without computing the constants again.</summary>
    public Enclosure On(IReadOnlyDictionary<Symbol, Interval> other) => new(other, Precision) { collected = collected };

    public ComplexInterval Of(Scalar x)
    {
        if (!collected.TryGetValue(x, out var parts))
        {
            collected[x] = parts = x.IsConstant
                ? [(OfConstant(x), Monomial.One)]
                : [.. x.Collect(_ => true).Select(next => (OfConstant(next.Coefficient), next.Part))];
        }

        return Sum(parts.Select(next => Times(next.Constant, next.Part)));
    }

    internal Interval RangeOf(Symbol symbol) => box.TryGetValue(symbol, out var range)
        ? range.At(Precision)
        : Interval.Between(symbol.Bounds.Low, symbol.Bounds.High, Precision);

    /// <summary>The same as <see cref="Of(Scalar)"/>, but sees that the imaginary parts of conjugate terms cancel.</summary>
    internal ComplexInterval OfArgument(Scalar x) =>
        Of(x) is var value && !value.IsReal && value.Im.Contains(0) && x.IsReal ? value.Re : value;

    private ComplexInterval Sum(IEnumerable<ComplexInterval> values) =>
        values.Aggregate((ComplexInterval)Interval.Point(0, Precision), (sum, next) => sum + next);

    private ComplexInterval OfConstant(Scalar x) => ByErfTail(x) ?? Sum(x.Terms.Select(term =>
        Times(new(Interval.Of(term.Coefficient.Re, Precision), Interval.Of(term.Coefficient.Im, Precision)), term.Monomial)));

    // Far out, erf is ±1 to all the bits in hand. Written as ±(1 − tail), the 1 cancels exactly and the tail keeps its own bits.
    private ComplexInterval? ByErfTail(Scalar x)
    {
        foreach (var erf in x.Depth == 0 ? [] : x.Atoms.OfType<Erf>())
        {
            if (OfArgument(erf.Argument) is { IsReal: true, Re: var y } && y.Pow(2).Lower > Precision
                && x.ByPowersOf(erf).ToList() is [{ Power: >= 0 }, ..] parts)
            {
                var (value, tail) = (y.Lower.Sign * (1 - (Scalar)TailSymbol), ErfTail(y.Abs()));
                var expanded = Scalar.Sum(parts.Select(part => part.Coefficient * value.Pow(part.Power)));
                return Sum(expanded.ByPowersOf(TailSymbol).Select(part => OfConstant(part.Coefficient) * tail.Pow(part.Power)));
            }
        }

        return null;
    }

    // 1 − erf y = e^(−y²)/(y√π)·Σ (−1)^k·(2k − 1)!!/(2y²)^k. The series diverges, but the rest after any term is within the next one.
    private Interval ErfTail(Interval y)
    {
        Spend(Precision / 2);
        Interval sum = 0, term = Interval.Point(1, Precision), square = y.Pow(2);
        for (int k = 1; k <= Precision && term.Abs().Upper.Magnitude > -Precision; k++)
        {
            (sum, term) = (sum + term, -term * ((2 * k) - 1) / square.Scale(1));
        }

        return (sum + term.Hull(0)) * (-square).Exp() / (y * Elementary.Pi(Precision).Sqrt());
    }

    private ComplexInterval Times(ComplexInterval product, Monomial monomial)
    {
        Spend(1 + (2 * monomial.Factors.Length));
        foreach (var (atom, power) in monomial.Factors)
        {
            if (!atoms.TryGetValue(atom, out var value))
            {
                Spend(atom is Log or Erf ? Precision / 4 : 1);
                atoms[atom] = value = atom.Enclose(this);
            }

            product *= value.Pow(power);
        }

        return monomial.Exponent.IsZero ? product : product * OfExponential(monomial.Exponent);
    }

    private ComplexInterval OfExponential(Scalar exponent)
    {
        if (!exponentials.TryGetValue(exponent, out var value))
        {
            Spend(Precision / 4);
            exponentials[exponent] = value = OfArgument(exponent).Exp();
        }

        return value;
    }

    private void Spend(long operations) => Effort.Spend(operations * (1 + ((long)Precision * Precision / (1 << 20))));
}
