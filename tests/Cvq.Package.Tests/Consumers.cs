using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Xml.Linq;
using Cvq.Tests;

namespace Cvq.Package.Tests;

/// <summary>Packs Cvq once, and builds projects against it outside the repository, with a packages folder of their own.</summary>
public sealed class Consumers : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder folder = new();
    private Task? installation;

    public static string Version => Setting("Version");

    public string Package => folder[$"feed/Cvq.{Setting("Version")}.nupkg"];

    /// <summary>A file of the repository.</summary>
    public static string InRepository(string name) => Path.GetFullPath($"../../../{name}", Setting("Project"));

    public Task InitializeAsync()
    {
        folder.Write("Directory.Build.props", $"""
            <Project>
              <PropertyGroup>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{folder["feed"]}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{folder["packages"]}</RestorePackagesPath>
              </PropertyGroup>
            </Project>
            """);
        return Pack("Project");
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => folder.Dispose();

    /// <summary>Writes a project with one class of its own name. It gets Cvq through <paramref name="reference"/>, if it has one.</summary>
    public void Write(string name, string members, string? reference = null)
    {
        string item = reference is null
            ? $"""<PackageReference Include="Cvq" Version="{Setting("Version")}" />"""
            : $"""<ProjectReference Include="../{reference}/{reference}.csproj" />""";
        folder.Write($"{name}/{name}.cs", $"using Cvq;\nusing static Cvq.Ops;\npublic static partial class {name}\n{{\n{members}\n}}\n");
        WriteProject(name, item);
    }

    public void WriteFile(string name, string text) => folder.Write(name, text);

    /// <summary>Adds elements to a project that was written. Its later properties overrule the earlier.</summary>
    public void Extend(string name, string elements) =>
        folder.Write($"{name}/{name}.csproj", Read($"{name}/{name}.csproj").Replace("</Project>", $"{elements}</Project>"));

    /// <summary>Writes a test project for the class of <paramref name="reference"/>, with one of xunit's packages.</summary>
    public void WriteHarness(string name, string reference, string xunit, string version)
    {
        folder.Write($"{name}/{name}.cs", $"[Cvq.Harness(typeof({reference}))] public partial class Tests {{ }}\n");
        WriteProject(name, $"""
            <ProjectReference Include="../{reference}/{reference}.csproj" />
            <PackageReference Include="{xunit}" Version="{version}" />
            <PackageReference Include="xunit.runner.visualstudio" Version="3.1.5" />
            <PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.14.1" />
            """);
    }

    /// <summary>Builds and runs a test project, and gives its report.</summary>
    public async Task<XDocument> Test(string name)
    {
        string report = folder[$"{name}.trx"];
        var (_, log) = await Dotnet("test", folder[name], "-p:UseSharedCompilation=false", "--logger", $"trx;LogFileName={report}");
        Assert.True(File.Exists(report), log);
        Assert.DoesNotMatch("warning (CS|xUnit)", log);
        return XDocument.Load(report);
    }

    /// <summary>Uses no compiler server, which could hold on to the analyzers of an earlier pack.</summary>
    public Task<(int Code, string Log)> Build(string name, params string[] options) =>
        Dotnet(["build", folder[name], "-p:UseSharedCompilation=false", .. options]);

    /// <summary>Packs Cvq.Tool and installs it once, from this feed alone, for <see cref="Cvq"/> to run.</summary>
    public Task InstallTool() => installation ??= PackAndInstallTool();

    /// <summary>Runs the installed tool in the folder that holds the projects.</summary>
    public Task<(int Code, string Log)> Cvq(params string[] arguments) => Run(folder["tools/cvq"], arguments);

    /// <summary>Packs Cvq.Templates, installs it in a hive of its own, and makes a project from it.</summary>
    public async Task NewFromTemplate(string name)
    {
        await Pack("Templates");
        string[] hive = ["--debug:custom-hive", folder["hive"]];
        await Succeed(["new", "install", folder[$"feed/Cvq.Templates.{Setting("Version")}.nupkg"], .. hive]);
        await Succeed(["new", "cvq", "--name", name, .. hive]);
    }

    /// <summary>Runs a dotnet command that must not fail, and gives its output.</summary>
    public async Task<string> Succeed(params string[] arguments)
    {
        var (code, log) = await Run("dotnet", arguments);
        Assert.True(code == 0, log);
        return log;
    }

    public string PathOf(string name) => folder[name];

    public string Read(string name) => File.ReadAllText(folder[name]);

    private static string Setting(string key) =>
        typeof(Consumers).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value!;

    private void WriteProject(string name, string items)
    {
        folder.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net{Environment.Version.Major}.0</TargetFramework>
                <Nullable>enable</Nullable>
                <OutputType>{(items.Contains("xunit") ? "Exe" : "Library")}</OutputType>
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """);
    }

    private async Task PackAndInstallTool()
    {
        await Pack("Tool");
        string sources = folder.Write(
            "feed/only.config",
            $"""<configuration><packageSources><clear /><add key="feed" value="{folder["feed"]}" /></packageSources></configuration>""");
        var (code, log) = await Run("dotnet", ["tool", "install", "Cvq.Tool", "--tool-path", folder["tools"], "--configfile", sources]);
        Assert.True(code == 0, log);
    }

    private async Task Pack(string project)
    {
        var (code, log) = await Dotnet("pack", Setting(project), "--no-build", "-c", Setting("Configuration"), "-o", folder["feed"]);
        Assert.True(code == 0, log);
    }

    private Task<(int Code, string Log)> Dotnet(params string[] arguments) => Run("dotnet", [.. arguments, "-nodeReuse:false", "-tl:off"]);

    private async Task<(int Code, string Log)> Run(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                // Where an installed tool looks for the runtime: three folders above that of this one.
                ["DOTNET_ROOT"] = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory()),
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
            },
        };
        using var process = Process.Start(start)!;
        string[] logs = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, string.Concat(logs));
    }
}

[CollectionDefinition(nameof(Consumers))]
public sealed class SharedConsumers : ICollectionFixture<Consumers>;
