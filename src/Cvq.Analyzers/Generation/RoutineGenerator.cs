using Cvq.Analyzers.Lowering;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Generation;

/// <summary>Embeds the IR of each quantum method in the assembly, where <see cref="EmbeddedRoutines"/> finds it.</summary>
/// <remarks>
/// Roslyn cannot know which other methods a method inlines, so each run is handed the outputs of the one before, and keeps those
/// whose sources are unchanged. No verdict rests on that: every build compares the embedded IR with the compiled method.
/// </remarks>
[Generator(LanguageNames.CSharp)]
public sealed class RoutineGenerator : IIncrementalGenerator
{
    private int methodsLowered;

    internal int MethodsLowered => methodsLowered;

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        Run? latest = null;
        var methods = context.SyntaxProvider.CreateSyntaxProvider(MethodPipeline.HasAttribute, (method, _) => method.Node).Collect();
        context.AddFiles(methods.Combine(context.CompilationProvider).Select((input, cancellation) =>
        {
            var run = Generate(input.Left, input.Right, latest, cancellation);
            latest = run;
            return input.Left.Select(method => run.Outputs[method].File).ToImmutableArray();
        }));
    }

    /// <summary>The earlier outputs that still hold, in terms of the new syntax.</summary>
    private static Dictionary<SyntaxNode, Output> Kept(Run? earlier, Revision revision, CancellationToken cancellation)
    {
        var kept = new Dictionary<SyntaxNode, Output>();
        if (earlier is not { Outputs.Count: > 0 } || earlier.Revision.SuccessorsIn(revision, cancellation) is not { } successors)
        {
            return kept;
        }

        SyntaxNode? Successor(SyntaxNode method) => successors.TryGetValue(method, out var next) ? next : method;
        foreach (var (method, output) in earlier.Outputs.Select(entry => (Successor(entry.Key), entry.Value)))
        {
            var read = output.Read.Select(Successor).OfType<SyntaxNode>().ToValueList();
            if (method is not null && read.Count == output.Read.Count)
            {
                kept[method] = output with { Read = read };
            }
        }

        return kept;
    }

    /// <summary>The text form has no double quotes, so a verbatim string holds it as it is.</summary>
    private static string Embed(string key, string text) =>
        $"[assembly: global::{EmbeddedRoutines.AttributeName}({SymbolDisplay.FormatLiteral(key, quote: true)}, @\"{text}\")]\n";

    private Run Generate(ImmutableArray<SyntaxNode> methods, Compilation compilation, Run? earlier, CancellationToken cancellation)
    {
        var revision = new Revision(compilation);
        var outputs = Kept(earlier, revision, cancellation);
        foreach (var file in methods.Where(method => !outputs.ContainsKey(method)).ToLookup(method => method.SyntaxTree))
        {
            var model = compilation.GetSemanticModel(file.Key);
            foreach (var method in file)
            {
                outputs[method] = Write(method, model, cancellation);
            }
        }

        return new Run(revision, outputs);
    }

    private Output Write(SyntaxNode syntax, SemanticModel model, CancellationToken cancellation)
    {
        if (MethodLowering.QuantumMethodAt(syntax, model, cancellation) is not { } method || EmbeddedRoutines.KeyOf(method) is not { } key
            || EmbeddedRoutines.IsFileLocal(method.ContainingType))
        {
            return new(null, []);
        }

        try
        {
            Interlocked.Increment(ref methodsLowered);
            var lowered = SharedLowering.Lower(syntax, method, model, cancellation);
            string? text = EmbeddedRoutines.Write(lowered, cancellation);
            return new(text is null ? null : GeneratedFile.For(method, "Ir", Embed(key, text)), lowered.MethodsRead);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // An exception that left here would cost every other method its IR. A caller of this one is refused.
            string excuse = $"// The method has no IR: {SymbolDisplay.FormatLiteral(fault.Message, quote: true)}\n";
            return new(GeneratedFile.For(method, "Ir", excuse), []);
        }
    }

    private sealed record Output(GeneratedFile? File, ValueList<SyntaxNode> Read);

    private sealed record Run(Revision Revision, Dictionary<SyntaxNode, Output> Outputs);
}
