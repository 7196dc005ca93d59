namespace Cvq.Core.Scalars.Enclosures.Quadrature;

/// <summary>
/// A Taylor model: the functions on [−1, 1]ⁿ that stay within an error of a polynomial. The coefficient of Π tᵢ^eᵢ is at
/// the index Σ eᵢ·(Order + 1)^i, so a model is also one in more variables.
/// </summary>
internal sealed class Model
{
    public const int Order = 12;
    public const int MostVariables = 3;

    private const int Radix = Order + 1;

    private static readonly int[] Lengths = [1, Radix, Radix * Radix, Radix * Radix * Radix];
    private static readonly int[] Degrees =
        [.. Enumerable.Range(0, Lengths[MostVariables]).Select(i => Lengths.Sum(unit => i / unit % Radix))];

    // The indices in use for each number of variables, by rising degree.
    private static readonly int[][] Graded =
        [.. Lengths.Select(length => Enumerable.Range(0, length).Where(i => Degrees[i] <= Order).OrderBy(i => Degrees[i]).ToArray())];

    // How many of them have at most each degree.
    private static readonly int[][] Counts =
        [.. Graded.Select(indices => Enumerable.Range(0, Radix).Select(degree => indices.Count(i => Degrees[i] <= degree)).ToArray())];

    private readonly double[] coefficients;
    private readonly int degree;
    private readonly double norm;

    private Model(double[] coefficients, int variables, int degree, double error, double slack)
    {
        (this.coefficients, Variables, this.degree, Error, Slack) = (coefficients, variables, degree, error, slack);
        norm = NormOf(0, Used);
    }

    public static Model Zero { get; } = (Ball)0;

    public static Model Unknown { get; } = Loosely(Ball.Whole);

    public int Variables { get; }

    public double Error { get; }

    /// <summary>About how much of the error a smaller domain would remove. It steers subdivision, and no bound rests on it.</summary>
    public double Slack { get; }

    public double Centre => coefficients[0];

    public double Magnitude => Up(norm + Error);

    /// <summary>The polynomial itself.</summary>
    public Model Polynomial => new(coefficients, Variables, degree, 0, 0);

    /// <summary>The terms that are linear in each variable are extreme at a corner; the others count with their full size.</summary>
    public Ball Range
    {
        get
        {
            double lower = double.MaxValue, upper = double.MinValue, covered = 0;
            for (int corner = 0; corner < 1 << Variables; corner++)
            {
                double value = 0;
                for (int set = 0; set < 1 << Variables; set++)
                {
                    double term = coefficients[(set & 1) + ((set >> 1 & 1) * Lengths[1]) + ((set >> 2) * Lengths[2])];
                    value += (set & corner) is 1 or 2 or 4 or 7 ? -term : term;
                    covered += corner == 0 ? Math.Abs(term) : 0;
                }

                (lower, upper) = (Math.Min(lower, value), Math.Max(upper, value));
            }

            double rounding = Variables == 0 ? 0 : (Used + 8) * Ball.Rounding * norm;
            return Ball.Between(lower, upper) + new Ball(0, Up(Math.Abs(norm - covered) + Error + rounding));
        }
    }

    private int Used => Counts[Variables][degree];

    public static implicit operator Model(Ball constant) => new([constant.Middle], 0, 0, constant.Radius, 0);

    public static Model operator -(Model x) => x * (Ball)(-1);

    public static Model operator -(Model x, Model y) => x + -y;

    public static Model operator +(Model x, Model y)
    {
        (x, y) = x.Variables >= y.Variables ? (x, y) : (y, x);
        double[] sum = (double[])x.coefficients.Clone();
        int[] indices = Graded[y.Variables];
        for (int at = y.Used - 1; at >= 0; at--)
        {
            sum[indices[at]] += y.coefficients[indices[at]];
        }

        double error = x.Error + y.Error + ((x.norm + y.norm) * Ball.Rounding / 2);
        return new(sum, x.Variables, Math.Max(x.degree, y.degree), Up(error), x.Slack + y.Slack);
    }

    public static Model operator *(Model x, Model y) => MultiplyAdd(x, y, 0);

    /// <summary>A constant that a smaller domain would narrow.</summary>
    public static Model Loosely(Ball range) => new([range.Middle], 0, 0, range.Radius, range.Radius);

    public static Model Variable(int index)
    {
        double[] unit = new double[Lengths[index + 1]];
        unit[Lengths[index]] = 1;
        return new(unit, index + 1, 1, 0, 0);
    }

    /// <summary>x·y + c. A coefficient is a sum of at most as many products as y has terms, which bounds its rounding.</summary>
    public static Model MultiplyAdd(Model x, Model y, Ball c)
    {
        int variables = Math.Max(x.Variables, y.Variables), count = 0;
        double[] product = new double[Lengths[variables]], left = x.coefficients;
        double cut = 0;
        int[] indices = Graded[x.Variables], others = Graded[y.Variables];
        for (int other = y.Used - 1; other >= 0; other--)
        {
            int j = others[other];
            double factor = y.coefficients[j];
            if (factor == 0)
            {
                continue;
            }

            int kept = Counts[x.Variables][Math.Min(x.degree, Order - Degrees[j])];
            for (int at = 0; at < kept; at++)
            {
                product[indices[at] + j] += left[indices[at]] * factor;
            }

            (cut, count) = (cut + (x.NormOf(kept, x.Used) * Math.Abs(factor)), count + 1);
        }

        product[0] += c.Middle;
        double rounding = (((count + 2) * x.norm * y.norm) + Math.Abs(c.Middle)) * Ball.Rounding / 2;
        double error = cut + rounding + (x.Error * y.norm) + (y.Error * (x.norm + x.Error)) + c.Radius;
        double slack = cut + (x.Slack * y.Magnitude) + (y.Slack * x.Magnitude);
        return new(product, variables, Math.Min(Order, x.degree + y.degree), Up(error), slack);
    }

    /// <summary>The coefficient of the first power of one variable alone.</summary>
    public double SlopeIn(int variable) => variable < Variables ? coefficients[Lengths[variable]] : 0;

    /// <summary>The polynomial with the variables from this one on set to 0.</summary>
    public Model Before(int variable) =>
        variable < Variables ? new([.. coefficients.Take(Lengths[variable])], variable, degree, 0, 0) : Polynomial;

    public Model Widen(double error, double slack) => new(coefficients, Variables, degree, Up(Error + error), Slack + slack);

    /// <summary>The same, marked as good enough.</summary>
    public Model Settle() => new(coefficients, Variables, degree, Error, 0);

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
    public Model MeanOver(int variable)
    {
        if (variable >= Variables)
        {
            return this;
        }

        double[] mean = new double[Lengths[variable]];
        foreach (int i in Graded[Variables])
        {
            int power = i / mean.Length;
            mean[i % mean.Length] += power % 2 == 0 ? coefficients[i] / (power + 1) : 0;
        }

        return new(mean, variable, degree, Up(Error + (Order * Ball.Rounding * norm)), Slack);
    }

    // Covers the rounding of a norm, which has at most 455 terms, and of a few products of norms.
    private static double Up(double computed) => Ball.Up(computed * (1 + (2048 * Ball.Rounding)));

    private double NormOf(int from, int to)
    {
        int[] indices = Graded[Variables];
        double sum = 0;
        for (int at = from; at < to; at++)
        {
            sum += Math.Abs(coefficients[indices[at]]);
        }

        return sum;
    }
}
