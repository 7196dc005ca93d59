using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.TaylorModels;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>
/// Encloses the means of one integrand, and remembers what it has computed. An integrand belongs to the claim that made it, so
/// neither bounds nor effort depend on other claims.
/// </summary>
internal sealed class Integrator(Integrand integrand)
{
    private const double CoarsestTolerance = 1e-6;
    private const double FarOut = 8;

    private readonly Dictionary<(int Moving, ValueList<Ball> Others), PiecewiseModel> tables = [];
    private readonly Dictionary<(ValueList<Ball> Arguments, double Tolerance), Ball> values = [];
    private readonly Dictionary<(Ball First, Ball Second), Weights> weights = [];
    private (List<Comb> Combs, Tape Others)? parts;
    private double outOfReach;

    /// <summary>Whether it is a number up to rounding.</summary>
    public static bool IsPoint(Model x) => x.Variables == 0 && x.Error < 1e-13 * (1 + Math.Abs(x.Centre));

    /// <summary>The mean, as its arguments range over intervals. Doubles take a tolerance of 10^−14 at best.</summary>
    /// <param name="arguments">Those of the atom.</param>
    /// <param name="moving">The argument that will take many values, if just one will.</param>
    /// <param name="precision">The more bits, the smaller the tolerance.</param>
    public Interval Enclose(IEnumerable<Interval> arguments, int? moving, int precision)
    {
        ValueList<Ball> balls = [.. arguments.Select(Ball.Of)];
        var finer = precision <= 128 ? null : Refine(balls, moving, precision <= 512 ? 1e-9 : 1e-14);
        return (finer ?? Enclose(balls, moving, CoarsestTolerance)).ToInterval(precision);
    }

    /// <summary>The mean in floating point; NaN if it cannot be had.</summary>
    public double Estimate(IEnumerable<double> arguments, int? moving)
    {
        // A search tries scattered points. Without a period, each could build a block of a table that no other uses.
        ValueList<Ball> point = [.. arguments.Select(argument => (Ball)argument)];
        bool isScattered = moving is { } index && integrand.Periods[index] is null
            && (point[index].Magnitude > FarOut || integrand.Tape.Nodes.OfType<Instruction.Mean>().Any());
        var value = Enclose(point, isScattered ? null : moving, CoarsestTolerance);
        return value.Radius < 1e-2 ? value.Middle : double.NaN;
    }

    public Model Of(Model[] arguments, Accuracy demand) =>
        Moving(arguments) is { } moving ? TableOf(arguments, moving).At(arguments[moving], demand) : Compute(arguments, demand);

    /// <summary>The kinks that the one moving argument may pass.</summary>
    public IEnumerable<(Model Argument, Ball Level)> Kinks(Model[] arguments, double tolerance) => Moving(arguments) is { } moving
        ? TableOf(arguments, moving).Kinks(arguments[moving].Range, tolerance).Select(kink => (arguments[moving], kink))
        : [];

    /// <summary>Σ weight·(the normal mean, with its centre moved by that of the bell times its width).</summary>
    public Model Against(Mixture mixture, Model[] arguments, Accuracy demand)
    {
        var anyCentre = arguments[1].Widen((mixture.Spread * arguments[0].Range.Sqrt()).Magnitude, 0);
        if (BoundFor([arguments[0], anyCentre, .. arguments.Skip(Integrand.LawArguments)]) is not { } bound)
        {
            return Model.Unknown;
        }

        Model[] few =
            [.. arguments.Select(argument => argument.Variables < Model.MostVariables ? argument : Model.Loosely(argument.Range))];
        Model[] slots = [.. few.Skip(Integrand.LawArguments)];
        return new NormalQuadrature(integrand.Tape, mixture, few[1], PowerSeries.Root(few[0]), slots, demand).Integrate(bound);
    }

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

    // More digits may be wanted only for a message, so they get a part of the effort and are not tried again if that runs out.
    private Ball? Refine(ValueList<Ball> arguments, int? moving, double tolerance) => tolerance <= outOfReach ? null : Effort.ForAll(() =>
    {
        var share = Shares.Quadrature;
        var budget = Effort.Begin(share);
        try
        {
            return Enclose(arguments, moving, tolerance);
        }
        catch (LimitException limit) when (limit.Budget == budget)
        {
            outOfReach = tolerance;
            return default(Ball?);
        }
        finally
        {
            long spent = share.Steps - Math.Max(0, Effort.Left);
            budget.Dispose();
            Effort.Spend(spent);
        }
    });

    private int? Moving(Model[] arguments)
    {
        int first = Array.FindIndex(arguments, argument => !IsPoint(argument));
        return first >= 0 && integrand.IsFree(first) && first == Array.FindLastIndex(arguments, argument => !IsPoint(argument))
            ? first
            : null;
    }

    private PiecewiseModel TableOf(Model[] arguments, int moving)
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

    private Model Compute(Model[] arguments, Accuracy demand) =>
        integrand.Law == Law.Normal ? Against(Mixture.Standard, arguments, demand) : Sum(arguments, demand);

    private Majorant? BoundFor(Model[] arguments)
    {
        Effort.Spend(8);
        return arguments.All(argument => argument.Magnitude < 1e100) ? Majorant.Of(integrand, arguments) : null;
    }

    private Model Sum(Model[] arguments, Accuracy demand)
    {
        if (BoundFor(arguments) is not { } bound
            || WeightsOf(arguments[0].Range, arguments[1].Range).Heaviest(bound, demand.Tolerance) is not var (terms, rest))
        {
            return Model.Unknown;
        }

        Model[] slots = [.. arguments.Skip(Integrand.LawArguments)];
        var (combs, others) = parts ??= Split();
        var combed = combs.ConvertAll(comb => comb.Sum(terms, slots, demand.Beside(combs.Count)));
        var (sum, tape) = combed.Contains(null)
            ? (Model.Zero, integrand.Tape)
            : (combed.Aggregate(Model.Zero, (total, next) => total + next!), others);
        foreach (var (j, weight) in terms.TakeWhile(_ => sum.Error < double.MaxValue))
        {
            sum += new Evaluation(tape, [(Ball)j, .. slots], demand.Beside(4 * weight.Magnitude)).Result * weight;
        }

        return sum.Widen(rest, 0);
    }

    private (List<Comb> Combs, Tape Others) Split()
    {
        var terms = integrand.Body.Terms.Select(term => (Term: term, Comb: Comb.Of(term, integrand.Inputs))).ToList();
        var combs = terms.Select(each => each.Comb).OfType<Comb>().ToList();
        var others = Scalar.Sum(terms.Where(each => each.Comb is null).Select(each => (Scalar)each.Term));
        return (combs, combs.Count == 0 ? integrand.Tape : new(others, integrand.Inputs));
    }
}
