using Cvq.Core.Scalars.Integrals;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Scalars.Enclosures.Quadrature;

/// <summary>
/// Encloses the means of one integrand, and remembers what it has computed. An integrand belongs to the claim that made it, so
/// neither bounds nor effort depend on other claims.
/// </summary>
internal sealed class Integrator(Integrand integrand)
{
    private const double CoarsestTolerance = 1e-6;

    private readonly Dictionary<(int Moving, ValueList<Ball> Others), Table> tables = [];
    private readonly Dictionary<(ValueList<Ball> Arguments, double Tolerance), Ball> values = [];
    private readonly Dictionary<(Ball First, Ball Second), Weights> weights = [];

    /// <summary>Whether it is a number up to rounding.</summary>
    public static bool IsPoint(Model x) => x.Variables == 0 && x.Error < 1e-13 * (1 + Math.Abs(x.Centre));

    /// <summary>The mean, as its arguments range over intervals. Doubles take a tolerance of 10^−14 at best.</summary>
    /// <param name="arguments">Those of the atom.</param>
    /// <param name="moving">The argument that will take many values, if just one will.</param>
    /// <param name="precision">The more bits, the smaller the tolerance.</param>
    public Interval Enclose(IEnumerable<Interval> arguments, int? moving, int precision) =>
        Enclose([.. arguments.Select(Ball.Of)], moving, precision <= 128 ? CoarsestTolerance : precision <= 512 ? 1e-9 : 1e-14)
            .ToInterval(precision);

    /// <summary>The mean in floating point; NaN if it cannot be had.</summary>
    public double Estimate(IEnumerable<double> arguments, int? moving) =>
        Enclose([.. arguments.Select(argument => (Ball)argument)], moving, CoarsestTolerance) is { Radius: < 1e-2 } value
            ? value.Middle
            : double.NaN;

    public Model Of(Model[] arguments, Demand demand) =>
        Moving(arguments) is { } moving ? TableOf(arguments, moving).At(arguments[moving], demand) : Compute(arguments, demand);

    /// <summary>The kinks that the one moving argument may pass.</summary>
    public IEnumerable<(Model Argument, Ball Level)> Kinks(Model[] arguments, double tolerance) => Moving(arguments) is { } moving
        ? TableOf(arguments, moving).Kinks(arguments[moving].Range, tolerance).Select(kink => (arguments[moving], kink))
        : [];

    public Weights WeightsOf(Ball first, Ball second) =>
        weights.TryGetValue((first, second), out var known) ? known : weights[(first, second)] = Weights.Of(integrand.Law, first, second);

    private Ball Enclose(ValueList<Ball> arguments, int? moving, double tolerance)
    {
        if (!values.TryGetValue((arguments, tolerance), out var value))
        {
            Model[] models = [.. arguments.Select(argument => (Model)argument)];
            values[(arguments, tolerance)] = value = moving is { } index && integrand.IsFree(index)
                ? TableOf(models, index).Over(arguments[index], tolerance)
                : Compute(models, new(tolerance, null)).Range;
        }

        return value;
    }

    private int? Moving(Model[] arguments)
    {
        int first = Array.FindIndex(arguments, argument => !IsPoint(argument));
        return first >= 0 && integrand.IsFree(first) && first == Array.FindLastIndex(arguments, argument => !IsPoint(argument))
            ? first
            : null;
    }

    private Table TableOf(Model[] arguments, int moving)
    {
        ValueList<Ball> others = [.. arguments.Select((argument, i) => i == moving ? default : new Ball(argument.Centre, argument.Error))];
        if (!tables.TryGetValue((moving, others), out var table))
        {
            var period = integrand.Periods[moving];
            var step = period is not null ? Ball.Of(Enclosure.Of(period, 80).Re.Abs())
                : integrand.IsConvolution && others[0].Middle > 1 ? Math.Sqrt(others[0].Middle)
                : 1;
            tables[(moving, others)] = table = new(
                (x, demand) => Compute([.. others.Select((other, i) => i == moving ? x : other)], demand), step, period is not null);
        }

        return table;
    }

    private Model Compute(Model[] arguments, Demand demand)
    {
        Effort.Spend(8);
        if (!arguments.All(argument => argument.Magnitude < 1e100) || Majorant.Of(integrand, arguments) is not { } bound)
        {
            return Model.Unknown;
        }

        if (integrand.Law != Law.Normal)
        {
            Model Term(int j, Demand each) =>
                new Evaluation(integrand.Circuit, [(Ball)j, .. arguments.Skip(Integrand.LawArguments)], each).Result;
            return WeightsOf(arguments[0].Range, arguments[1].Range).Sum(Term, bound, demand);
        }

        Model[] few =
            [.. arguments.Select(argument => argument.Variables < Model.MostVariables ? argument : Model.Loosely(argument.Range))];
        return new NormalQuadrature(integrand.Circuit, few[1], Series.Root(few[0]), [.. few.Skip(Integrand.LawArguments)], demand)
            .Integrate(bound);
    }
}
