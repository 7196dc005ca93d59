using System.Globalization;
using System.Text.RegularExpressions;
using Cvq.Cli.Running;

namespace Cvq.Cli.Tests.Running;

public sealed class RunCommandTests : CommandTests
{
    private const string Squeezer = """
        [Requires("r >= 0"), Post("n(a)")] public static void F(Mode a, double r, int times = 1, bool twice = false) => Squeeze(a, r);
        """;

    [Fact]
    public async Task The_postcondition_is_the_mean_that_is_printed_by_default()
    {
        string output = await Shots(Squeezer, "--set", "r=2");

        Assert.Contains("  n(a)   13.15412\n  steps  1\n", output);
        Assert.EndsWith("Truncation lost no probability.\n", output);
    }

    [Fact]
    public async Task Values_are_formulas_and_registers_take_input_states() => Assert.Contains(
        "  q(m[1])  -2\n",
        await Shots(
            "[Quantum] static void F([Count(2)] Mode[] m, double theta) => Rotate(m[1], theta);",
            "--set", "theta=pi", "--set", "m[1]=Coherent(sqrt(2), 0)", "--expect", "q(m[1])"));

    [Fact]
    public async Task A_returned_quadrature_has_its_mean_within_the_standard_error_and_a_histogram()
    {
        string output = await Shots("[Quantum] static double F(Mode a) { ShiftQ(a, 3); return MeasureQ(a); }");

        var mean = Regex.Match(output, @"result +(\S+) ± (\S+)").Groups;
        Assert.InRange(Number(mean[1]), 2.8, 3.2);
        Assert.InRange(Number(mean[2]), 0.04, 0.06);
        Assert.Equal(200, Regex.Matches(output, @"\) +(\d+) +\S+%").Sum(bar => Number(bar.Groups[1])));
    }

    [Fact]
    public async Task Discrete_outcomes_are_counted_together()
    {
        string output = await Shots("[Quantum] static void F(Qubit a, Qubit b) { H(a); CNot(a, b); Measure(a); Measure(b); }");

        Assert.Matches(@"\nMeasure\(a\), Measure\(b\)\n  0 0 .*\n  1 1 .*\n\n", output);
    }

    [Fact]
    public async Task The_seed_decides_the_outcomes()
    {
        const string Noise = "[Quantum] static void F(Mode a) => Heterodyne(a);";
        string first = await Shots(Noise, "--seed", "7");

        Assert.Equal(first, await Shots(Noise, "--seed", "7"));
        Assert.NotEqual(first, (await Shots(Noise, "--seed", "8")).Replace("seed 8", "seed 7"));
    }

    [Fact]
    public async Task Aborted_shots_are_counted() =>
        Assert.Contains("200 of the shots aborted", await Shots("[Quantum] static int F(Mode a) { Abort(); return Measure(a); }"));

    [Theory]
    [InlineData("'r' needs a value")]
    [InlineData("requires r >= 0", "--set", "r=-1")]
    [InlineData("Did you mean 'times'?", "--set", "tims=1")]
    [InlineData("needs a name and a value", "--set", "r")]
    [InlineData("set twice", "--set", "r=1", "--set", "r=2")]
    [InlineData("0.5", "--set", "r=0,5")]
    [InlineData("whole number", "--set", "r=1", "--set", "times=1.5")]
    [InlineData("true or false", "--set", "r=1", "--set", "twice=2")]
    [InlineData("takes a label or a state", "--set", "r=1", "--set", "a=Coherent(1)")]
    [InlineData("'--expect n(b)' has no value", "--set", "r=1", "--expect", "n(b)")]
    [InlineData("--shots must be", "--shots", "0")]
    public Task Bad_settings_are_refused_with_the_cause(string message, params string[] options) =>
        AssertRefused(message, ["run", Lab(Squeezer), "F", .. options]);

    [Fact]
    public Task Overloads_must_be_told_apart() =>
        AssertRefused(
            "Lab.F(Mode); Lab.F(Qubit)", "run", Lab("[Quantum] static void F(Mode a) { } [Quantum] static void F(Qubit a) { }"), "F");

    [Theory]
    [InlineData("2.0 ± 1.0", 1.0, 3.0)]
    [InlineData("1.2350 ± 0.0050", 1.23, 1.24)]
    [InlineData("0.25", 0.25)]
    [InlineData("0", -1e-17, 1e-18)]
    public void A_mean_is_written_to_the_second_digit_of_its_error(string expected, params double[] samples) =>
        Assert.Equal(expected, RunText.Mean(samples));

    private static double Number(Group text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    private async Task<string> Shots(string member, params string[] options)
    {
        var (code, output, error) = await Run(["run", Lab(member), "F", "--shots", "200", .. options]);
        Assert.True(code == ExitCode.Success, error);
        return output;
    }
}
