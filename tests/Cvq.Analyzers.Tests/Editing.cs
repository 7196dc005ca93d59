using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Incremental;
using Cvq.Analyzers.Lowering;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Analyzers.Tests;

/// <summary>A project that is open in an editor: the same generators and analyzers see one version after another.</summary>
internal sealed class Editing
{
    private Compilation written;
    private GeneratorDriver driver;

    public Editing(IEnumerable<string> files, params IIncrementalGenerator[] others)
    {
        var trees = files.Select((text, index) => CSharpSyntaxTree.ParseText(text, path: $"{index}.cs"));
        written = Snippet.Compile("").RemoveAllSyntaxTrees().AddSyntaxTrees(trees);
        driver = CSharpGeneratorDriver.Create([Generator, new PrimitiveGenerator(), .. others]);
    }

    public RoutineGenerator Generator { get; } = new();

    public ContractAnalyzer Analyzer { get; } = new();

    public IEnumerable<string> GeneratedFiles => driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString());

    /// <summary>Makes an edit in one file, which is parsed again only where it changed.</summary>
    public void Replace(int file, TextSpan span, string text)
    {
        var tree = written.SyntaxTrees.ElementAt(file);
        written = written.ReplaceSyntaxTree(tree, tree.WithChangedText(tree.GetText().Replace(span, text)));
    }

    /// <summary>Each quantum method's routine in the current version, as the generators and the analyzers get it.</summary>
    public Dictionary<string, Routine?> Routines() => (
        from model in written.SyntaxTrees.Select(tree => written.GetSemanticModel(tree))
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        let method = MethodLowering.QuantumMethodAt(node, model)
        where method is not null
        select (method.Name, SharedLowering.Lower(node, method, model, default).Routine)).ToDictionary();

    /// <summary>What the generators and the analyzers say of the current version.</summary>
    public async Task<IReadOnlyList<Diagnostic>> Diagnose()
    {
        driver = driver.RunGeneratorsAndUpdateCompilation(written, out var whole, out var failures);
        var analyzed = whole.WithAnalyzers([Analyzer, new EmbeddingAnalyzer(), new HarnessAnalyzer()]);
        return [.. failures, .. await analyzed.GetAnalyzerDiagnosticsAsync()];
    }
}
