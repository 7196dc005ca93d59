using Cvq.Core.Operators;
using Cvq.Core.Order.Witnesses.Inputs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Search;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Cli.Pages.Pictures;

/// <summary>The Wigner function of one mode of a state, on a grid that covers it.</summary>
/// <param name="Q">The positions, from the first column to the last.</param>
/// <param name="P">The momenta.</param>
/// <param name="Values">By position, then momentum.</param>
internal sealed record WignerFunction(Extent Q, Extent P, double[,] Values)
{
    private const int Points = 71;
    private const int Levels = 7;
    private const double DeviationsShown = 3.6;

    /// <summary>
    /// A mean is the integral of a Weyl symbol against W. So W(x, y) is the mean of a normalised Gaussian at (x, y) that is far
    /// narrower than a grid cell. Null when the state is too far out, or too narrow, for doubles.
    /// </summary>
    public static WignerFunction? Of(InputState state, Register mode)
    {
        var (across, up) = (Spread(state, Coordinate.Position(mode)), Spread(state, Coordinate.Momentum(mode)));
        if (!across.IsDrawable || !up.IsDrawable)
        {
            return null;
        }

        // Equal scales show squeezing as it is, unless they would leave only a hairline.
        double wider = Math.Max(across.Length, up.Length);
        Extent Widen(Extent extent) => Math.Min(wider, 5 * extent.Length) is var length
            ? new(extent.At(0.5) - (length / 2), extent.At(0.5) + (length / 2))
            : extent;

        Symbol x = new("x#"), y = new("y#");
        var (blurQ, blurP) = (Blur(across), Blur(up));
        var exponent = ((Coordinate.Position(mode) - (Scalar)x).Pow(2) / blurQ) + ((Coordinate.Momentum(mode) - (Scalar)y).Pow(2) / blurP);
        var mean = state.Mean(new(Exponential.Of(-exponent)), Facts.None);
        double norm = Math.PI * Math.Sqrt(blurQ.ToDouble() * blurP.ToDouble());

        var function = new WignerFunction(Widen(across), Widen(up), new double[Points, Points]);
        foreach (var (i, j) in from i in Enumerable.Range(0, Points) from j in Enumerable.Range(0, Points) select (i, j))
        {
            var (q, p) = function.PointAt(i, j);
            function.Values[i, j] = Estimate.Of(mean, [x, y], [q, p]).Real / norm;
        }

        // Rounding error, or structure finer than the grid, shows as a wrong total.
        return Math.Abs(function.Total - 1) < 0.05 ? function : null;
    }

    /// <summary>∫W over the grid.</summary>
    public double Total => Values.Cast<double>().Sum() * Q.Length * P.Length / ((Points - 1) * (Points - 1));

    public (double Q, double P) PointAt(double i, double j) => (Q.At(i / (Points - 1)), P.At(j / (Points - 1)));

    public Html Draw(Register mode)
    {
        var axes = new Axes(Q, $"q({mode.Name})", P, $"p({mode.Name})", Width: 230);
        double peak = Values.Cast<double>().Max(Math.Abs);
        var negated = new double[Points, Points];
        for (int index = 0; index < Values.Length; index++)
        {
            negated[index / Points, index % Points] = -Values[index / Points, index % Points];
        }

        Html Bands(double[,] values, string sign) => Html.Each(Enumerable.Range(0, Levels), level =>
            Contours.Above(values, peak * (level + 0.3) / Levels).ToList() is [_, ..] lines
                ? $"""<path class="{sign}" d="{Html.Each(lines, line => $"{axes.Through(line.Select(at => PointAt(at.X, at.Y)))}Z")}"/>"""
                : Html.None);

        string key = Values.Cast<double>().Min() < -0.3 * peak / Levels ? "; it is negative where orange and dashed" : "";
        string caption = $"The Wigner function of {mode.Name} in the input that breaks the claim{key}.";
        var picture = axes.Around($"{Bands(Values, "positive")}{Bands(negated, "negative")}", caption);
        return $"<figure>{picture}<figcaption>{caption}</figcaption></figure>";
    }

    /// <summary>A power of 2, to keep the exact numbers short, near the square of a thousandth of the extent.</summary>
    private static Rational Blur(Extent extent) => ((Rational)4).Pow((int)Math.Round(Math.Log2(extent.Length / 1000)));

    private static Extent Spread(InputState state, Scalar quadrature)
    {
        var mean = state.Mean(new(quadrature), Facts.None);
        double centre = Estimate.Of(mean).Real;
        double reach = DeviationsShown * Math.Sqrt(Estimate.Of(state.Mean(new((quadrature - mean).Pow(2)), Facts.None)).Real);
        return new(centre - reach, centre + reach);
    }
}
