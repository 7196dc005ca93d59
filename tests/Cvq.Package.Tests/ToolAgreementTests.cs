using System.Text.RegularExpressions;

namespace Cvq.Package.Tests;

/// <summary>The installed tool judges the program that a build compiles. Nothing is built beforehand.</summary>
[Collection(nameof(Consumers))]
public partial class ToolAgreementTests(Consumers consumers) : IAsyncLifetime
{
    private const string Halves = """[Pre("n(a)/2"), Post("n(a)")] public static void""";

    private static readonly string Newest = $"net{Environment.Version.Major}.0";

    private static readonly string TwoFrameworks =
        $"<PropertyGroup><TargetFramework /><TargetFrameworks>net8.0;{Newest}</TargetFrameworks></PropertyGroup>";

    public Task InitializeAsync() => consumers.InstallTool();

    public Task DisposeAsync() => Task.CompletedTask;

    [Fact]
    public async Task Each_target_framework_is_judged_with_the_reference_that_its_build_chooses()
    {
        consumers.Write("Fibre", "#if NET8_0\n[Quantum] public static void Pass(Mode a) => Loss(a, 0.5);\n"
            + "#else\n[Quantum] public static void Pass(Mode a) => Loss(a, 0.9);\n#endif");
        consumers.Extend("Fibre", TwoFrameworks);
        consumers.Write("Link", $"{Halves} Far(Mode a) => Fibre.Pass(a);\n{Halves} Near(Mode a) => Loss(a, 0.5);", reference: "Fibre");
        consumers.Extend("Link", TwoFrameworks);

        Assert.Equal(
            ["proved Link.Far [net8.0]", $"refuted Link.Far [{Newest}]", "proved Link.Near"], await Verdicts("Link", exitCode: 1));
    }

    [Fact]
    public async Task A_false_contract_in_a_referenced_project_is_not_listed_and_stops_nothing()
    {
        consumers.Write("Leaky", $"{Halves} Pass(Mode a) => Loss(a, 0.9);");
        consumers.Write("Damped", $"{Halves} Use(Mode a) {{ Leaky.Pass(a); Loss(a, 0.5); }}", reference: "Leaky");

        Assert.Equal(["proved Damped.Use"], await Verdicts("Damped", exitCode: 0));
    }

    [Fact]
    public async Task A_solution_is_judged_in_its_configurations_and_without_the_projects_that_it_excludes()
    {
        consumers.Write("Tuned", $"#if DEBUG\n{Halves} Debug(Mode a) => Skip();\n#elif NET8_0\n"
            + "[Quantum] public static void Pass(Mode a) => Loss(a, 0.5);\n#endif");
        consumers.Extend("Tuned", TwoFrameworks);
        consumers.Write("Pinned", "", reference: "Tuned");
        consumers.WriteFile(
            "Pinned/Pinned.cs", $"extern alias old;\nusing Cvq;\nstatic class Pinned {{ {Halves} Use(Mode a) => old::Tuned.Pass(a); }}");
        consumers.Extend("Pinned", """
            <ItemGroup>
              <ProjectReference Update="../Tuned/Tuned.csproj" SetTargetFramework="TargetFramework=net8.0" Aliases="old" />
            </ItemGroup>
            """);
        consumers.Write("Draft", "not C#");
        consumers.WriteFile("Basic/Basic.vbproj", $"""
            <Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>{Newest}</TargetFramework></PropertyGroup></Project>
            """);
        consumers.WriteFile("Bench.slnx", """
            <Solution>
              <Project Path="Pinned/Pinned.csproj" />
              <Project Path="Tuned/Tuned.csproj"><BuildType Project="Release" /></Project>
              <Project Path="Draft/Draft.csproj"><Build Project="false" /></Project>
              <Project Path="Basic/Basic.vbproj" />
            </Solution>
            """);

        Assert.Equal(["proved Pinned.Use"], await Verdicts("Bench.slnx", exitCode: 0));
    }

    [Fact]
    public async Task A_generator_is_built_and_run_and_one_that_does_not_load_is_an_error()
    {
        consumers.WriteFile("Maker/Maker.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>{Newest}</TargetFramework></PropertyGroup>
              <ItemGroup><Reference Include="$(MSBuildToolsPath)/Roslyn/bincore/Microsoft.CodeAnalysis.dll" Private="false" /></ItemGroup>
            </Project>
            """);
        consumers.WriteFile("Maker/Maker.cs", """
            using Microsoft.CodeAnalysis;
            [Generator]
            public class Maker : IIncrementalGenerator
            {
                public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
                    context.AdditionalTextsProvider, (output, file) => output.AddSource("Made", file.GetText().ToString()));
            }
            """);
        consumers.Write("Made", """
            [Quantum] public static void Kick(Mode a) => Push(a, 1);
            static void Push(Mode a, double x) => ShiftQ(a, x);
            """);
        consumers.WriteFile("Made/Made.txt", $$"""
            using Cvq;
            partial class Made { {{Halves}} Leak(Mode a) => Ops.Loss(a, 0.9); static void Push(Mode a, int x) => Ops.ShiftP(a, x); }
            """);
        consumers.Extend("Made", """
            <ItemGroup>
              <ProjectReference Include="../Maker/Maker.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
              <AdditionalFiles Include="Made.txt" />
              <Analyzer Include="*.dll" />
            </ItemGroup>
            """);

        var (code, log) = await consumers.Cvq("verify", "Made");
        Assert.Matches(@"Made\.cs\(5,\d+\): CVQ0402.*\nrefuted .* Made\.Leak", log);
        Assert.Equal(1, code);

        consumers.WriteFile("Made/Broken.dll", "not an assembly");
        (code, log) = await consumers.Cvq("verify", "Made");
        Assert.Matches(@"CS8034.*Broken\.dll", log);
        Assert.Equal(2, code);
    }

    [Fact]
    public async Task A_Razor_project_is_judged_whatever_it_does_with_warnings_and_its_next_build_still_proves()
    {
        consumers.Write("Site", $$"""
            [System.Diagnostics.CodeAnalysis.Experimental("LAB1")] static void First(Mode a) => Loss(a, 0.5);
            [System.Diagnostics.CodeAnalysis.Experimental("LAB2")] static void Second(Mode a) => Loss(a, Early.Kept);
            {{Halves}} Tight(Mode a) => First(a);
            {{Halves}} Leaky(Mode a) => Second(a);
            static object Page() => new Shown.Plot();
            """);
        consumers.WriteFile("Site/Plot.razor", "@namespace Shown\n<p>@(1 + 1)</p>");
        consumers.WriteFile(
            "Site/.editorconfig", "[*.cs]\ndotnet_diagnostic.LAB2.severity = none\ndotnet_analyzer_diagnostic.severity = none");
        consumers.WriteFile("Site/Site.csproj", consumers.Read("Site/Site.csproj").Replace("Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Razor"));
        consumers.Extend("Site", """
            <PropertyGroup><WarningLevel>0</WarningLevel><NoWarn>LAB1</NoWarn></PropertyGroup>
            <ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>
            <Target Name="WriteEarly" BeforeTargets="BeforeBuild" Condition="'$(DesignTimeBuild)' != 'true'">
              <WriteLinesToFile File="obj/Early.cs" Lines="class Early { public const double Kept = 0.9%3B }" Overwrite="true" />
              <ItemGroup><Compile Include="obj/Early.cs" /></ItemGroup>
            </Target>
            <Target Name="Deploy" AfterTargets="Build;PostBuildEvent"><Error Text="Deployed without a proof." /></Target>
            """);

        Assert.Equal(["proved Site.Tight", "refuted Site.Leaky"], await Verdicts("Site", exitCode: 1));
        Assert.False(Directory.Exists(consumers.PathOf("Site/bin")));
        Assert.Contains("error CVQ0301", (await consumers.Build("Site", "--no-restore")).Log);
    }

    [Fact]
    public async Task A_file_is_judged_with_its_directives()
    {
        consumers.WriteFile("Script/script.cs", $$"""
            #!/usr/bin/env dotnet
            #:package Cvq@{{Consumers.Version}}
            #:property DefineConstants=LEAKY
            #:property PublishAot=false
            using Cvq;
            System.Console.WriteLine();
            static class Script
            {
            #if LEAKY
                {{Halves}} Pass(Mode a) => Ops.Loss(a, 0.9);
            #endif
            }
            """);

        Assert.Equal(["refuted Script.Pass"], await Verdicts("Script/script.cs", exitCode: 1));
    }

    [GeneratedRegex(@"^(\w+) +[\d.]+ ms +(.*?)\r?$", RegexOptions.Multiline)]
    private static partial Regex VerdictLine();

    private async Task<IEnumerable<string>> Verdicts(string path, int exitCode)
    {
        var (code, log) = await consumers.Cvq("verify", path);
        Assert.True(code == exitCode, log);
        return VerdictLine().Matches(log).Select(line => line.Result("$1 $2"));
    }
}
