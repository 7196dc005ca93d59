using System.Reflection;
using Cvq.Harness.Inputs;
using Cvq.Simulation;

namespace Cvq.Harness.Runs;

/// <summary>A method with one input and one set of parameter values. Each run calls the compiled C# on a new simulator.</summary>
/// <param name="contract">The method, and the formulas to read out.</param>
/// <param name="slots">The registers of each parameter.</param>
/// <param name="values">The classical parameters and the constants.</param>
/// <param name="input">What to do to new registers before the call.</param>
/// <param name="pacing">Shared by all the experiments on one claim.</param>
internal sealed class Experiment(
    Contract contract,
    IReadOnlyList<IReadOnlyList<Slot>> slots,
    IReadOnlyDictionary<string, object> values,
    IReadOnlyList<Move> input,
    Pacing pacing)
{
    private static readonly SimulatorOptions Limits = new() { MemoryLimit = 1 << 25, WorkLimit = 3e8 };

    private readonly int preparation = slots.Sum(each => each.Count) + (2 * input.Count);

    public IReadOnlyDictionary<string, object> Values => values;

    public IReadOnlyList<Move> Input => input;

    /// <summary>Reads something off the input state, given what the names in formulas stand for.</summary>
    public T Inspect<T>(Func<Simulator, IReadOnlyDictionary<string, object>, T> read) => Start(new Chance(0), Limits, read);

    /// <summary>Runs the method, for at least <paramref name="patience"/> steps if it takes that many.</summary>
    public Shot Run(Chance chance, long patience)
    {
        var limits = Limits with { StepLimit = preparation + Math.Max(patience, pacing.StepLimit) };
        var shot = Start(chance, limits, Call);
        pacing.Record(shot);
        return shot;
    }

    private Shot Call(Simulator simulator, Dictionary<string, object> names)
    {
        long start = simulator.Steps;
        object[] arguments = [.. contract.Parameters.Select(each => names[each.Name!] is Array array ? array.Clone() : names[each.Name!])];
        Ending ending;
        try
        {
            bool returned = simulator.Run(() => contract.Method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
            ending = returned ? Ending.Returned : Ending.Aborted;
        }
        catch (StepLimitException)
        {
            ending = Ending.Unfinished;
        }

        double post = ending == Ending.Returned ? simulator.Expect(contract.Post, names) : 0;
        return double.IsNaN(post)
            ? throw new ArithmeticException("The mean of the postcondition is beyond the range of a double.")
            : new(ending, simulator.Steps - start, post, simulator.LostProbability);
    }

    private T Start<T>(Chance chance, SimulatorOptions limits, Func<Simulator, Dictionary<string, object>, T> proceed)
    {
        using var simulator = Simulator.Start(seed: 0, limits, chance);
        try
        {
            var registers = slots.SelectMany(each => each).ToDictionary(slot => slot.Name, slot => slot.Make());
            foreach (var move in input)
            {
                move.Apply(slot => registers[slot.Name]);
            }

            var names = new Dictionary<string, object>(values);
            foreach (var (parameter, own) in contract.Parameters.Zip(slots).Where(pair => !pair.First.ParameterType.IsValueType))
            {
                var array = Array.CreateInstance(own[0].Kind, own.Count);
                Array.Copy(own.Select(slot => registers[slot.Name]).ToArray(), array, own.Count);
                names[parameter.Name!] = parameter.ParameterType.IsArray ? array : array.GetValue(0)!;
            }

            return proceed(simulator, names);
        }
        finally
        {
            pacing.Charge(simulator);
        }
    }
}
