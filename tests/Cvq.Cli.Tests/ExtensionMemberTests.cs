using System.Reflection;
using System.Runtime.Loader;
using Cvq.Analyzers.Generation.Harnesses;
using Cvq.Cli.Sources;
using Cvq.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Tests;

/// <summary>These are here, and not with the analyzer's tests, because the tool's compiler is the one that reads C# 14.</summary>
public sealed class ExtensionMemberTests : CommandTests
{
    private const string Members = """
        const double Kept = 0.5;
        extension(Mode)
        {
            [Pre("Kept*n(a)", Check = Check.Harness), Post("n(a)")] public static void Right(Mode a) => Loss(a, Kept);
            [Pre("Kept*n(a)/2", Check = Check.Harness), Post("n(a)")] public static void Wrong(Mode a) => Loss(a, Kept);
        }
        """;

    private const string Tests = "[Cvq.Harness(typeof(Lab))] public static partial class Tests { }";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_static_member_has_one_test_which_fails_only_for_a_false_claim(bool isInAnotherAssembly)
    {
        var context = new AssemblyLoadContext(name: null);
        byte[] image = Build("Library", Source(Members) + (isInAnotherAssembly ? "" : Tests));
        var assembly = context.LoadFromStream(new MemoryStream(image));
        if (isInAnotherAssembly)
        {
            assembly = context.LoadFromStream(new MemoryStream(Build("Checks", Tests, MetadataReference.CreateFromImage(image))));
        }

        var tests = assembly.GetType("Tests")!.GetMethods(BindingFlags.Public | BindingFlags.Static).ToDictionary(
            test => test.Name, test => Record.Exception(test.CreateDelegate<Action>()));

        Assert.Equal(["Right", "Wrong"], tests.Keys.Order());
        Assert.Null(tests["Right"]);
        Assert.StartsWith("'Wrong' breaks its contract", Assert.IsType<ClaimException>(tests["Wrong"]).Message);
    }

    [Theory]
    [InlineData("extension(Mode a)", "void M()", "CVQ0101")]
    [InlineData("extension<T>(T)", "static void M(Mode a)", "CVQ0109")]
    public async Task A_member_that_no_test_can_run_is_an_error(string block, string head, string id)
    {
        var (_, output, _) = await Verify($$"""{{block}} { [Pre("1", Check = Check.Harness), Post("1")] public {{head}} => Reset(a); }""");

        Assert.Contains(id, output);
        Assert.DoesNotContain("CVQ0306", output);
    }

    [Fact]
    public async Task A_static_member_can_be_run()
    {
        var (_, output, _) = await Run("run", Lab(Members), "Right(Mode)", "--set", "a=Coherent(2, 0)", "--shots", "1");

        Assert.Matches(@"n\(a\) +2\n", output);
    }

    [Theory]
    [InlineData("Right")]
    [InlineData("Lab.Right")]
    [InlineData("Lab.Right(Mode)")]
    public async Task A_static_member_goes_by_the_name_of_the_class_around_its_block(string name)
    {
        var (_, output, error) = await Run("explain", Lab(Members), name);

        Assert.Empty(error);
        Assert.StartsWith("unproved Lab.Right ", output);
    }

    private byte[] Build(string name, string source, params MetadataReference[] references)
    {
        var xunit = new[] { "xunit.core", "xunit.abstractions", "xunit.execution.dotnet" }
            .Select(each => MetadataReference.CreateFromFile(Assembly.Load(each).Location));
        var blank = LooseFiles.Compile([(Folder["Blank.cs"], SourceText.From(""))], default);
        var tree = blank.Compilation.SyntaxTrees.First().WithChangedText(SourceText.From(source));
        var written = blank.Compilation.WithAssemblyName(name).AddSyntaxTrees(tree).AddReferences([.. xunit, .. references]);
        CSharpGeneratorDriver.Create(new ClaimGenerator(), new HarnessGenerator())
            .WithUpdatedParseOptions(tree.Options)
            .RunGeneratorsAndUpdateCompilation(written, out var generated, out _);
        using var image = new MemoryStream();
        Assert.DoesNotContain(generated.Emit(image).Diagnostics, each => each.Severity == DiagnosticSeverity.Error);
        return image.ToArray();
    }
}
