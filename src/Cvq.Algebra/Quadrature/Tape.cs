using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Quadrature;

/// <summary>A real scalar as a straight-line program: a list of steps, in which each part is computed once.</summary>
internal sealed class Tape
{
    private const int Precision = 80;

    private static readonly Rational Margin = new(1, 1024);

    private readonly ImmutableArray<Symbol> inputs;
    private readonly Dictionary<(string Role, Scalar Value), int> places = [];
    private readonly List<Instruction> nodes = [];
    private readonly List<long> uses = [];

    /// <exception cref="UnsupportedException">A function in it is complex, or has no numerical rule.</exception>
    public Tape(Scalar body, ImmutableArray<Symbol> inputs)
    {
        this.inputs = inputs;
        Result = Place(body);
    }

    public IReadOnlyList<Instruction> Nodes => nodes;

    public int Result { get; }

    /// <summary>One bit for each input that a step depends on.</summary>
    public long Uses(int place) => uses[place];

    // A lower bound on |x| where x is not 0. Intervals do not see that the terms of cosh x are never small together; the prover does.
    private static double Least(Scalar x) => x.IsInteger ? 1
        : Enclosure.Of(x, Precision).Re.Abs().Lower is var least && least.Magnitude > -400
            ? Ball.Of(Interval.Point(Dyadic.Min(least, 1), Precision)).Lower
        : Facts.None.ProvesNonNegative(x - Margin) || Facts.None.ProvesNonNegative(-x - Margin) ? Ball.Of(Margin).Lower
        : 0;

    // Between whole numbers there is room for rounding.
    private static Ball? End(Indicator guard, Rational? end, int side) =>
        end is { } at ? Ball.Of(guard.Form.IsInteger ? at + (side * Rational.Half) : at) : default(Ball?);

    private static bool IsFixed(Atom atom) => atom.Symbols.IsEmpty && atom is not Integral;

    private int Place(Scalar x) => Once("sum", x, () => new Instruction.Sum([.. x.Terms
        .GroupBy(term => term.Monomial.Without(IsFixed), term => (Scalar)new Term(term.Coefficient, Fixed(term.Monomial)))
        .SelectMany(group => Products(Enclosure.Of(Scalar.Sum(group), Precision), group.Key))]));

    private static Monomial Fixed(Monomial monomial) => monomial.WithoutExponential().Without(atom => !IsFixed(atom));

    // Re(c·e^(A + iB)) = e^A·(Re c·cos B + Im c·cos(B + π/2)).
    private IEnumerable<(Ball, ImmutableArray<int>)> Products(ComplexInterval coefficient, Monomial monomial)
    {
        var (growth, angle) = (monomial.Exponent.RealPart(), monomial.Exponent.ImaginaryPart());
        ImmutableArray<int> factors =
        [
            .. monomial.Factors.OrderBy(factor => factor.Atom is not Indicator).SelectMany(Places),
            .. growth.IsZero ? [] : new[] { Once("exp", growth, () => new Instruction.Exp(Place(growth), Place(Ceiling(growth)))) },
        ];
        if (angle.IsZero)
        {
            return [(Ball.Of(coefficient.Re), factors)];
        }

        int sign = angle.SignedContent().Sign;
        var turned = sign * angle;
        return new[] { (Role: "cos", Weight: coefficient.Re), (Role: "sin", Weight: sign * coefficient.Im) }
            .Select((wave, turns) => (wave.Role, wave.Weight, Turns: turns))
            .Where(wave => !wave.Weight.IsZero)
            .Select(wave =>
                (Ball.Of(wave.Weight), factors.Add(Once(wave.Role, turned, () => new Instruction.Cos(Place(turned), wave.Turns)))));
    }

    private IEnumerable<int> Places(Factor factor)
    {
        var (atom, power) = factor;
        int place = Once("atom", atom, () => Step(atom));
        return Enumerable.Repeat(
            power > 0 ? place : Once("inverse", atom, () => new Instruction.Reciprocal(place, Least(atom))), Math.Abs(power));
    }

    private Instruction Step(Atom atom) => atom switch
    {
        Symbol symbol => new Instruction.Input(inputs.IndexOf(symbol)),
        Floor floor => new Instruction.Floor(Place(floor.Argument)),
        Indicator guard => new Instruction.Guard(Place(guard.Form), End(guard, guard.Extent.Low, -1), End(guard, guard.Extent.High, 1)),
        Erf { Argument.IsReal: true } erf => new Instruction.Erf(Place(erf.Argument)),
        Root { Radicand.IsReal: true } root => new Instruction.Root(Place(root.Radicand)),
        Reciprocal reciprocal => new Instruction.Reciprocal(Place(reciprocal.Divisor), Least(reciprocal.Divisor)),
        Log log => new Instruction.Log(Place(log.Argument), Least(log.Argument)),
        Integral integral => new Instruction.Mean(integral.Integrand, [.. integral.Arguments.Select(Place)]),
        _ => throw new UnsupportedException("an integral has no closed form, and a function in it has no numerical rule"),
    };

    // a·s² + b·s + c ≤ c − b²/(4a) for a < 0. What is left loses the terms that are never positive.
    private Scalar Ceiling(Scalar exponent)
    {
        foreach (var symbol in inputs)
        {
            if (exponent.IsPolynomialIn(symbol) && exponent.DegreeIn(symbol) == 2
                && exponent.CoefficientOf(symbol, 2) is var a && Facts.None.ProvesPositive(-a))
            {
                exponent = Fraction.Reduce(exponent.CoefficientOf(symbol, 0) - (exponent.CoefficientOf(symbol, 1).Pow(2) / (4 * a)));
            }
        }

        return Scalar.Sum(exponent.Terms.Select(term => (Scalar)term)
            .Where(term => !PlainSigns.Of(-term).Meet(isStrict: false)));
    }

    private int Once(string role, Scalar value, Func<Instruction> step)
    {
        if (!places.TryGetValue((role, value), out int place))
        {
            nodes.Add(step());
            uses.Add(value.Symbols.Aggregate(0L, (mask, symbol) => mask | (1L << inputs.IndexOf(symbol))));
            places[(role, value)] = place = nodes.Count - 1;
        }

        return place;
    }
}
