using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Analyzers.Tests.Lowering.Differential;
using Cvq.Harness.Runs;
using Cvq.Simulation;

namespace Cvq.Analyzers.Tests.Hunt.Reference;

/// <summary>
/// The simulator's means for a specimen, summed over its branches. Each is null if the simulator cannot give it.
/// </summary>
internal static class BranchSum
{
    private const int MostBranches = 200;

    private static readonly SimulatorOptions Limits =
        new() { MemoryLimit = 1 << 21, StepLimit = 200, Tolerance = 1e-8, EdgeTolerance = 5e-4 };

    /// <summary>The mean of the postcondition and the cost, from the specimen's input.</summary>
    public static Mean? Simulate(this Specimen specimen) => WithinLimits(() => Sum(specimen));

    /// <summary>The mean of a predicate on the input itself.</summary>
    public static double? OnInput(this Specimen specimen, string predicate) => WithinLimits<double?>(() =>
    {
        using var simulator = Simulator.Start(0, Limits);
        var device = new SimulatedDevice(specimen.Input.Select(init => init.Register), new Chance(0));
        new RoutineRunner(device, []).Run(Specimens.Syntax.Block([.. specimen.Input]));
        foreach (var parameter in specimen.Parameters)
        {
            device.Names[parameter.Name] = parameter.Value.ToDouble();
        }

        try
        {
            return simulator.Expect(predicate, device.Names);
        }
        catch (FormatException)
        {
            // The prover can show that a bracket is 0 wherever another factor has no value. The simulator may not.
            return null;
        }
    });

    private static Mean Sum(Specimen specimen)
    {
        var (branches, program) = (new Branches(seed: 1), specimen.Closed.Routine.Body);
        double sum = 0, squares = 0, largest = 0, lost = 0, unfinished = 0, work = 0;
        Shot Run(Chance chance)
        {
            using var simulator = Simulator.Start(0, Limits with { WorkLimit = 2e6 }, specimen.Rule.Over(chance));
            var device = new SimulatedDevice(specimen.Input.Select(init => init.Register), chance);
            try
            {
                bool returned = simulator.Run(() => new RoutineRunner(device, []).Run(program));
                double post = returned ? simulator.Expect(specimen.Post, device.Names) : 0;
                return new(Ending.Returned, simulator.Steps - specimen.Input.Count, post, simulator.LostProbability);
            }
            catch (StepLimitException)
            {
                return new(Ending.Unfinished, simulator.Steps - specimen.Input.Count, 0, simulator.LostProbability);
            }
            finally
            {
                work += simulator.NumbersWritten + (100 * simulator.Steps);
            }
        }

        int count = 0;
        while (count++ < MostBranches && work < 3e6 && branches.Unexplored > 1e-9
            && branches.Next(Run) is var (shot, p))
        {
            double value = shot.Post + (specimen.Cost.ToDouble() * shot.Steps);
            (sum, squares, largest) = (sum + (p * value), squares + (p * value * value), Math.Max(largest, value));
            (lost, unfinished) = (lost + (p * shot.Lost), unfinished + (shot.Ending == Ending.Unfinished ? p : 0));
        }

        // A cusp beside a jump may lie between two nodes, and then adds to the error but not to the deviation.
        double deviation = Math.Sqrt(Math.Max(0, squares - (sum * sum))) + (largest / 10);
        double error = ((1e-7 + (4 * Math.Sqrt(lost))) * (1 + sum)) + (specimen.Rule.Error * deviation);
        double rest = branches.Unexplored + (specimen is { Stalls: true, Cost.IsZero: true } ? 0 : unfinished);
        double tail = 100 * rest * (1 + largest);
        double missed = specimen.AllowsLowerBounds ? 2 * rest : tail < 1e-3 ? tail : double.PositiveInfinity;
        return new(sum - error, sum + error + missed);
    }

    private static T? WithinLimits<T>(Func<T> simulate)
    {
        try
        {
            return simulate();
        }
        catch (Exception stop) when (stop is SimulationLimitException or NotSupportedException)
        {
            return default;
        }
    }
}
