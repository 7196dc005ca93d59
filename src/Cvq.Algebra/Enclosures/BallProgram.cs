using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Enclosures;

/// <summary>
/// Some real scalars, prepared for enclosing at many points in doubles. Each distinct monomial is evaluated once a point;
/// those that are not a product of inputs times e^(linear) go through <see cref="Enclosure"/>.
/// </summary>
internal sealed class BallProgram
{
    private const int Precision = 64;

    private readonly IReadOnlyList<Symbol> inputs;
    private readonly List<Monomial> monomials = [];
    private readonly List<Func<Ball[], (Ball Re, Ball Im)>> evaluations = [];
    private readonly (int Monomial, Ball Re, Ball Im)[][] outputs;
    private readonly (Ball Re, Ball Im)[] values;

    /// <param name="scalars">Real, and of no symbols but the inputs.</param>
    /// <param name="inputs">The coordinates of a point, in order.</param>
    public BallProgram(IEnumerable<Scalar> scalars, IReadOnlyList<Symbol> inputs)
    {
        this.inputs = inputs;
        outputs = [.. scalars.Select(scalar => scalar.Collect(_ => true).Select(term => Compile(term.Part, term.Coefficient)).ToArray())];
        values = new (Ball, Ball)[monomials.Count];
    }

    /// <summary>A real constant.</summary>
    public static Ball Of(Scalar constant) =>
        constant.AsRational is { } exact ? Ball.Of(exact) : Ball.Of(Enclosure.Of(constant, Precision).Re);

    /// <summary>Writes an enclosure of each scalar to <paramref name="results"/>.</summary>
    public void Run(Ball[] point, Ball[] results)
    {
        for (int j = 0; j < values.Length; j++)
        {
            values[j] = evaluations[j](point);
        }

        for (int j = 0; j < outputs.Length; j++)
        {
            Ball sum = default;
            foreach (var (monomial, re, im) in outputs[j])
            {
                sum += (re * values[monomial].Re) - (im * values[monomial].Im);
            }

            results[j] = sum;
        }
    }

    private (int Monomial, Ball Re, Ball Im) Compile(Monomial monomial, Scalar coefficient)
    {
        if (!monomials.Contains(monomial))
        {
            monomials.Add(monomial);
            evaluations.Add(Compile(monomial));
        }

        return (monomials.IndexOf(monomial), Of(coefficient.RealPart()), Of(coefficient.ImaginaryPart()));
    }

    private Func<Ball[], (Ball Re, Ball Im)> Compile(Monomial monomial)
    {
        if (!monomial.Factors.All(factor => factor is (Symbol, > 0))
            || !monomial.Exponent.Terms.All(term => ((Scalar)term.Monomial).AsSymbol is not null))
        {
            var known = new Dictionary<ValueList<Ball>, (Ball, Ball)>();
            int[] read = [.. Enumerable.Range(0, inputs.Count).Where(j => monomial.Mentions(inputs[j]))];
            return point => read.Select(j => point[j]).ToValueList() is var key && known.TryGetValue(key, out var value)
                ? value
                : known[key] = Enclose(monomial, point);
        }

        int[] factors = [.. Enumerable.Range(0, inputs.Count).SelectMany(j => Enumerable.Repeat(j, monomial.PowerOf(inputs[j])))];
        var rates = inputs.Select(input => monomial.Exponent.CoefficientOf(Monomial.Of(input, 1)))
            .Select(rate => (Re: Ball.Of(rate.Re), Im: Ball.Of(rate.Im))).ToArray();
        return point =>
        {
            Ball growth = default, angle = default;
            for (int j = 0; j < rates.Length; j++)
            {
                (growth, angle) = (growth + (rates[j].Re * point[j]), angle + (rates[j].Im * point[j]));
            }

            var length = growth.IsZero ? 1 : growth.Exp();
            foreach (int factor in factors)
            {
                length *= point[factor];
            }

            return angle.IsZero ? (length, default) : (length * angle.Cos(0), length * angle.Cos(quarterTurns: -1));
        };
    }

    private (Ball Re, Ball Im) Enclose(Monomial monomial, Ball[] point)
    {
        var value = Enclosure.Of(
            monomial, Enumerable.Range(0, inputs.Count).ToDictionary(j => inputs[j], j => point[j].ToInterval(Precision)), Precision);
        return (Ball.Of(value.Re), Ball.Of(value.Im));
    }
}
