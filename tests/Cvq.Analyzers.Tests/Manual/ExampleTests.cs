using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Tests.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Manual;

public sealed class ExampleTests
{
    public static TheoryData<string> Ids =>
        [.. Descriptors.All.Select(descriptor => descriptor.Id).Except([Descriptors.InternalFault.Id, Descriptors.StaleCallee.Id])];

    public static TheoryData<string, int> Examples()
    {
        var examples = new TheoryData<string, int>();
        foreach (string page in Page.All)
        {
            foreach (var example in Example.In(page).Where(example => !Ids.Contains<string?>(example.Opens?.ToUpperInvariant())))
            {
                examples.Add(page, example.Line);
            }
        }

        return examples;
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_builds_clean_or_gives_the_messages_that_are_quoted_after_it(string page, int line)
    {
        var example = Example.In(page).Single(each => each.Line == line);
        var found = await Build.Diagnose(example.Compile());
        var shown = found.Where(each => example.Quote is null ? each.Severity != DiagnosticSeverity.Info : each.Id != "CVQ0300");
        string messages = string.Join(' ', shown.Select(each => Format(example.FileName, each)));
        bool isAsQuoted = example.Quote is [.. var start, '…']
            ? messages.StartsWith(start, StringComparison.Ordinal)
            : messages == (example.Quote ?? "");
        Assert.True(isAsQuoted, $"The build says: {messages}");
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_first_example_of_a_diagnostic_gives_it(string id)
    {
        var example = Assert.Single(Example.In("docs/diagnostics.md"), each => id.Equals(each.Opens, StringComparison.OrdinalIgnoreCase));
        Assert.Contains(await Build.Diagnose(example.Compile()), each => each.Id == id);
    }

    [Fact]
    public void The_tutorial_starts_from_the_file_that_the_template_makes() => Assert.Equal(
        File.ReadAllText(Page.PathOf("templates/cvq/My.Cvq-Lab/Teleporter.cs")).Replace("My.Cvq_Lab", "MyLab").TrimEnd(),
        Example.In("docs/tutorial.md").First().Code,
        ignoreLineEndingDifferences: true);

    /// <summary>As a build prints an error, and as <c>cvq verify</c> prints the rest.</summary>
    private static string Format(string? file, Diagnostic diagnostic)
    {
        var start = diagnostic.Location.GetLineSpan().StartLinePosition;
        string severity = diagnostic.Severity == DiagnosticSeverity.Error ? "error " : "";
        string message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        return $"{file}({start.Line + 1},{start.Character + 1}): {severity}{diagnostic.Id}: {message}";
    }
}
