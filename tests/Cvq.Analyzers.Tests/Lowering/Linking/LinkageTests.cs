using System.Text.RegularExpressions;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Tests.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Tests.Lowering.Linking;

/// <summary>Middle is compiled against one Base, and an application brings another.</summary>
public sealed partial class LinkageTests
{
    private const string BaseSource = """
        [assembly: System.Reflection.AssemblyVersion("1.0.0")]
        public static partial class Base
        {
            [Requires("t >= 0"), Pre("n(a)"), Post("n(a)")] public static void Fibre(Mode a, double t) { Loss(a, 0.5); Turn(a); }
            [Unitary("exp(i*n(a))")] public static partial void Turn(Mode a);
            [Quantum] public static void Unrelated(Mode a) => Skip();
        }
        """;

    private const string MiddleSource = "public static class Middle { [Terminates] public static void Link(Mode a) => Base.Fibre(a, 1); }";

    /// <summary>It has no claim to rest on the body of Fibre.</summary>
    private const string RelaySource = "public static class Middle { [Quantum] public static void Link(Mode a) => Base.Fibre(a, 1); }";

    private static readonly MetadataReference Base = Compile(BaseSource, "Base");
    private static readonly MetadataReference Middle = Compile(MiddleSource, "Middle", Base);
    private static readonly MetadataReference Relay = Compile(RelaySource, "Middle", Base);

    [Theory]
    [InlineData("Loss(a, 0.5)", "Loss(a, 0.9)", "CVQ0301")]
    [InlineData("Loss(a, 0.5)", "Loss(a, 0.4)", "CVQ0300")]
    [InlineData("t >= 0", "t >= 2", "CVQ0202")]
    [InlineData("void Fibre", "void Cable", "CVQ0403")]
    public async Task A_stored_call_is_proved_through_the_body_that_will_run(string before, string after, string verdict) =>
        Assert.Equal(verdict, await Judge("Middle.Link(a)", Relay, Changed(before, after)));

    [Fact]
    public async Task A_stored_call_to_a_private_dependency_is_proved_through_its_copy() =>
        Assert.Equal("CVQ0300", await Judge("Middle.Link(a)", Relay));

    [Fact]
    public async Task A_constant_in_a_stored_call_rounds_as_in_the_compiled_method()
    {
        var first = Compile(
            "public static class Base { [Quantum] public static void Cut(Mode a, double x) => Loss(a, x == 0.3 ? 1 : 0.5); }", "Base");
        var middle = Compile(RelaySource.Replace("Fibre(a, 1)", "Cut(a, 0.1 + 0.2)"), "Middle", first);

        Assert.Equal("CVQ0300", await Judge("Middle.Link(a)", middle, first));
    }

    [Fact]
    public async Task A_claim_rests_on_the_bodies_behind_the_stored_calls_that_it_goes_through()
    {
        var top = Compile(
            "public static class Top { [Terminates] public static void Send(Mode a) => Middle.Link(a); }", "Top", Relay, Base);

        Assert.Equal("CVQ0300", await Judge("Top.Send(a)", top, Relay, Base));
        Assert.Equal("CVQ0403 CVQ0403", await Judge("Top.Send(a)", top, Relay, Changed("0.5", "0.9")));
    }

    [Fact]
    public async Task A_call_back_into_the_assembly_that_is_being_built_is_not_proved_through_its_copy()
    {
        string ids = await JudgeIn("Base", "Middle.Link(a)", Relay);

        Assert.Contains("CVQ0403", ids);
        Assert.DoesNotContain("CVQ0300", ids);
    }

    [Fact]
    public async Task Stored_calls_that_go_round_in_a_circle_are_refused()
    {
        var earlier = Compile(RelaySource.Replace("Base.Fibre(a, 1)", "Skip()"), "Middle");
        var circular = Compile(
            "public static class Base { [Quantum] public static void Fibre(Mode a, double t) => Middle.Link(a); }", "Base", earlier);

        Assert.Equal("CVQ0101", await Judge("Middle.Link(a)", Relay, circular));
    }

    [Theory]
    [InlineData("=> Loss(a, Base.Kept(a));")]
    [InlineData("{ static bool Goes(Mode m) { Base.Idle(m); return false; } while (Goes(a)) { } Loss(a, 0.5); }")]
    public async Task A_call_that_shapes_the_rest_of_its_caller_is_a_copy(string body)
    {
        const string Source = """
            public static class Base { [Quantum] public static double Kept(Mode a) => 0.5; [Quantum] public static void Idle(Mode a) { } }
            """;
        var first = Compile(Source, "Base");
        var middle = Compile(
            $"public static class Middle {{ [Quantum] public static void Link(Mode a) {body} }}", "Middle", first);
        var second = Compile(Source.Replace("0.5", "0.9").Replace("{ }", "{ Skip(); }"), "Base");

        Assert.Equal("CVQ0300", await Judge("Middle.Link(a)", middle, first));
        Assert.Equal("CVQ0403 CVQ0403", await Judge("Middle.Link(a)", middle, second));
    }

    [Theory]
    [InlineData("Loss(a, 0.5)", "Loss(a, 0.9)")]
    [InlineData("exp(i*n(a))", "exp(i*q(a))")]
    [InlineData("t >= 0", "t >= 2")]
    [InlineData("void Fibre", "void Cable")]
    [InlineData("""[Requires("t >= 0"), Pre("n(a)"), Post("n(a)")]""", "")]
    public async Task No_proof_goes_through_a_copy_of_a_method_that_has_changed(string before, string after) =>
        Assert.Equal("CVQ0403 CVQ0403", await Judge("Middle.Link(a)", Middle, Changed(before, after)));

    [Theory]
    [InlineData("1.0.0", "1.0.1")]
    [InlineData("Skip()", "Fourier(a)")]
    [InlineData("""Pre("n(a)")""", """Pre("n(a)/2")""")]
    public async Task A_change_that_leaves_the_method_alone_keeps_the_proof(string before, string after) =>
        Assert.Equal("CVQ0300", await Judge("Middle.Link(a)", Middle, Changed(before, after)));

    [Fact]
    public async Task A_library_that_is_built_again_is_proved_through_the_new_body()
    {
        var changed = Changed("0.5", "0.9");
        Assert.Equal("CVQ0301", await Judge("Middle.Link(a)", Compile(MiddleSource, "Middle", changed), changed));
    }

    [Fact]
    public async Task A_change_is_found_at_any_depth_of_a_chain()
    {
        var top = Compile(
            "public static class Top { [Terminates] public static void Send(Mode a) => Middle.Link(a); }", "Top", Middle, Base);
        var changed = Changed("0.5", "0.9");

        Assert.Equal("CVQ0300", await Judge("Top.Send(a)", top, Middle, Base));
        Assert.Equal("CVQ0403 CVQ0403", await Judge("Top.Send(a)", top, Middle, changed));
        Assert.Equal("CVQ0403 CVQ0403", await Judge("Top.Send(a)", top, Compile(MiddleSource, "Middle", changed), changed));
    }

    [Theory]
    [InlineData(MiddleSource)]
    [InlineData("file class Middle { [Terminates] static void Link(Mode a) => Base.Fibre(a, 1); }")]
    [InlineData("class Middle { static void Run() { Link(new Mode()); [Terminates] static void Link(Mode a) => Base.Fibre(a, 1); } }")]
    public async Task A_project_that_proves_nothing_through_the_library_is_told_too(string source)
    {
        var middle = Compile(source, "Middle", Base);

        Assert.Equal("CVQ0300", await Judge("Loss(a, 0.5)", middle, Base));
        Assert.Equal("CVQ0300 CVQ0403", await Judge("Loss(a, 0.5)", middle, Changed("0.5", "0.9")));
    }

    [Fact]
    public async Task A_library_without_records_is_judged_by_the_versions_that_it_refers_to()
    {
        var middle = AsReleased(Generated.From(MiddleSource, "Middle", Base));

        Assert.Equal("CVQ0300", await Judge("Middle.Link(a)", middle, Base));
        Assert.Equal("CVQ0403 CVQ0403", await Judge("Middle.Link(a)", middle, Changed("1.0.0", "1.0.1")));
    }

    private static PortableExecutableReference Compile(string source, string name, params MetadataReference[] references) =>
        MetadataReference.CreateFromImage(Generated.From(source, name, references).Emit());

    private static PortableExecutableReference Changed(string before, string after) =>
        Compile(BaseSource.Replace(before, after), "Base");

    /// <summary>The assembly as release 0.1.0 made it.</summary>
    private static PortableExecutableReference AsReleased(Generated library)
    {
        var trees = library.Compilation.SyntaxTrees.Select(tree => CSharpSyntaxTree.ParseText(Inlined().Replace(tree.ToString(), "")));
        using var image = new MemoryStream();
        Assert.True(library.Compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(trees).Emit(image).Success);
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    private static Task<string> Judge(string call, params MetadataReference[] libraries) => JudgeIn("Application", call, libraries);

    private static async Task<string> JudgeIn(string assembly, string call, params MetadataReference[] libraries)
    {
        var application = Generated.From(
            $$"""static class Caller { [Pre("n(a)/2"), Post("n(a)")] static void Run(Mode a) => {{call}}; }""", assembly, libraries);
        var found = await application.Compilation
            .WithAnalyzers([new ContractAnalyzer(), new EmbeddingAnalyzer(), new LinkageAnalyzer()])
            .GetAnalyzerDiagnosticsAsync();
        return string.Join(' ', found.Select(each => each.Id).Order());
    }

    [GeneratedRegex(", Inlined = .*}")]
    private static partial Regex Inlined();
}
