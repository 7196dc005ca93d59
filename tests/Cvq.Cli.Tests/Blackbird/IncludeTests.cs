using Cvq.Cli.Blackbird;

namespace Cvq.Cli.Tests.Blackbird;

/// <summary>Exponential work on any of these would exhaust the budget of steps, and so fail with another message.</summary>
public sealed class IncludeTests : Bench
{
    [Theory]
    [InlineData("Rgate(1) | 0", "@ | 0", "@ | 3", "Rotate(m[3], 1);")]
    [InlineData("Rgate({r}) | 0", "@(r={r} + 1) | 0", "@(r=0) | 3", "Rotate(m[3], 30);")]
    [InlineData("Rgate(1) | {k}", "@(k={k} + 1) | {k}", "@(k=0) | 3", "Rotate(m[3], 1);")]
    [InlineData("Rgate(1) | 0", "for int j in 0:0\n    @ | 0\n@ | 0", "@ | 3", "Rotate(m[3], 1);")]
    public void A_long_chain_around_one_gate_gives_that_gate(string leaf, string link, string top, string gate) =>
        Assert.Equal(gate, Assert.Single(Chain(leaf, link, top).Split('\n'), line => line.Contains("Rotate")).Trim());

    [Theory]
    [InlineData("Rgate(1) | 0", "@ | 0\n@ | 0", "@ | 0")]
    [InlineData("Rgate({r}) | 0", "@(r=2*{r}) | 0\n@(r=2*{r} + 1) | 0", "@(r=1) | 0")]
    [InlineData("Rgate({r}) | {k}", "@(k={k}, r=2*{r}) | {k}\n@(k={k}, r=2*{r} + 1) | {k}", "@(k=1, r=1) | 0")]
    [InlineData("Rgate({n}) | 0", "for int j in 0:{n}\n    @(n={n}) | 0", "@(n=2) | 0")]
    [InlineData("float array U =\n    1\nInterferometer(U) | 0", "@ | 0\n@ | 0", "@ | 0")]
    public void A_doubling_chain_meets_the_limit_on_size(string leaf, string link, string top) => Assert.Matches(
        "passes the limit of .* after unrolling", Assert.Throws<InputException>(() => Chain(leaf, link, top)).Message);

    [Fact]
    public void A_doubling_chain_around_nothing_is_refused_where_it_starts() => Assert.Contains(
        "level0.xbb(1,1): This file holds no operations",
        Assert.Throws<InputException>(() => Chain("for int j in 0:0\n    Vac | j", "@ | 0\n@ | 0", "@ | 0")).Message);

    [Fact]
    public void Diamonds_cost_only_the_paths_that_are_applied()
    {
        Save("Rgate(1) | 0", "left0");
        Save("Rgate(2) | 0", "right0");
        for (int level = 1; level <= 28; level++)
        {
            string includes = $"include \"left{level - 1}.xbb\"\ninclude \"right{level - 1}.xbb\"\n";
            Save($"{includes}right{level - 1} | 0", $"left{level}");
            Save($"{includes}left{level - 1} | 0", $"right{level}");
        }

        Assert.Contains("Rotate(m[0], 1);", Import("include \"left28.xbb\"\nleft28 | 0"));
    }

    [Fact]
    public void An_included_file_may_name_the_outcome_of_one_that_it_includes()
    {
        Save("MeasureFock | 0", "count");
        Save("include \"count.xbb\"\ncount | 0\nfloat x = 2*q0\nRgate(x) | 1", "feed");

        Assert.Contains("Rotate(m[5], feed_x);", Import("include \"feed.xbb\"\nfeed | [4, 5]"));
    }

    [Fact]
    public void A_program_too_long_for_the_memory_is_refused_before_it_is_compiled()
    {
        var program = ImportedProgram.Read(Save("for int j in 0:1000\n    Vac | 0"), new(), default);

        program.RefuseBeyond(heapSize: 8 << 20);
        Assert.Contains("limit of 2 MB of memory", Assert.Throws<InputException>(() => program.RefuseBeyond(2 << 20)).Message);
    }

    /// <summary>Thirty links above a leaf. In each, @ stands for the file below.</summary>
    private string Chain(string leaf, string link, string top)
    {
        static string Above(int level, string body) => $"include \"level{level}.xbb\"\n{body.Replace("@", $"level{level}")}";
        Save(leaf, "level0");
        for (int level = 1; level <= 30; level++)
        {
            Save(Above(level - 1, link), $"level{level}");
        }

        return Import(Above(30, top));
    }
}
