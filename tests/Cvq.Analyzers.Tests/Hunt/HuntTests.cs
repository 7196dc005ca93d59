using System.Globalization;
using Cvq.Analyzers.Tests.Hunt.Hunters;
using Cvq.Search.Driver;
using Cvq.Syntax.Programs.Text;
using Xunit.Abstractions;

namespace Cvq.Analyzers.Tests.Hunt;

public class HuntTests(ITestOutputHelper output)
{
    [Fact]
    public void No_verdict_on_a_random_program_contradicts_the_simulator() =>
        Hunt(new SimulatorHunter(), usualSeeds: 250);

    [Fact]
    public void No_verdict_with_parameters_fails_at_a_corner_of_their_range() =>
        Hunt(new ParameterHunter(), usualSeeds: 30);

    [Fact]
    public void No_verdict_rests_on_a_formula_that_is_wrong_or_undefined_at_a_corner() =>
        Hunt(new FormulaHunter(), usualSeeds: 100);

    [Fact]
    public void No_verdict_is_reversed_by_renaming_reordering_or_padding() => Hunt(new VariantHunter(), usualSeeds: 50);

    [Fact]
    public void No_verdict_is_made_false_by_a_written_invariant() => Hunt(new InvariantHunter(), usualSeeds: 40);

    [Fact]
    public void No_verdict_rests_on_a_fast_path_that_contradicts_the_plain_one() =>
        Hunt(new FastPathHunter(), usualSeeds: 110);

    [Fact]
    public void No_verdict_bounds_a_mean_that_diverges() => Hunt(new DivergenceHunter(), usualSeeds: 60);

    [Theory]
    [InlineData("(bind (x) Test () ((== (label c) 0)))", FindingKind.Proved)]
    [InlineData("(bind (x) Test (c) ((== (label c) 0)))", FindingKind.Proved)]
    [InlineData("(skip)", FindingKind.Refuted)]
    public void A_test_disturbs_the_register_that_it_asks_about_whichever_it_lists(string step, FindingKind verdict)
    {
        var routine = IrReader.Read("cvq-ir 1 (qubit c) (boolean x) "
            + $"(routine R (parameters (register c c)) (requires) (sequence (skip) {step}) (results))");
        var subject = new Subject(routine, routine.Parameters);
        Assert.Equal(verdict, subject.Decide(new Assertion.Upper("1", "1 + X(c)", Cost: 0)).Kind);
    }

    [Fact]
    public void Damaged_IR_is_refused_or_gets_a_finding_and_never_crashes_the_verifier()
    {
        int read = 0;
        Assert.All(
            Enumerable.Range(0, 3000).Select(DamagedIr.Write), text => read += DamagedIr.Verify(text) is null ? 0 : 1);
        Assert.InRange(read, 300, 2700);
    }

    /// <summary>The environment variable CVQ_HUNT gives a number of seeds, or a range such as 500..600.</summary>
    private static (int First, int End) Seeds(int usual)
    {
        string? asked = Environment.GetEnvironmentVariable("CVQ_HUNT");
        int[] ends = asked is null
            ? [usual]
            : [.. asked.Split("..").Select(end => int.Parse(end, CultureInfo.InvariantCulture))];
        return (ends.Length > 1 ? ends[0] : 0, ends[^1]);
    }

    private void Hunt(Hunter hunter, int usualSeeds)
    {
        var ((first, end), score) = (Seeds(usualSeeds), hunter.Score);
        for (int seed = first; seed < end; seed++)
        {
            hunter.Try(seed);
        }

        output.WriteLine($"{hunter.GetType().Name}, seeds {first}..{end}\n{score}");
        Assert.True(score.Faults.Count == 0, string.Join("\n\n", score.Faults));

        // A hunt must not pass idle. A few seeds, run to look at one fault, may decide nothing.
        if (end - first >= usualSeeds)
        {
            Assert.InRange(score.Total.Made, end - first, int.MaxValue);
            Assert.InRange(score.Total.Decided, score.Total.Made / 3, score.Total.Made);
            Assert.All(score.Rows, row => Assert.True(row.Value.Decided > 0, $"Nothing was decided of: {row.Key}"));
        }
    }
}
