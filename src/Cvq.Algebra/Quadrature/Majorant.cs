using Cvq.Algebra.Numbers;
using Cvq.Algebra.TaylorModels;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>
/// The bound (Offset + Size·(1 + t)^Degree)·e^(Rate·t) on an absolute value, where t ≥ 0 is how far the variables of integration
/// are from their centres, in all. That a function has one is what makes its mean converge. A constant that is ∞ or NaN is finite
/// but not known.
/// </summary>
internal readonly record struct Majorant(double Offset, double Size, int Degree, double Rate)
{
    private const int HighestDegree = 1 << 20;

    public bool IsExponential => Rate != 0;

    public static Majorant operator +(Majorant x, Majorant y) =>
        new(Ball.Up(x.Offset + y.Offset), Ball.Up(x.Size + y.Size), Math.Max(x.Degree, y.Degree), Math.Max(x.Rate, y.Rate));

    public static Majorant operator *(Majorant x, Majorant y) => new(
        Ball.Up(x.Offset * y.Offset),
        Ball.Up((x.Offset * y.Size) + (x.Size * (y.Offset + y.Size))),
        x.Degree + y.Degree,
        x.IsExponential || y.IsExponential ? Ball.Up(x.Rate + y.Rate) : 0);

    public static Majorant Constant(double size) => new(size, 0, 0, 0);

    /// <summary>The bound on an integrand's body, with its other arguments held in their ranges. Null if none is found.</summary>
    public static Majorant? Of(Integrand integrand, Model[] arguments) =>
        OfBody(integrand, [.. arguments.Select(argument => (Constant(argument.Magnitude), (Model?)argument.Range))]);

    /// <summary>Whether there is a bound when the chosen arguments grow in proportion to t, for any values of the others.</summary>
    public static bool Exists(Integrand integrand, IReadOnlyList<int> moving) => OfBody(integrand, [.. integrand.Periods.Select((_, i) =>
        moving.Contains(i) ? (new Majorant(0, 1, 1, 0), null) : (Constant(double.PositiveInfinity), (Model?)Model.Unknown))]) is not null;

    /// <summary>A bound on E[(1 + s)^degree·e^(rate·s)] from one on E[e^(λs)], by (1 + s)ⁿ ≤ nⁿ·e^s.</summary>
    public static Ball Moment(int degree, double rate, Func<Ball, Ball> exponentialMoment) =>
        exponentialMoment(rate + (Ball)Math.Min(degree, 1)) * ((Ball)degree).Pow(degree);

    public Ball At(double t) => (Offset + (Size * (1 + (Ball)t).Pow(Degree))) * (IsExponential ? (Rate * (Ball)t).Exp() : 1);

    /// <summary>A rate λ for which the bound at t + s is at most e^(λs) times that at t.</summary>
    public Ball RateBeyond(double t) => Rate + (Degree / (1 + (Ball)t));

    // An argument has a range if it stays put while the variables of integration move.
    private static Majorant? OfBody(Integrand integrand, (Majorant Bound, Model? Range)[] arguments)
    {
        var variable = integrand.Law == Law.Normal
            ? arguments[1].Bound + new Majorant(0, ((Ball)arguments[0].Bound.Offset).Sqrt().Magnitude, 1, 0)
            : new Majorant(0, 1, 1, 0);
        var walk = new Walk(integrand.Tape, [(variable, null), .. arguments.Skip(Integrand.LawArguments)]);

        // Thermal weights fall only exponentially, so they are not known to outweigh any exponential.
        return walk.At(integrand.Tape.Result) is { } bound && !(bound.IsExponential && integrand.Law == Law.Thermal) ? bound : null;
    }

    // 1 + t + s ≤ (1 + t)·(1 + s), so the mean over s costs the factor E[(1 + s)^Degree·e^(Rate·s)].
    private static Majorant? OfMean(Integrand integrand, (Majorant Bound, Model? Range)[] arguments)
    {
        if (arguments[0].Range is not { } first || (integrand.Law != Law.Normal && arguments[1].Range is null)
            || OfBody(integrand, arguments) is not { } body)
        {
            return null;
        }

        var moment = integrand.Law == Law.Normal
            ? Moment(body.Degree, body.Rate, lambda => 2 * (0.5 * lambda * lambda).Exp())
            : integrand.Integrator.WeightsOf(first.Range, arguments[1].Range!.Range).Moment(body.Degree, body.Rate);
        return body * Constant(moment.Magnitude);
    }

    private sealed class Walk(Tape tape, (Majorant Bound, Model? Range)[] inputs)
    {
        private readonly Evaluation evaluation = new(tape, [.. inputs.Select(input => input.Range ?? Model.Unknown)], new(1e-3, null));
        private readonly long moving = inputs.Select((input, i) => input.Range is null ? 1L << i : 0).Sum();
        private readonly Majorant?[] bounds = new Majorant?[tape.Nodes.Count];

        public Majorant? At(int place) => bounds[place] ??= Find(place) is { Degree: < HighestDegree } bound ? bound : null;

        private Model? RangeOf(int place) => (tape.Uses(place) & moving) == 0 ? evaluation.At(place) : null;

        // √x ≤ 1 + x, and |log x| ≤ x + 1/x.
        private Majorant? Find(int place) => tape.Nodes[place] switch
        {
            Instruction.Input input => inputs[input.Index].Bound,
            Instruction.Guard or Instruction.Cos or Instruction.Erf => Constant(1),
            Instruction.Sum sum => Sum(sum),
            Instruction.Mean mean => Mean(mean),
            _ when RangeOf(place) is { } range => Constant(range.Magnitude),
            Instruction.Floor floor => At(floor.Argument) + Constant(1),
            Instruction.Root root => At(root.Argument) + Constant(1),
            Instruction.Reciprocal { Least: > 0 } reciprocal => Constant(Ball.Up(1 / reciprocal.Least)),
            Instruction.Log { Least: > 0 } log => At(log.Argument) + Constant(Ball.Up(1 / log.Least)),
            Instruction.Exp exp when At(exp.Ceiling) is { Degree: <= 1, IsExponential: false } top =>
                new Majorant((top.Offset + (Ball)top.Size).Exp().Magnitude, 0, 0, top.Degree == 0 ? 0 : top.Size),
            _ => null,
        };

        private Majorant? Sum(Instruction.Sum sum)
        {
            Majorant? total = Constant(0);
            foreach (var (coefficient, factors) in sum.Terms)
            {
                total += factors.Aggregate((Majorant?)Constant(coefficient.Magnitude), (product, factor) => product * At(factor));
            }

            return total;
        }

        private Majorant? Mean(Instruction.Mean mean)
        {
            Effort.Spend();
            return mean.Arguments.All(argument => At(argument) is not null)
                ? OfMean(mean.Integrand, [.. mean.Arguments.Select(argument => RangeOf(argument) is { } range
                    ? (Constant(range.Magnitude), range)
                    : (At(argument)!.Value, (Model?)null))])
                : null;
        }
    }
}
