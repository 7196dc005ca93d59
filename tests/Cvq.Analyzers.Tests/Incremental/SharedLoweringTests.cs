namespace Cvq.Analyzers.Tests.Incremental;

public sealed class SharedLoweringTests
{
    // Each method but the first has a finding with a span of its own kind. Those beside an edit are parsed again, so some are spare.
    private static readonly string[] Files =
    [
        Snippet.InClass("""
            [Pre("n(a)"), Post("n(a)")] static void First(Mode a) { Fourier(a); }
            static void Spare() { }
            [Pre("n(a) + nonsense"), Post("n(a)")] static void InFormula(Mode a) { }
            [Quantum] static void InRegister(Mode a) => Sum(a, a);
            [Quantum] static void InArgument(Mode a) => Loss(a, 2);
            [Quantum] static void InCallee(Mode a) => Refused(a);
            [Pre("q(a)^2"), Post("q(a)^2")] static void Caller(Mode a) => Push(a, 1);
            [Post("q(a)^2")] static partial void Split(Mode a, double x);
            static void Last() { }
            static void Refused(Mode a) { lock (a) { } }
            """),
        Snippet.InClass("""
            static void Push(Mode a, double x) => ShiftQ(a, x);
            static void Between() { }
            [Requires("x > 0")] static partial void Split(Mode a, double x) { Homodyne(a, x); }
            """),
    ];

    [Theory]
    [InlineData(0, "Fourier(a);", "Fourier(a);\n\nSkip();", "Caller InArgument InFormula InRegister")]
    [InlineData(1, "ShiftQ(a, x)", "Skip()", "First InArgument InFormula InRegister")]
    [InlineData(1, "x > 0", "x >= 0", "Caller First InArgument InFormula InRegister")]
    [InlineData(1, "static void Between() { }", "static void Push(Mode a, int x) { }", "")]
    public async Task What_an_edit_leaves_alone_is_not_lowered_again_and_its_findings_move_with_it(
        int file, string before, string after, string kept)
    {
        var project = new Editing(Files);
        await project.Diagnose();
        var earlier = project.Routines();

        project.Replace(file, new(Files[file].IndexOf(before, StringComparison.Ordinal), before.Length), after);
        var found = await project.Diagnose();

        var same = project.Routines().Where(each => each.Value is not null && ReferenceEquals(each.Value, earlier[each.Key]));
        Assert.Equal(kept, string.Join(' ', same.Select(each => each.Key).Order(StringComparer.Ordinal)));
        var fresh = new Editing(Files.Select((text, index) => index == file ? text.Replace(before, after) : text));
        Assert.Equal(
            (await fresh.Diagnose()).Select(each => $"{each.Location.SourceSpan} {each}").Order(),
            found.Select(each => $"{each.Location.SourceSpan} {each}").Order());
        Assert.Equal(fresh.GeneratedFiles, project.GeneratedFiles);
    }
}
