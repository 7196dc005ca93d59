using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Cli.Tests.Sources;

public sealed class ProjectTests : CommandTests
{
    private static readonly string Framework = $"net{Environment.Version.Major}.0";

    [Fact]
    public async Task A_solution_is_read_with_its_items_defines_references_settings_and_generators()
    {
        Project("Gates", $"<TargetFrameworks>{Framework}</TargetFrameworks>", "");
        Folder.Write("Gates/Gates.cs", Source("[Quantum] public static void Kick(Mode a) => ShiftQ(a, 2);").Replace("Lab", "Gates"));
        Project(
            "App",
            $"<TargetFramework>{Framework}</TargetFramework><DefineConstants>LAB</DefineConstants><NoWarn>CVQ0301</NoWarn>",
            """<ProjectReference Include="../Gates/Gates.csproj" /><Compile Remove="Draft.cs" />""");
        Folder.Write("App/Draft.cs", "not C#");
        Folder.Write("App/Lab.cs", Source($$"""
            [System.Text.RegularExpressions.GeneratedRegex("a")] private static partial System.Text.RegularExpressions.Regex A();
            #if LAB
            [Pre("(q(a) + 2)^2"), Post("q(a)^2")] public static void Use(Mode a) => Gates.Kick(a);
            #endif
            {{False}}
            """));
        Folder.Write("App/Thrifty/.editorconfig", "[*.cs]\ncvq_effort = 1");
        Folder.Write("App/Thrifty/Lab.cs", Source(True));
        Folder.Write("All.slnx", """<Solution><Project Path="App\App.csproj" /></Solution>""");

        var (code, output, error) = await Run("verify", Folder.Root);

        Assert.Empty(error);
        Assert.Matches("^proved _ Lab.Use\nrefuted _ Lab.Cool\n.*\nunproved _ Lab.Push\n.*CVQ0305", output);
        Assert.Equal(ExitCode.NotProved, code);
        Assert.Contains("  q(a)   2\n", (await Run("run", Folder["App/App.csproj"], "Use", "--expect", "q(a)", "--shots", "1")).Output);
    }

    [Theory]
    [InlineData("All.slnx")]
    [InlineData("")]
    public async Task Only_what_uses_Cvq_is_built_and_a_project_keeps_its_own_imports(string solution)
    {
        string framework = $"<TargetFramework>{Framework}</TargetFramework>";
        const string Hook = "CustomBeforeMicrosoftCommonTargets";
        Project("App", $"{framework}<{Hook}>$(MSBuildThisFileDirectory)Own.targets</{Hook}>", "");
        Folder.Write("App/Own.targets", "<Project><PropertyGroup><DefineConstants>OWN</DefineConstants></PropertyGroup></Project>");
        Folder.Write("App/Lab.cs", Source($"\n#if OWN\n{False}\n#endif"));
        Folder.Write("Draft/Draft.cs", "not C#");
        Folder.Write("Draft/Draft.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><NuGetAudit>false</NuGetAudit>{framework}</PropertyGroup>
              <ItemGroup><ProjectReference Include="../App/App.csproj" /></ItemGroup>
            </Project>
            """);
        Folder.Write("Native/Native.vcxproj", """<Project><Import Project="Missing.props" /></Project>""");
        if (solution != "")
        {
            string[] projects = ["App/App.csproj", "Draft/Draft.csproj", "Native/Native.vcxproj"];
            Folder.Write(solution, $"<Solution>{string.Concat(projects.Select(path => $"<Project Path='{path}' />"))}</Solution>");
        }

        var (code, output, error) = await Run("verify", Folder.Root);

        Assert.Empty(error);
        Assert.StartsWith("refuted _ Lab.Cool\n", output);
        Assert.Equal(ExitCode.NotProved, code);
    }

    [Fact]
    public async Task A_project_is_compiled_against_the_tools_Cvq_whichever_version_it_references()
    {
        string empty = Folder.Write("Old/Cvq.dll", "");
        CSharpCompilation.Create("Cvq", [], [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)])
            .WithOptions(new(OutputKind.DynamicallyLinkedLibrary))
            .Emit(empty);
        string items = $"<Reference Remove='@(Reference)' /><Reference Include='{empty}' />";
        Project("App", $"<TargetFramework>{Framework}</TargetFramework>", items);
        Folder.Write("App/Lab.cs", Source(True));

        var (_, output, error) = await Run("verify", Folder["App"]);

        Assert.Empty(error);
        Assert.StartsWith("proved _ Lab.Push\n", output);
    }

    [Theory]
    [InlineData("Lab.csproj", "<Project", "MSB4025")]
    [InlineData("Lab.sln", "nonsense", "cannot be read as a solution")]
    [InlineData("Lab.slnx", "<Solution", "cannot be read as a solution")]
    [InlineData("Lab.slnx", """<Solution><Project Path="Gone.csproj" /></Solution>""", "Gone.csproj' does not exist")]
    public Task A_broken_project_or_solution_gives_exit_code_2(string name, string text, string message) =>
        AssertRefused(message, "verify", Folder.Write(name, text));

    private void Project(string name, string properties, string items) => Folder.Write($"{name}/{name}.csproj", $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><ImplicitUsings>enable</ImplicitUsings><NuGetAudit>false</NuGetAudit>{properties}</PropertyGroup>
          <ItemGroup><Reference Include="{typeof(Ops).Assembly.Location}" />{items}</ItemGroup>
        </Project>
        """);
}
