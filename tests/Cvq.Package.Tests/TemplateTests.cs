namespace Cvq.Package.Tests;

[Collection(nameof(Consumers))]
public class TemplateTests(Consumers consumers)
{
    [Fact]
    public async Task A_new_project_proves_its_contract_passes_its_harness_and_refuses_a_false_claim()
    {
        await consumers.NewFromTemplate("my-lab");

        var (code, log) = await consumers.Build("my-lab", "-warnaserror");
        Assert.True(code == 0, log);
        log = await consumers.Succeed("test", "my-lab", "--no-build", "-nodeReuse:false");
        Assert.Matches(@"Failed:\s+0, Passed:\s+1, Skipped:\s+0", log);

        string source = consumers.PathOf("my-lab/my-lab/Teleporter.cs");
        await File.WriteAllTextAsync(source, (await File.ReadAllTextAsync(source)).Replace("exp(-2*r)", "exp(-3*r)"));
        (code, log) = await consumers.Build("my-lab", "--no-restore");
        Assert.Matches(@"error CVQ0301: .*\(file:///.*/docs/diagnostics\.md#cvq0301\)", log);
        Assert.NotEqual(0, code);
    }
}
