using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Cvq.Package.Tests;

/// <summary>A false contract builds without a word only where its diagnostic is silenced by its id.</summary>
[Collection(nameof(Consumers))]
public partial class SilenceTests(Consumers consumers)
{
    private const string False = """[Pre("0.49"), Post("q(a)^2")] public static void Cool(Mode a) => Reset(a);""";
    private const string True = """[Pre("0.5"), Post("q(a)^2")] public static void Cool(Mode a) => Reset(a);""";
    private const string Open = """[Post("q(a)^2")] public static void Cool(Mode a) => Reset(a);""";
    private const string Blanket = "dotnet_analyzer_diagnostic.severity";
    private const string Category = "dotnet_analyzer_diagnostic.category-Cvq.severity";
    private const string ById = "dotnet_diagnostic.CVQ0301.severity";
    private const string Disable = "#pragma warning disable";
    private const string Suppress = """[System.Diagnostics.CodeAnalysis.SuppressMessage("Cvq", "CVQ0301")]""";

    [Fact]
    public async Task Only_a_setting_that_names_an_id_changes_its_severity_also_where_Cvq_comes_through_a_reference()
    {
        (string File, string Setting, string Members, string Expected)[] cases =
        [
            ("Global", "", False, "error CVQ0301"),
            ("None", $"{Blanket} = none", False, "error CVQ0301"),
            ("Silent", $"{Category} = silent", False, "error CVQ0301"),
            ("Proved", $"{Blanket} = error", True, "note CVQ0300"),
            ("Inferred", $"{Category} = warning", Open, "note CVQ0304"),
            ("Generated", "generated_code = true", False, "error CVQ0301"),
            ("Bare", "", $"{Disable}\n{False}", "error CVQ0301"),
            ("Restored", "", $"{Disable} CVQ0301\n#pragma warning restore\n{Disable}\n{False}", "error CVQ0301"),
            ("Named", $"{ById} = none", False, ""),
            ("Regraded", $"{ById} = suggestion", False, "note CVQ0301"),
            ("Pragma", "", $"{Disable} CVQ0301\n{False}", ""),
            ("Attribute", "", Suppress + False, ""),
            ("BareAndNamed", $"{ById} = none", $"{Disable}\n{False}", ""),
            ("BareAndPragma", "", $"{Disable} CVQ0301\n{Disable}\n{False}", ""),
            ("BareAndAttribute", "", $"{Disable}\n{Suppress}{False}", ""),
        ];
        consumers.Write("Carrier", "");
        consumers.Write("Graded", "", reference: "Carrier");
        consumers.WriteFile("Graded/.globalconfig", $"{Blanket} = suggestion");
        consumers.WriteFile("Graded/.editorconfig", string.Concat(cases.Select(each => $"[{each.File}.cs]\n{each.Setting}\n")));
        foreach (var (file, _, members, _) in cases)
        {
            consumers.WriteFile($"Graded/{file}.cs", $"using Cvq;\nusing static Cvq.Ops;\nstatic class {file}Lab\n{{\n{members}\n}}");
        }

        var (code, log) = await consumers.Build("Graded", "-p:TreatWarningsAsErrors=true", "-p:ErrorLog=log.sarif%2Cversion=2.1");

        var reported = JsonNode.Parse(consumers.Read("Graded/log.sarif"))!["runs"]![0]!["results"]!.AsArray()
            .Where(result => result!["suppressions"] is null && $"{result["ruleId"]}".StartsWith("CVQ", StringComparison.Ordinal))
            .ToLookup(
                result => Path.GetFileNameWithoutExtension($"{result!["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]}"),
                result => $"{result!["level"]} {result["ruleId"]}");
        Assert.Equal(
            cases.Select(each => $"{each.File}: {each.Expected}"),
            cases.Select(each => $"{each.File}: {string.Concat(reported[each.File])}"));
        Assert.True(code != 0, log);
    }

    [Fact]
    public void Every_diagnostic_in_the_manual_is_out_of_reach_of_blanket_severities()
    {
        // MSBuild gives CVQ0401, so no severity applies to it.
        var documented = File.ReadLines(Consumers.InRepository("docs/diagnostics.md"))
            .Where(line => line.StartsWith("## CVQ", StringComparison.Ordinal) && line != "## CVQ0401")
            .Select(line => $"dotnet_diagnostic.{line[3..]}.severity")
            .ToList();
        var named = File.ReadLines(Consumers.InRepository("build/Cvq.globalconfig")).Select(line => line.Split(' ')[0]);

        Assert.NotEmpty(documented);
        Assert.Empty(documented.Except(named));
    }

    [Fact]
    public async Task What_silenced_one_build_does_not_silence_the_next()
    {
        const string Rules = """<Rules AnalyzerId="Cvq.Analyzers" RuleNamespace="Cvq"><Rule Id="CVQ0301" Action="None" /></Rules>""";
        consumers.Write("Again", False);
        await Passes("Again", "-p:NoWarn=CVQ0301");
        await IsRefuted("Again");

        consumers.WriteFile("Again/.globalconfig", $"{ById} = none");
        await Passes("Again");
        File.Delete(consumers.PathOf("Again/.globalconfig"));
        await IsRefuted("Again");

        consumers.WriteFile("Again/rules/Outer.ruleset", RuleSet("""<Include Path="Inner.ruleset" Action="Default" />"""));
        consumers.WriteFile("Again/rules/Inner.ruleset", RuleSet(Rules));
        await Passes("Again", "-p:CodeAnalysisRuleSet=rules/Outer.ruleset");
        consumers.WriteFile("Again/rules/Inner.ruleset", RuleSet(""));
        await IsRefuted("Again", "-p:CodeAnalysisRuleSet=rules/Outer.ruleset");
    }

    [Fact]
    public async Task A_build_for_Run_Tests_proves_the_contracts_or_says_that_it_did_not()
    {
        const string Implicit = "-p:IsImplicitlyTriggeredBuild=true";
        consumers.Write("Implicit", False);
        await IsRefuted("Implicit", Implicit);

        // As an error, the warning ends the build before the SDK has noted that it skipped analyzers.
        var (_, log) = await Compile("Implicit", Implicit, "-p:OptimizeImplicitlyTriggeredBuild=true", "-warnaserror");
        Assert.Matches(SaysUnchecked(), log);
        await IsRefuted("Implicit");
    }

    private static string RuleSet(string content) => $"""<RuleSet Name="Lab" ToolsVersion="17.0">{content}</RuleSet>""";

    [GeneratedRegex("error CVQ0401: .* because OptimizeImplicitlyTriggeredBuild is true")]
    private static partial Regex SaysUnchecked();

    private Task<(int Code, string Log)> Compile(string name, params string[] options) =>
        consumers.Build(name, Directory.Exists(consumers.PathOf($"{name}/obj")) ? ["--no-restore", .. options] : options);

    private async Task Passes(string name, params string[] options)
    {
        var (code, log) = await Compile(name, options);
        Assert.True(code == 0 && !log.Contains("CVQ"), log);
    }

    private async Task IsRefuted(string name, params string[] options)
    {
        var (code, log) = await Compile(name, options);
        Assert.True(code != 0 && log.Contains("error CVQ0301"), log);
    }
}
