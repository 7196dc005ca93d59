using Cvq.Analyzers.Tests.Lowering.Differential;
using Cvq.Core.Collections;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Numbers;
using Cvq.Harness.Runs;
using Cvq.Simulation;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>Where a simulated mean lies. <paramref name="High"/> is infinite if the branches left out may matter.</summary>
internal sealed record Bracket(double Low, double High);

/// <summary>A random program, with one input and a postcondition.</summary>
/// <param name="Input">A pure state for each register.</param>
/// <param name="Body">The program. It may use the parameter <see cref="Parameter"/>, which is 1/2 on this input.</param>
/// <param name="Post">Positive, and at most 2 if <see cref="IsBounded"/>.</param>
/// <param name="Rule">How to average over its real outcomes.</param>
internal sealed record Specimen(ValueList<Command.Init> Input, ValueList<Command> Body, string Post, Quadrature Rule)
{
    private const int MostBranches = 150;

    private static readonly SimulatorOptions Limits = new() { MemoryLimit = 1 << 20, StepLimit = 200, Tolerance = 1e-8 };

    public static Expression.Variable Parameter { get; } = new("t", ValueKind.Real);

    public bool IsBounded { get; init; }

    public Rational Cost { get; init; }

    /// <summary>The program that prepares the input itself, whose wp is a number.</summary>
    public Routine Closed => new(
        "Closed",
        [.. Registers],
        [],
        new Command.Sequence([new Command.Let(Parameter, new Expression.Number(Rational.Half)), .. Input, .. Body]));

    /// <summary>The program on any input, and for any t from 1/4 to 1.</summary>
    public Routine Open
    {
        get
        {
            Binding t = new Binding.OfValue(Parameter.Name, Parameter);
            return new("Open", [.. Registers, t], [new("t >= 1/4 && t <= 1", [t])], new Command.Sequence(Body));
        }
    }

    /// <summary>A positive operator that is 0 on the input, and on nothing else.</summary>
    public string Distance =>
        string.Concat(Input.Select(init => $"1 - proj({init.Register}, {init.State}({Arguments(init)})) + ")) + "(t - 1/2)^2";

    private IEnumerable<Binding> Registers => Input.Select(init => new Binding.OfRegister(init.Register.Name, init.Register));

    /// <summary>The mean of the postcondition and the cost of <see cref="Closed"/>, summed over its branches.</summary>
    public Bracket Simulate()
    {
        var (branches, program) = (new Branches(seed: 1), Closed.Body);
        double sum = 0, squares = 0, largest = 0, lost = 0, unfinished = 0, work = 0;
        Shot Run(Chance chance)
        {
            using var simulator = Simulator.Start(0, Limits with { WorkLimit = 4e5 }, Rule.Over(chance));
            var device = new SimulatedDevice(Input.Select(init => init.Register));
            try
            {
                double post = simulator.Run(() => new RoutineRunner(device, []).Run(program)) ? simulator.Expect(Post, device.Names) : 0;
                return new(Ending.Returned, simulator.Steps - Input.Count, post, simulator.LostProbability);
            }
            catch (StepLimitException)
            {
                return new(Ending.Unfinished, simulator.Steps - Input.Count, 0, simulator.LostProbability);
            }
            finally
            {
                work += simulator.NumbersWritten + (100 * simulator.Steps);
            }
        }

        int count = 0;
        while (count++ < MostBranches && work < 1e6 && branches.Unexplored > 1e-9 && branches.Next(Run) is var (shot, p))
        {
            double value = shot.Post + (Cost.ToDouble() * shot.Steps);
            (sum, squares, largest) = (sum + (p * value), squares + (p * value * value), Math.Max(largest, value));
            (lost, unfinished) = (lost + (p * shot.Lost), unfinished + (shot.Ending == Ending.Unfinished ? p : 0));
        }

        double error = ((1e-7 + (4 * Math.Sqrt(lost))) * (1 + sum)) + (Rule.Error * Math.Sqrt(Math.Max(0, squares - (sum * sum))));
        double rest = branches.Unexplored + unfinished, tail = 100 * rest * (1 + largest);
        return new(sum - error, sum + error + (IsBounded && Cost.IsZero ? 2 * rest : tail < 1e-3 ? tail : double.PositiveInfinity));
    }

    /// <summary>The simulator's mean of a predicate on the input.</summary>
    public double OnInput(string predicate)
    {
        using var simulator = Simulator.Start(0, Limits);
        var device = new SimulatedDevice(Input.Select(init => init.Register));
        new RoutineRunner(device, []).Run(new Command.Sequence([.. Input]));
        return simulator.Expect(predicate, new Dictionary<string, object>(device.Names) { [Parameter.Name] = 0.5 });
    }

    private static string Arguments(Command.Init init) =>
        string.Join(", ", init.Arguments.Cast<Expression.Number>().Select(number => number.Value));
}
