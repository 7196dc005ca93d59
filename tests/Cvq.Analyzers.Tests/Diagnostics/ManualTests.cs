using System.Text.RegularExpressions;
using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>The manual has an entry where each help link points, and its examples do what it says.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> Ids => [.. Descriptors.All.Select(descriptor => descriptor.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_first_example_of_an_entry_gives_its_diagnostic_and_the_second_builds_clean(string id)
    {
        string manual = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "diagnostics.md"));
        string entry = Assert.Single(manual.Split("\n## "), section => section.StartsWith(id, StringComparison.Ordinal));
        var examples = Example().Matches(entry).Select(match => Snippet.InClass(match.Groups[1].Value)).ToList();
        if (id == Descriptors.InternalFault.Id)
        {
            Assert.Empty(examples);
            return;
        }

        Assert.Contains(await Build.Diagnose(examples[0]), each => each.Id == id);
        Assert.DoesNotContain(await Build.Diagnose(examples[^1]), each => each.Severity != DiagnosticSeverity.Info);
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
