using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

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

    /// <summary>∫W over the grid.</summary>
    public double Total => Values.Cast<double>().Sum() * Q.Length * P.Length / ((Points - 1) * (Points - 1));

    private double Peak => Values.Cast<double>().Max(Math.Abs);

    private static IEnumerable<(int I, int J)> Nodes =>
        from i in Enumerable.Range(0, Points) from j in Enumerable.Range(0, Points) select (i, j);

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

        Symbol x = new("x#"), y = new("y#");
        var (blurQ, blurP) = (Blur(across), Blur(up));
        var exponent = ((Coordinate.Position(mode) - (Scalar)x).Pow(2) / blurQ) + ((Coordinate.Momentum(mode) - (Scalar)y).Pow(2) / blurP);
        var mean = state.Mean(new(Exponential.Of(-exponent)), Facts.None);
        double norm = Math.PI * Math.Sqrt(blurQ.ToDouble() * blurP.ToDouble());

        WignerFunction Over(Extent qs, Extent ps)
        {
            var function = new WignerFunction(qs, ps, new double[Points, Points]);
            foreach (var (i, j) in Nodes)
            {
                var (q, p) = function.PointAt(i, j);
                function.Values[i, j] = Approximation.Of(mean, [x, y], [q, p]).Real / norm;
            }

            return function;
        }

        // Rounding error, or structure finer than the grid, shows as a wrong total.
        return Over(across, up) is { Total: > 0.95 and < 1.05 } first && first.Frame() is var (tighterQ, tighterP)
            ? Over(tighterQ, tighterP)
            : null;
    }

    public (double Q, double P) PointAt(double i, double j) => (Q.At(i / (Points - 1)), P.At(j / (Points - 1)));

    public Html Draw(Register mode)
    {
        var axes = new Axes(Q, $"q({mode.Name})", P, $"p({mode.Name})", Width: 230);
        double peak = Peak;
        Html Bands(int sign, string kind) => Html.Each(Enumerable.Range(0, Levels), level =>
            Contours.Above((i, j) => sign * Values[i, j], Points, peak * (level + 0.3) / Levels).ToList() is [_, ..] lines
                ? $"""<path class="{kind}" d="{Html.Each(lines, line => $"{axes.Through(line.Select(at => PointAt(at.X, at.Y)))}Z")}"/>"""
                : Html.None);

        string key = Values.Cast<double>().Min() < -0.3 * peak / Levels ? "; it is negative where orange" : "";
        string caption = $"The Wigner function of {mode.Name} in the input that breaks the claim{key}.";
        var picture = axes.Around($"{Bands(1, "positive")}{Bands(-1, "negative")}", caption);
        return $"<figure>{picture}<figcaption>{caption}</figcaption></figure>";
    }

    /// <summary>Around all that is visible. Equal scales show squeezing as it is, unless they would leave only a hairline.</summary>
    private (Extent Q, Extent P) Frame()
    {
        double faintest = Peak / 100;
        var visible = Nodes.Where(node => Math.Abs(Values[node.I, node.J]) > faintest).Select(node => PointAt(node.I, node.J)).ToList();
        Extent across = new(visible.Min(at => at.Q), visible.Max(at => at.Q)), up = new(visible.Min(at => at.P), visible.Max(at => at.P));
        Extent Widen(Extent extent)
        {
            double reach = 0.6 * Math.Min(Math.Max(across.Length, up.Length), 5 * extent.Length);
            return new(extent.At(0.5) - reach, extent.At(0.5) + reach);
        }

        return across.IsDrawable && up.IsDrawable ? (Widen(across), Widen(up)) : (Q, P);
    }

    /// <summary>A power of 2, to keep the exact numbers short, near the square of a thousandth of the extent.</summary>
    private static Rational Blur(Extent extent) => ((Rational)4).Pow((int)Math.Round(Math.Log2(extent.Length / 1000)));

    private static Extent Spread(InputState state, Scalar quadrature)
    {
        var mean = state.Mean(new(quadrature), Facts.None);
        double centre = Approximation.Of(mean).Real;
        double reach = DeviationsShown * Math.Sqrt(Approximation.Of(state.Mean(new((quadrature - mean).Pow(2)), Facts.None)).Real);
        return new(centre - reach, centre + reach);
    }
}
