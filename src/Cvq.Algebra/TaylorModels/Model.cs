using System.Runtime.CompilerServices;
using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.TaylorModels;

/// <summary>
/// A Taylor model: the functions on [−1, 1]ⁿ that stay within an error of a polynomial. Its coefficients are listed up to its
/// degree, in the order of <see cref="GradedOrder"/>.
/// </summary>
internal sealed class Model
{
    public const int Order = GradedOrder.Order;
    public const int MostVariables = GradedOrder.MostVariables;

    private readonly double[] coefficients;
    private readonly GradedOrder terms;
    private readonly int degree;
    private readonly double norm;

    private Model(double[] coefficients, GradedOrder terms, int degree, double error, double slack, double? norm = null)
    {
        (this.coefficients, this.terms, this.degree, Error, Slack) = (coefficients, terms, degree, error, slack);
        this.norm = norm ?? NormFrom(0);
    }

    public static Model Zero { get; } = (Ball)0;

    public static Model Unknown { get; } = Loosely(Ball.Whole);

    public int Variables => terms.Variables;

    public double Error { get; }

    /// <summary>About how much of the error a smaller domain would remove. It steers subdivision, and no bound rests on it.</summary>
    public double Slack { get; }

    public double Centre => coefficients[0];

    public double Magnitude => Up(norm + Error);

    /// <summary>The polynomial itself.</summary>
    public Model Polynomial => new(coefficients, terms, degree, 0, 0, norm);

    /// <summary>The terms that are linear in each variable are extreme at a corner; the others count with their full size.</summary>
    public Ball Range
    {
        [MethodImpl(Jit.AtOnce)]
        get
        {
            double lower = double.MaxValue, upper = double.MinValue, covered = 0;
            for (int corner = 0; corner < 1 << Variables; corner++)
            {
                double value = 0;
                for (int set = 0; set < 1 << Variables; set++)
                {
                    double term = CoefficientOf(GradedOrder.ProductOf(set));
                    value += (set & corner) is 1 or 2 or 4 or 7 ? -term : term;
                    covered += corner == 0 ? Math.Abs(term) : 0;
                }

                (lower, upper) = (Math.Min(lower, value), Math.Max(upper, value));
            }

            double rounding = Variables == 0 ? 0 : (coefficients.Length + 8) * 2 * Ball.Roundoff * norm;
            return Ball.Between(lower, upper) + new Ball(0, Up(Math.Abs(norm - covered) + Error + rounding));
        }
    }

    public static implicit operator Model(Ball constant) => new([constant.Middle], GradedOrder.Of(0), 0, constant.Radius, 0);

    public static Model operator -(Model x) => x * (Ball)(-1);

    public static Model operator -(Model x, Model y) => x + -y;

    [MethodImpl(Jit.AtOnce)]
    public static Model operator +(Model x, Model y)
    {
        (x, y) = x.Variables >= y.Variables ? (x, y) : (y, x);
        int degree = Math.Max(x.degree, y.degree);
        double[] sum = new double[x.terms.CountUpTo(degree)];
        x.coefficients.CopyTo(sum, 0);
        int[] places = x.terms.Places, codes = y.terms.Codes;
        for (int at = 0; at < y.coefficients.Length; at++)
        {
            sum[places[codes[at]]] += y.coefficients[at];
        }

        double error = x.Error + y.Error + ((x.norm + y.norm) * Ball.Roundoff);
        return new(sum, x.terms, degree, Up(error), x.Slack + y.Slack);
    }

    public static Model operator *(Model x, Model y) => MultiplyAdd(x, y, 0);

    /// <summary>A constant that a smaller domain would narrow.</summary>
    public static Model Loosely(Ball range) => new([range.Middle], GradedOrder.Of(0), 0, range.Radius, range.Radius);

    public static Model Variable(int index)
    {
        var terms = GradedOrder.Of(index + 1);
        double[] unit = new double[terms.CountUpTo(1)];
        unit[terms.Places[GradedOrder.Unit(index)]] = 1;
        return new(unit, terms, 1, 0, 0);
    }

    /// <summary>x·y + c. A coefficient is a sum of at most as many products as y has terms, which bounds its rounding.</summary>
    [MethodImpl(Jit.AtOnce)]
    public static Model MultiplyAdd(Model x, Model y, Ball c)
    {
        var terms = x.Variables >= y.Variables ? x.terms : y.terms;
        int degree = Math.Min(Order, x.degree + y.degree), count = 0, kept = 0;
        double[] product = new double[terms.CountUpTo(degree)], left = x.coefficients;
        double cut = 0, dropped = x.norm;
        int[] places = terms.Places, codes = x.terms.Codes;
        for (int other = y.coefficients.Length - 1; other >= 0; other--)
        {
            double factor = y.coefficients[other];
            if (factor == 0)
            {
                continue;
            }

            int code = y.terms.Codes[other], fitting = x.terms.CountUpTo(Math.Min(x.degree, Order - GradedOrder.DegreeOf(code)));
            (kept, dropped) = (fitting, fitting == kept ? dropped : x.NormFrom(fitting));
            for (int at = 0; at < kept; at++)
            {
                product[places[codes[at] + code]] += left[at] * factor;
            }

            (cut, count) = (cut + (dropped * Math.Abs(factor)), count + 1);
        }

        product[0] += c.Middle;
        double rounding = (((count + 2) * x.norm * y.norm) + Math.Abs(c.Middle)) * Ball.Roundoff;
        double error = cut + rounding + (x.Error * y.norm) + (y.Error * (x.norm + x.Error)) + c.Radius;
        double slack = cut + (x.Slack * y.Magnitude) + (y.Slack * x.Magnitude);
        return new(product, terms, degree, Up(error), slack);
    }

    /// <summary>The coefficient of the first power of one variable alone.</summary>
    public double SlopeIn(int variable) => variable < Variables ? CoefficientOf(GradedOrder.Unit(variable)) : 0;

    /// <summary>The polynomial with the variables from this one on set to 0.</summary>
    public Model Before(int variable) => variable < Variables && GradedOrder.Of(variable) is var fewer
        ? new([.. fewer.Codes.Take(fewer.CountUpTo(degree)).Select(CoefficientOf)], fewer, degree, 0, 0)
        : Polynomial;

    public Model Widen(double error, double slack) => new(coefficients, terms, degree, Up(Error + error), Slack + slack, norm);

    /// <summary>The same, marked as good enough.</summary>
    public Model Settle() => new(coefficients, terms, degree, Error, 0, norm);

    /// <summary>This or a known range of the function, whichever is closer.</summary>
    public Model Within(Ball range) => Error <= range.Radius ? this : Loosely(range);

    /// <summary>The polynomial, which is in one variable, of x.</summary>
    public Model At(Model x) => x.Horner([.. coefficients.Select(coefficient => (Ball)coefficient)]);

    /// <summary>Σ series[k]·x^k for this x.</summary>
    public Model Horner(Ball[] series)
    {
        Model sum = series[^1];
        for (int k = series.Length - 2; k >= 0; k--)
        {
            sum = MultiplyAdd(sum, this, series[k]);
        }

        return sum;
    }

    /// <summary>Half the integral over [−1, 1] in a variable. No later variable may occur.</summary>
    [MethodImpl(Jit.AtOnce)]
    public Model MeanOver(int variable)
    {
        if (variable >= Variables)
        {
            return this;
        }

        var fewer = GradedOrder.Of(variable);
        double[] mean = new double[fewer.CountUpTo(degree)];
        for (int at = 0; at < coefficients.Length; at++)
        {
            int power = Math.DivRem(terms.Codes[at], GradedOrder.Unit(variable), out int rest);
            mean[fewer.Places[rest]] += power % 2 == 0 ? coefficients[at] / (power + 1) : 0;
        }

        return new(mean, fewer, degree, Up(Error + (Order * 2 * Ball.Roundoff * norm)), Slack);
    }

    // Covers the rounding of a norm, which has at most 455 terms, and of a few products of norms.
    private static double Up(double computed) => Ball.Up(computed * (1 + (4096 * Ball.Roundoff)));

    private double CoefficientOf(int code) => GradedOrder.DegreeOf(code) <= degree ? coefficients[terms.Places[code]] : 0;

    [MethodImpl(Jit.AtOnce)]
    private double NormFrom(int first)
    {
        double sum = 0;
        for (int at = first; at < coefficients.Length; at++)
        {
            sum += Math.Abs(coefficients[at]);
        }

        return sum;
    }
}
