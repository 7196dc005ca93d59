namespace Cvq.Cli.Tests.Sources;

public sealed class LooseFileTests : CommandTests
{
    [Fact]
    public async Task A_shebang_is_passed_over() =>
        Assert.StartsWith("proved", (await Run("verify", Folder.Write("Lab.cs", $"#!/usr/bin/env dotnet\n{Source(True)}"))).Output);

    [Fact]
    public async Task An_experimental_method_is_no_reason_to_withhold_a_verdict()
    {
        Folder.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.LAB1.severity = none");
        var (_, output, _) = await Verify("""
            [System.Diagnostics.CodeAnalysis.Experimental("LAB1")] static void Novel(Mode a) => Reset(a);
            [Pre("0.5"), Post("q(a)^2")] public static void Cool(Mode a) => Novel(a);
            """);

        Assert.StartsWith("proved", output);
    }

    [Fact]
    public async Task A_file_that_asks_only_for_Cvq_needs_no_feed()
    {
        Folder.Write("nuget.config", "<configuration><packageSources><clear /></packageSources></configuration>");

        var (code, output, error) = await Run("verify", Folder.Write("Lab.cs", $"#:package Cvq@999.0.0\n{Source(False)}"));

        Assert.StartsWith("refuted", output);
        Assert.Contains("read on its own", error);
        Assert.Equal(ExitCode.NotProved, code);
    }
}
