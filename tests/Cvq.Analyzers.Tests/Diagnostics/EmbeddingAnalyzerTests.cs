using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Diagnostics;

public sealed class EmbeddingAnalyzerTests
{
    private const string Members = """
        [Pre("(q(a) + 1)^2"), Post("q(a)^2")] public static void Kick(Mode a) => Push(a, 1);
        static void Push(Mode a, double x) => ShiftQ(a, x);
        """;

    [Theory]
    [InlineData("static void Pull(Mode a, int x) => Skip();", "CVQ0300")]
    [InlineData("static void Push(Mode a, int x) => ShiftQ(a, x);", "CVQ0300")]
    [InlineData("static void Push(Mode a, int x) => ShiftQ(a, -x);", "CVQ0301 CVQ0402")]
    [InlineData("static void Push(Mode a, int x) => Console.Beep();", "CVQ0101 CVQ0402")]
    public async Task What_another_generator_adds_is_an_error_only_if_it_changes_the_IR(string added, string expected)
    {
        var found = await new Editing([Snippet.InClass(Members)], new Adding(Snippet.InClass(added))).Diagnose();

        Assert.Equal(expected, string.Join(' ', found.Select(each => each.Id).Order()));
    }

    [Theory]
    [InlineData("", "CVQ0109 CVQ0301 CVQ0402")]
    [InlineData("CVQ0109, CVQ0402", "CVQ0301")]
    public async Task A_pragma_hides_an_error_of_any_analyzer_only_by_its_id(string ids, string expected)
    {
        string members = $"{Members}\n[Harness(typeof(Tests))] public class Tests {{ }}";
        var adding = new Adding(Snippet.InClass("static void Push(Mode a, int x) => ShiftQ(a, -x);"));

        var found = await new Editing([$"#pragma warning disable {ids}\n{Snippet.InClass(members)}"], adding).Diagnose();

        Assert.Equal(expected, string.Join(' ', found.Select(each => each.Id).Order()));
    }

    private sealed class Adding(string source) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => output.AddSource("Added.cs", source));
    }
}
