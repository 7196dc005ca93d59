using Cvq.Analyzers.Incremental;
using Cvq.Analyzers.Lowering;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Generation;

/// <summary>Embeds the IR of each quantum method in the assembly, where <see cref="EmbeddedRoutines"/> finds it.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RoutineGenerator : IIncrementalGenerator
{
    private int methodsLowered;

    internal int MethodsLowered => methodsLowered;

    public void Initialize(IncrementalGeneratorInitializationContext context) => context.AddFilePerMethod(Write);

    /// <summary>The text form has no double quotes, so a verbatim string holds it as it is.</summary>
    private static string Embed(string key, string text) =>
        $"[assembly: global::{EmbeddedRoutines.AttributeName}({SymbolDisplay.FormatLiteral(key, quote: true)}, @\"{text}\")]\n";

    private Entry<GeneratedFile?> Write(SyntaxNode syntax, SemanticModel model, CancellationToken cancellation)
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
}
