using System.IO.Compression;
using System.Xml.Linq;

namespace Cvq.Package.Tests;

[Collection(nameof(Consumers))]
public class PackageTests(Consumers consumers)
{
    private const string GkpRound = """
        [Requires("sigma > 0")]
        [Pre("mean(q(a)^2, Gkp(0.4, 0.4)) + sigma^2"), Post("q(s)^2")]
        public static void Correct(Mode s, Mode a, double sigma)
        {
            Prepare(a, State.Gkp(0.4, 0.4));
            Sum(s, a);
            ShiftQ(s, -Homodyne(a, sigma));
        }
        """;

    [Fact]
    public void The_package_depends_only_on_MathNet_and_shows_user_code_only_the_library()
    {
        using var package = ZipFile.OpenRead(consumers.Package);
        using var manifest = package.GetEntry("Cvq.nuspec")!.Open();

        var dependency = Assert.Single(XDocument.Load(manifest).Descendants(), element => element.Name.LocalName == "dependency");
        Assert.Equal("MathNet.Numerics", dependency.Attribute("id")?.Value);
        Assert.Equal(
            [
                "analyzers/dotnet/cs/Cvq.Algebra.dll",
                "analyzers/dotnet/cs/Cvq.Analyzers.dll",
                "analyzers/dotnet/cs/Cvq.CodeFixes.dll",
                "analyzers/dotnet/cs/Cvq.Kernel.dll",
                "analyzers/dotnet/cs/Cvq.Search.dll",
                "analyzers/dotnet/cs/Cvq.Syntax.dll",
                "analyzers/dotnet/cs/MathNet.Numerics.dll",
                "lib/net8.0/Cvq.Syntax.dll",
                "lib/net8.0/Cvq.dll",
                "ref/net8.0/Cvq.dll",
            ],
            package.Entries.Select(entry => entry.FullName).Where(name => Path.GetExtension(name) == ".dll").Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task A_true_contract_builds_and_a_referenced_method_is_proved_through_its_IR()
    {
        const string Caller = """[Pre("2.76865"), Post("q(s)^2")] public static void Run(Mode s) => Library.Correct(s, new Mode(), 0.1);""";
        consumers.Write("Library", GkpRound);
        consumers.Write("Application", Caller, reference: "Library");
        var (code, log) = await consumers.Build("Application", "-warnaserror");
        Assert.True(code == 0, log);

        // Only the callee's body changes, and its own contract becomes one that the new body meets.
        consumers.Write("Library", GkpRound.Replace("+ sigma^2", "+ 4*sigma^2").Replace("(a, sigma)", "(a, 2 * sigma)"));
        (code, log) = await consumers.Build("Application", "--no-restore");
        Assert.Matches(@"Application\.cs\(5,\d+\): error CVQ0301", log);
        Assert.NotEqual(0, code);
    }

    [Fact]
    public async Task A_false_contract_builds_only_without_analyzers_and_then_with_a_warning()
    {
        consumers.Write("Wrong", GkpRound.Replace("-Homodyne", "Homodyne"));
        var (code, log) = await consumers.Build("Wrong", "-p:RunAnalyzers=false");
        Assert.Contains("warning CVQ0401", log);
        Assert.Equal(0, code);

        (code, log) = await consumers.Build("Wrong", "--no-restore", "-p:RunAnalyzers=false", "-warnaserror");
        Assert.True(code == 0, $"A build that is up to date should not warn.\n{log}");

        (code, log) = await consumers.Build("Wrong", "--no-restore");
        Assert.Contains("error CVQ0301", log);
        Assert.NotEqual(0, code);
    }

    [Fact]
    public async Task The_installed_tool_verifies_explains_and_runs()
    {
        await consumers.InstallTool();
        consumers.Write("Round", GkpRound);

        var (code, log) = await consumers.Cvq("verify", "Round", "--html", "Round.html");
        Assert.Matches("^proved .* Round.Correct", log);
        Assert.Contains("<math", consumers.Read("Round.html"));
        Assert.Equal(0, code);

        (code, log) = await consumers.Cvq("explain", "Round/Round.cs", "Correct");
        Assert.Contains("Unitary  Sum(s, a)", log);
        Assert.Equal(0, code);

        (code, log) = await consumers.Cvq("run", "Round/Round.cs", "Correct", "--set", "sigma=0.1", "--shots", "20");
        Assert.Matches(@"q\(s\)\^2 +\d", log);
        Assert.Equal(0, code);
    }

    [Theory]
    [InlineData("Second", "xunit", "2.9.3")]
    [InlineData("Third", "xunit.v3", "3.2.2")]
    public async Task A_harness_passes_fails_and_skips_in_each_version_of_xunit(string name, string xunit, string version)
    {
        consumers.Write("Claims", """
            private const double Kept = 0.5;
            [Pre("Kept*n(a)"), Post("n(a)")] private static void True(Mode a) => Loss(a, Kept);
            [Pre("n(a)/4", Check = Check.Harness), Post("n(a)")] internal static void False(Mode a) => Loss(a, Kept);
            [Pre("inf", Cost = 1)] public static void Vacuous(Mode a) => Skip();
            """);
        consumers.WriteHarness(name, "Claims", xunit, version);

        var results = (await consumers.Test(name)).Descendants().Where(element => element.Name.LocalName == "UnitTestResult")
            .ToDictionary(result => $"{result.Attribute("testName")!.Value} {result.Attribute("outcome")!.Value}", result => result.Value);

        Assert.Equal(["Tests.False Failed", "Tests.True Passed", "Tests.Vacuous NotExecuted"], results.Keys.Order());
        Assert.Contains("CVQ_SEED=", results["Tests.False Failed"]);
        Assert.Contains("the precondition is infinite", results["Tests.Vacuous NotExecuted"]);
    }
}
