using Cvq.Algebra.Numbers;
using Cvq.Algebra.TaylorModels;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>
/// Encloses a normal mean as a model in the variables of the arguments. With w a typical width and ρ = w/width, it is
/// ∫ ρ·φ(ρξ)·f(mean + wξ) dξ. The range is cut at polynomials in those variables. Signed integrals between successive cuts add up
/// to the whole wherever the cuts lie, so the search for them is not trusted: a good one only follows the jumps of f, so that f is
/// smooth on each cell. A <see cref="Mixture"/> may take the place of φ.
/// </summary>
internal sealed class NormalQuadrature(Tape tape, Mixture density, Model mean, Model width, Model[] slots, Accuracy demand)
{
    private const int FarthestReach = 26;
    private const int MostCuts = 400;
    private const int MostCells = 6000;
    private const int DeepestBisection = 48;
    private const double WidestCell = 2;

    private readonly int own = slots.Append(mean).Append(width).Max(argument => argument.Variables);
    private readonly bool isSharp = slots.Append(mean).Append(width).All(Integrator.IsPoint);
    private readonly bool isBroad = mean.Variables > 0 && mean.Range.Radius > 0.75 * width.Magnitude;
    private readonly double blur = slots.Append(mean).Append(width).Max(argument => argument.Range.Radius);
    private readonly Model rho = PowerSeries.Reciprocal(width) * (Ball)width.Centre;
    private int cuts, cells;
    private double reach;

    /// <summary>Beyond R from a centre its bell times f falls as e^(−(R − λ)s), so that part is within 2·φ(R)·bound(R)/(R − λ).</summary>
    public Model Integrate(Majorant bound)
    {
        for (double r = 3; r <= FarthestReach && rho.Range.Lower > 0.4; r += 0.5)
        {
            var fall = r - bound.RateBeyond(r);
            double tail = (2 * density.Mass * PowerSeries.DensityOn(r) * bound.At(r) / fall).Magnitude;
            if (fall.Lower > 0 && tail < demand.Tolerance / 16)
            {
                reach = ((r + (Ball)density.Spread) / rho.Range).Upper;
                return Stretch((Ball)(-reach), (Ball)reach).Widen(tail, 0);
            }
        }

        return Model.Unknown;
    }

    private static Model Blend(Model from, Model to, double share) => (from + ((to - from) * (Ball)share)).Polynomial;

    // Each jump gets a thin slab. One that runs into an end of the stretch thickens that end instead.
    private Model Stretch(Model from, Model to)
    {
        if (++cuts > MostCuts || Edge(from, to) is not var (low, high))
        {
            return Smooth(from, to);
        }

        bool clearsFrom = (low - from).Range.Lower > 0, clearsTo = (to - high).Range.Lower > 0;
        if (clearsFrom && clearsTo)
        {
            return Stretch(from, low) + Slab(low, high) + Stretch(high, to);
        }

        var (end, overlap) = clearsFrom ? (to, to - low) : (from, high - from);
        double thickness = overlap.Range.Upper;
        var meeting = Math.Abs(end.Centre) == reach ? null : Meeting(overlap, 2 * (high.Centre - low.Centre));
        var inner = (end + (Ball)(clearsFrom ? -thickness : thickness)).Polynomial;
        return !(thickness > 0) ? Smooth(from, to)
            : thickness >= (to - from).Range.Lower ? Wedge(from, to, meeting)
            : clearsFrom ? Stretch(from, inner) + Wedge(inner, to, meeting)
            : Wedge(from, inner, meeting) + Stretch(inner, to);
    }

    // Where two edges meet, the integral has a kink.
    private Ball? Meeting(Model overlap, double margin) => own == 1 && overlap.SlopeIn(0) is var slope and not 0
        ? new Ball(-overlap.Centre / slope, margin / Math.Abs(slope))
        : default(Ball?);

    // The first level that an argument passes, if that argument is linear in ξ.
    private (Model Low, Model High)? Edge(Model from, Model to)
    {
        var (centre, half) = ((from + to) * (Ball)0.5, (to - from) * (Ball)0.5);
        var offset = Model.Variable(own) * half;
        foreach (var (argument, level) in Evaluate(centre + offset, demand with { Kinks = null }).Crossings())
        {
            double slope = argument.SlopeIn(own) / half.Centre, noise = 512 * Ball.Roundoff * (1 + argument.Magnitude);
            var start = argument.Before(own);
            double bend = (argument.Polynomial - start - (offset * (Ball)slope)).Polynomial.Magnitude;
            if (slope != 0 && bend + argument.Slack < 64 * noise)
            {
                var edge = centre + ((start - (Ball)level.Middle) * (Ball)(-1 / slope));
                Ball margin =
                    ((1.25 * (argument.Error + bend + level.Radius)) + Math.Min(3 * argument.Error, 1e-11) + noise) / Math.Abs(slope);
                return ((edge - margin).Polynomial, (edge + margin).Polynomial);
            }
        }

        return null;
    }

    // The length times the range of the integrand.
    private Ball Slab(Model from, Model to)
    {
        var xi = from.Range.Hull(to.Range);
        var weight = (to - from).Range * DensityOn(xi);
        Model[] inputs = [mean.Range + (width.Centre * xi), .. slots.Select(slot => (Model)slot.Range)];
        return weight * new Evaluation(tape, inputs, new(demand.Tolerance / (16 * weight.Magnitude), null)).Result.Range;
    }

    // A slab that a smaller domain would make thinner.
    private Model Wedge(Model from, Model to, Ball? meeting)
    {
        var integral = Slab(from, to);
        if (own == 0 || integral.Radius < demand.Tolerance / 4 || (to - from).Magnitude < 1e-9)
        {
            return integral;
        }

        demand.Kinks?.AddRange(meeting is { } kink ? [kink] : []);
        return Model.Loosely(integral);
    }

    private Model Smooth(Model from, Model to)
    {
        int count = (int)Math.Max(1, Math.Min(FarthestReach, Math.Ceiling((to - from).Magnitude / WidestCell)));
        var (sum, start) = (Model.Zero, from);
        for (int j = 1; j <= count; j++)
        {
            var end = j == count ? to : Blend(from, to, (double)j / count);
            (sum, start) = (sum + Refine(start, end, Cell(start, end), 0), end);
        }

        return sum;
    }

    // When halving does not help a cell that is about as narrow as the arguments, the slack comes from those, and it is for the
    // caller to subdivide.
    private Model Refine(Model from, Model to, Model whole, int depth)
    {
        if (whole.Slack < demand.Tolerance / 8)
        {
            return whole.Settle();
        }

        if (isBroad || depth == DeepestBisection || cells > MostCells)
        {
            return whole;
        }

        var middle = Blend(from, to, 0.5);
        Model left = Cell(from, middle), right = Cell(middle, to);
        return isSharp || (to - from).Centre * width.Centre > 8 * blur || left.Slack + right.Slack < 0.6 * whole.Slack
            ? Refine(from, middle, left, depth + 1) + Refine(middle, to, right, depth + 1)
            : left + right;
    }

    private Model Cell(Model from, Model to)
    {
        cells++;
        Effort.Spend(2 * (density.Bells.Count - 1));
        var length = to - from;
        var xi = (from + to + (Model.Variable(own) * length)) * (Ball)0.5;
        var wanted = demand.Beside(2 * length.Magnitude * DensityOn(xi.Range).Magnitude);
        var value = Evaluate(xi, own == 0 ? wanted with { Kinks = null } : wanted).Result;
        return value == Model.Zero ? value : (PowerSeries.Density(xi * rho, density) * value).MeanOver(own) * (length * rho);
    }

    private Ball DensityOn(Ball xi) => rho.Range * density.On(rho.Range * xi);

    private Evaluation Evaluate(Model xi, Accuracy wanted)
    {
        Effort.Spend((2 + (tape.Nodes.Count / 4)) << (own * own));
        return new(tape, [mean + (xi * (Ball)width.Centre), .. slots], wanted);
    }
}
