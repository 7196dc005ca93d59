using Cvq.Harness.Runs;

namespace Cvq.Harness;

/// <summary>Why an input says nothing about a claim.</summary>
/// <param name="Reason">A clause.</param>
/// <param name="BarsPassing">Whether it may be a fault of the method, so that other inputs cannot make up for it.</param>
internal sealed record Obstacle(string Reason, bool BarsPassing = false)
{
    /// <summary>Null for an exception that no run should raise, which is left to fail the test.</summary>
    public static Obstacle? From(Exception stop, Contract contract, Experiment experiment) => stop switch
    {
        SimulationLimitException limit => new($"the state is too large to simulate {Where(limit.Cause, contract, experiment)}"),
        NotSupportedException or FormatException or ArithmeticException =>
            new($"it cannot be simulated {Where(stop.Message, contract, experiment)}"),

        // An argument may leave its domain by rounding or by overflow alone, so this does not show the claim to be false.
        ArgumentException => new($"it throws {Where(stop.Message, contract, experiment)}", BarsPassing: true),
        _ => null,
    };

    private static string Where(string cause, Contract contract, Experiment experiment) =>
        $"({Wording.Input(contract, experiment)}): {cause.TrimEnd('.')}";
}
