using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>
/// Every method under Cases/ gets what its <c>// expect:</c> comment says: <c>proved</c>; <c>tight</c>, proved and refuted once
/// its precondition is moved by one part in a million; <c>refuted</c>; <c>rejected</c>, refuted or undecided; or a diagnostic.
/// </summary>
public sealed partial class CaseTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Cases");
    private static readonly ConcurrentDictionary<string, Lazy<Task<IReadOnlyList<Diagnostic>>>> Builds = new();

    public static TheoryData<string, string, string, int> Cases()
    {
        var cases = new TheoryData<string, string, string, int>();
        foreach (string file in Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            foreach (Match found in Case().Matches(File.ReadAllText(file)))
            {
                string path = Path.GetRelativePath(Folder, file);
                cases.Add(
                    path, found.Groups["name"].Value, found.Groups["expected"].Value, Claim().Count(found.Groups["attributes"].Value));
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_case_gets_the_verdict_that_it_expects(string file, string method, string expected, int claims)
    {
        string source = await File.ReadAllTextAsync(Path.Combine(Folder, file));
        var found = await Diagnose(source, method);
        string[] ids = [.. found.Select(each => each.Id)];
        int proved = ids.Count(id => id == "CVQ0300");
        bool holds = expected switch
        {
            "proved" or "tight" => proved == claims && claims > 0 && found.All(each => each.Severity != DiagnosticSeverity.Error),
            "rejected" => proved == 0 && ids.Any(id => id is "CVQ0301" or "CVQ0302" or "CVQ0303" or "CVQ0305"),
            _ => proved == 0 && ids.Contains(expected == "refuted" ? "CVQ0301" : expected),
        };
        Assert.True(holds, $"Expected {expected}, but got: {string.Join("\n", found)}");
        if (expected == "tight")
        {
            var missed = await Diagnose(TightPre().Replace(source, Move), method);
            Assert.True(missed is [{ Id: "CVQ0301" }], $"Expected the near miss to be refuted, but got: {string.Join("\n", missed)}");
        }
    }

    private static string Move(Match pre)
    {
        string rest = pre.Groups["rest"].Value;
        return $"{pre.Groups["start"]}{(rest.Contains("Bound.Lower") ? "1.000001" : "0.999999")}*({pre.Groups["text"]})\"{rest}";
    }

    private static async Task<IReadOnlyList<Diagnostic>> Diagnose(string source, string method) =>
    [
        .. (await Builds.GetOrAdd(source, _ => new(() => Build.Diagnose(source))).Value)
            .Where(each => each.Properties[DiagnosticProperties.Method] == method),
    ];

    [GeneratedRegex(@"// expect: (?<expected>\w+)(?<attributes>.*?)public static (partial )?\w+ (?<name>\w+)", RegexOptions.Singleline)]
    private static partial Regex Case();

    [GeneratedRegex(@"\bPre\(|\bTerminates\b|\bInfiniteCost\b")]
    private static partial Regex Claim();

    [GeneratedRegex("""(?<start>// expect: tight\r?\n(.*Requires.*\n)?.*?Pre\(")(?<text>[^"]*)"(?<rest>.*)""")]
    private static partial Regex TightPre();
}
