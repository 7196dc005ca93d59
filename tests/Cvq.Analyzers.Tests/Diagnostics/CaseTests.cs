using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>
/// Every method under Cases/ gets what its <c>// expect:</c> comment says: <c>proved</c>; <c>tight</c>, proved and refuted once
/// its precondition is moved by one part in a million; <c>refuted</c>; or a diagnostic, and then in quotes a part of its message.
/// A claim that is left open must have its reason so quoted, and no search may have run out on it, or a missing side condition
/// could go unseen. <c>exhausted</c> allows that, and so is no trap: it names the direct test that is. Each proof must replay
/// from its certificate.
/// </summary>
public sealed partial class CaseTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Cases");
    private static readonly ConcurrentDictionary<string, Lazy<Task<IReadOnlyList<Diagnostic>>>> Builds = new();
    private static readonly Replays Replays = new();

    public static TheoryData<string, string, string, string, int> Cases()
    {
        var cases = new TheoryData<string, string, string, string, int>();
        foreach (string file in Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            foreach (Match found in Case().Matches(File.ReadAllText(file)))
            {
                string path = Path.GetRelativePath(Folder, file);
                string Part(string name) => found.Groups[name].Value;
                cases.Add(path, Part("name"), Part("expected"), Part("reason"), Claim().Count(Part("attributes")));
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_case_gets_the_verdict_that_it_expects(string file, string method, string expected, string reason, int claims)
    {
        string source = await File.ReadAllTextAsync(Path.Combine(Folder, file));
        var found = await Diagnose(source, method);
        int proved = found.Count(each => each.Id == "CVQ0300");
        bool IsRefusedBy(string id, string remark = "") => proved == 0
            && found.Any(each => each.Id == id && Says(each, reason) && Says(each, remark))
            && found.All(each => each.Id != "CVQ0305" || id == "CVQ0305");
        bool holds = expected switch
        {
            "proved" or "tight" => proved == claims && claims > 0 && found.All(each => each.Severity != DiagnosticSeverity.Error),
            "refuted" => IsRefusedBy("CVQ0301"),
            "CVQ0302" => reason.Length > 0 && IsRefusedBy(expected, "No search ran out of steps"),
            "exhausted" => reason.Length > 0 && IsRefusedBy("CVQ0302"),
            "CVQ0305" => reason.Length > 0 && IsRefusedBy(expected),
            _ => IsRefusedBy(expected),
        };
        Assert.True(holds, $"Expected {expected} {reason}, but got: {string.Join("\n", found)}");
        Assert.All(found.Where(each => each.Id == "CVQ0300"), Replays.AssertReplays);
        if (expected == "tight")
        {
            var missed = await Diagnose(TightPre().Replace(source, Move), method);
            Assert.True(missed is [{ Id: "CVQ0301" }], $"Expected the near miss to be refuted, but got: {string.Join("\n", missed)}");
        }
    }

    private static bool Says(Diagnostic diagnostic, string text) =>
        diagnostic.GetMessage(CultureInfo.InvariantCulture).Contains(text, StringComparison.Ordinal);

    private static string Move(Match pre)
    {
        string rest = pre.Groups["rest"].Value;
        return $"{pre.Groups["start"]}{(rest.Contains("Bound.Lower") ? "1.000001" : "0.999999")}*({pre.Groups["text"]})\"{rest}";
    }

    private static async Task<IReadOnlyList<Diagnostic>> Diagnose(string source, string method) =>
    [
        .. (await Builds.GetOrAdd(source, _ => new(() => Build.DiagnoseWith(Replays.NewAnalyzer(), Snippet.Compile(source)))).Value)
            .Where(each => each.Properties[DiagnosticProperties.Method] == method),
    ];

    [GeneratedRegex(
        """// expect: (?<expected>\w+)( "(?<reason>[^"]*)")?(?<attributes>.*?)public static (partial )?\w+ (?<name>\w+)""",
        RegexOptions.Singleline)]
    private static partial Regex Case();

    [GeneratedRegex(@"\bPre\(|\bTerminates\b|\bInfiniteCost\b")]
    private static partial Regex Claim();

    [GeneratedRegex("""(?<start>// expect: tight\r?\n(.*Requires.*\n)?.*?Pre\(")(?<text>[^"]*)"(?<rest>.*)""")]
    private static partial Regex TightPre();
}
