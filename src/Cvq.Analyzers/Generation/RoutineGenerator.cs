using Cvq.Analyzers.Lowering;
using Cvq.Core.Programs.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Generation;

/// <summary>Embeds the IR of each quantum method in the assembly, where <see cref="EmbeddedRoutines"/> finds it.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RoutineGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.AddFilePerMethod(Write);

    private static GeneratedFile? Write(MethodDeclarationSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        if (MethodLowering.QuantumMethodAt(syntax, model, cancellation) is not { } method
            || IsFileLocal(method.ContainingType)
            || EmbeddedRoutines.KeyOf(method) is not { } key)
        {
            return null;
        }

        try
        {
            return MethodLowering.Lower(method, model, cancellation) is { Routine: { } routine, Faults.Count: 0 }
                ? GeneratedFile.For(method, "Ir", Embed(key, IrWriter.Write(routine)))
                : null;
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // An exception that left here would cost every other method its IR. A caller of this one is refused.
            return GeneratedFile.For(method, "Ir", $"// The method has no IR: {SymbolDisplay.FormatLiteral(fault.Message, quote: true)}\n");
        }
    }

    /// <summary>The text form has no double quotes, so a verbatim string holds it as it is.</summary>
    private static string Embed(string key, string text) =>
        $"[assembly: global::{EmbeddedRoutines.AttributeName}({SymbolDisplay.FormatLiteral(key, quote: true)}, @\"\n{text}\")]\n";

    /// <summary>No other assembly can name such a type, and its methods may share their keys with those of one that it can.</summary>
    private static bool IsFileLocal(INamedTypeSymbol? type) => type is not null && (type.IsFileLocal || IsFileLocal(type.ContainingType));
}
