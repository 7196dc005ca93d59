namespace Cvq.Analyzers.Tests.Incremental;

public sealed class IncrementalityTests
{
    private static readonly string[] Files =
    [
        Snippet.InClass("""
            [Pre("(q(a) + 1)^2"), Post("q(a)^2")] public static void Kick(Mode a) => Push(a, 1);
            [Pre("n(a)"), Post("n(a)")] public static void Turn(Mode a) { Fourier(a); }
            [Terminates] public static void Wait(Mode a) => Rotate(a, Settings.Angle);
            static int Unrelated() => 2;
            """),
        Snippet.InClass("""[Requires("x > 0")] static void Push(Mode a, double x) => ShiftQ(a, x); /* end */"""),
        "static class Settings { public static readonly double Angle = 0.5; static void Touch() { } }",
    ];

    // A method puts one question about its well-formedness, and one for each claim.
    [Theory]
    [InlineData(0, "=> 2", "=> 3", 0, 0)]
    [InlineData(0, "public static partial", "// Every position moves.\npublic static partial", 0, 0)]
    [InlineData(0, "{ Fourier(a); }", "{ Fourier(a); /* a quarter turn */ }", 0, 0)]
    [InlineData(0, "Pre(\"n(a)", "Pre(\"2*n(a)", 1, 1)]
    [InlineData(0, "Fourier(a)", "Skip()", 1, 2)]
    [InlineData(0, "Fourier(a);", "Fourier(a); )", 1, 0)]
    [InlineData(1, "ShiftQ(a, x)", "ShiftQ(a, 2 * x)", 2, 3)]
    [InlineData(1, "x > 0", "x >= 0", 2, 3)]
    [InlineData(1, "/* end */", "static void Push(Mode a, int x) => Skip();", 4, 2)]
    [InlineData(2, "0.5", "0.25", 4, 2)]
    [InlineData(2, "{ }", "{ Use(in Angle); static void Use(in double x) { } }", 1, 0)]
    public async Task An_edit_lowers_and_proves_again_only_what_it_affects(int file, string before, string after, int lowered, int proved)
    {
        var project = new Editing(Files);
        await project.Diagnose();
        var (loweredAtFirst, provedAtFirst) = (project.Generator.MethodsLowered, project.Analyzer.QuestionsAnswered);

        project.Replace(file, new(Files[file].IndexOf(before, StringComparison.Ordinal), before.Length), after);
        var found = await project.Diagnose();

        Assert.Equal(lowered, project.Generator.MethodsLowered - loweredAtFirst);
        Assert.Equal(proved, project.Analyzer.QuestionsAnswered - provedAtFirst);
        var fresh = new Editing(Files.Select((text, index) => index == file ? text.Replace(before, after) : text));
        Assert.Equal((await fresh.Diagnose()).Select(each => $"{each}").Order(), found.Select(each => $"{each}").Order());
        Assert.Equal(fresh.GeneratedFiles, project.GeneratedFiles);
    }

    [Fact]
    public async Task A_project_without_quantum_methods_has_nothing_lowered_proved_or_generated()
    {
        var project = new Editing([Snippet.InClass("[Obsolete] static void Turn(Mode a) => Fourier(a);")]);

        Assert.Empty(await project.Diagnose());
        Assert.Empty(project.GeneratedFiles);
        Assert.Equal((0, 0), (project.Generator.MethodsLowered, project.Analyzer.QuestionsAnswered));
    }
}
