namespace Cvq.Package.Tests;

/// <summary>The package Middle is built against Base 1.0.0, and applications bring later versions of Base.</summary>
[Collection(nameof(Consumers))]
public class LinkageTests(Consumers consumers)
{
    private const string Contract = """[Pre("n(a)/2"), Post("n(a)")] public static void Run(Mode a) => Middle.Link(a);""";

    [Fact]
    public async Task An_application_is_refused_just_when_its_Base_has_another_body_than_Middle_was_compiled_against()
    {
        await PackBase("1.0.0", "0.5");
        await PackBase("1.0.1", "0.9");
        await PackBase("1.0.2", "0.5");
        Write("Middle", """[Pre("n(a)/2"), Post("n(a)")] public static void Link(Mode a) => Base.Fibre(a);""", Reference("Base", "1.0.0"));
        await Pack("Middle", "1.0.0");

        var (code, log) = await BuildWith(Reference("Base", "1.0.1"), Contract);
        Assert.Matches(@"Linked\.cs\(5,\d+\): error CVQ0403: 'Middle' was compiled against a body of 'Base.Fibre'", log);
        Assert.NotEqual(0, code);

        (code, log) = await BuildWith(Reference("Base", "1.0.2"), Contract);
        Assert.True(code == 0, log);

        // Base will run, but the compiler is not given it, and the only claim is that of Middle.
        (code, log) = await BuildWith(Reference("Base", "1.0.1", """ExcludeAssets="compile" """), members: "");
        Assert.Contains("error CVQ0403: 'Middle' was compiled against a body of 'Base.Fibre'", log);
        Assert.NotEqual(0, code);
    }

    private static string Reference(string package, string version, string options = "") =>
        $"""<PackageReference Include="{package}.Linkage" Version="{version}" {options}/>""";

    private void Write(string name, string members, string references)
    {
        consumers.Write(name, members);
        string project = $"{name}/{name}.csproj";
        File.WriteAllText(consumers.PathOf(project), consumers.Read(project).Replace("</ItemGroup>", $"{references}</ItemGroup>"));
    }

    private Task<string> PackBase(string version, string kept)
    {
        consumers.Write("Base", $"[Quantum] public static void Fibre(Mode a) => Loss(a, {kept});");
        return Pack("Base", version);
    }

    private Task<string> Pack(string name, string version) => consumers.Succeed(
        "pack", name, "-o", "feed", $"-p:PackageId={name}.Linkage;Version={version};UseSharedCompilation=false", "-nodeReuse:false");

    private Task<(int Code, string Log)> BuildWith(string reference, string members)
    {
        Write("Linked", members, Reference("Middle", "1.0.0") + reference);
        return consumers.Build("Linked", "-warnaserror");
    }
}
