using System.Diagnostics;

namespace Cvq.Cli.Tests;

/// <summary>Runs the tool in a process of its own, whose heap is limited to 320 MB.</summary>
public sealed class SmallHeapTests : CommandTests
{
    private const string Entangle = """
        static void Entangle(Qubit[] c, int first, int count)
        {
            H(c[first]);
            for (int j = first + 1; j < first + count; j++) CNot(c[first], c[j]);
        }
        """;

    [Fact]
    public async Task Shots_that_do_not_fit_side_by_side_take_turns()
    {
        string path = Lab(Entangle + """[Post("X(c[0])*Z(c[1]) + 7")] static void M([Count(21)] Qubit[] c) => Entangle(c, 0, 21);""");
        var (code, text) = await RunInSmallHeap("run", path, "M", "--shots", "2");

        Assert.Matches(@"\+ 7 +7\r?\n", text);
        Assert.Equal(ExitCode.Success, code);
    }

    [Fact]
    public async Task Groups_that_fit_only_one_by_one_meet_the_limit_of_the_simulator()
    {
        string path = Lab(Entangle + """
            [Quantum] static void M([Count(500)] Qubit[] c) { for (int j = 0; j < 500; j += 20) Entangle(c, j, 20); }
            """);
        var (code, text) = await RunInSmallHeap("run", path, "M", "--shots", "2");

        Assert.Contains("The run needs more memory than is left of the 320 MB", text);
        Assert.Equal(ExitCode.BadInput, code);
    }

    [Fact]
    public async Task Too_many_shots_are_refused_with_a_number_that_fits()
    {
        var (code, text) = await RunInSmallHeap("run", Lab("[Quantum] static int M(Qubit c) => 1;"), "M", "--shots", "10000000");

        Assert.Contains("such as --shots 400000,", text);
        Assert.Equal(ExitCode.BadInput, code);
    }

    [Fact]
    public async Task Running_out_of_memory_outside_the_simulator_ends_in_a_message()
    {
        // Each constant is twice as long as the one before, and the compiler folds them all.
        var doubled = Enumerable.Range(1, 28).Select(j => $"const string S{j} = S{j - 1} + S{j - 1};");
        string path = Lab($$"""const string S0 = " "; {{string.Concat(doubled)}} [Post(S28)] static void M() { }""");
        var (code, text) = await RunInSmallHeap("verify", path);

        Assert.StartsWith("cvq: This passes the limit of 320 MB of memory", text);
        Assert.Equal(ExitCode.BadInput, code);
    }

    private static async Task<(ExitCode Code, string Text)> RunInSmallHeap(params string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Tool).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x14000000" },
        };
        using var process = Process.Start(start)!;
        string[] texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return ((ExitCode)process.ExitCode, string.Concat(texts));
    }
}
