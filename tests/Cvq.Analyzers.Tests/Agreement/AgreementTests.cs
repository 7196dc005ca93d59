using Xunit.Abstractions;

namespace Cvq.Analyzers.Tests.Agreement;

/// <summary>The prover's wp against the simulator's mean, on seeded random programs and inputs.</summary>
public class AgreementTests(ITestOutputHelper output)
{
    private const int Wanted = 2, Attempts = 24, Shots = 600;

    public static TheoryData<string> Calls => [.. Repertoire.All.Select(callable => callable.ToString())];

    [Theory]
    [MemberData(nameof(Calls))]
    public void The_prover_and_the_simulator_agree_on_programs_that_call(string call)
    {
        var focus = Repertoire.All.Single(callable => callable.ToString() == call);
        var random = new Random(call.Aggregate(0, (hash, letter) => unchecked((31 * hash) + letter)));
        int compared = 0, written = 0;
        for (; written < Attempts && compared < Wanted; written++)
        {
            // The first program has the call alone, where no later step can erase what it did.
            var program = ProgramWriter.Write(focus, others: compared == 0 ? 0 : 2, random);
            var compiled = new CompiledProgram(program);
            if (compiled.Prove() is { } proved && compiled.Simulate(Shots) is { } simulated)
            {
                Assert.True(
                    Math.Abs(proved - simulated.Mean) <= simulated.Margin, $"wp is {proved}, not {simulated}:\n{program.Members("wp")}");
                compared++;
            }
        }

        string tally = $"{call}: {compared} of {Wanted} comparisons were made, from {written} programs.";
        output.WriteLine(tally);
        Assert.True(2 * compared > Wanted, $"Too few programs could be both proved and simulated. {tally}");
    }
}
