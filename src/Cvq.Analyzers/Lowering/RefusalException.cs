using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering;

/// <summary>Ends the lowering of something that has no meaning in the IR. Whatever is not modelled exactly ends here.</summary>
/// <param name="descriptor">Which diagnostic it is; null for an error that the compiler reports itself.</param>
/// <param name="at">The source at fault; null for the statement that is being lowered.</param>
/// <param name="message">The cause and the remedy.</param>
internal sealed class RefusalException(DiagnosticDescriptor? descriptor, SyntaxNode? at, string message) : Exception(message)
{
    public DiagnosticDescriptor? Descriptor { get; } = descriptor;

    public SyntaxNode? At { get; } = at;

    public static RefusalException CompileError() => new(null, null, "The code does not compile.");

    public static RefusalException Unsupported(SyntaxNode? at, string what, string remedy) =>
        new(Descriptors.UnsupportedConstruct, at, $"A quantum method cannot use {what}. {remedy}.");

    public static RefusalException NotMeasurable(SyntaxNode? at, string what, string remedy) =>
        new(Descriptors.NotMeasurable, at, $"A proof cannot know the value of {what}. {remedy}.");

    public static RefusalException Malformed(SyntaxNode at, string message) => new(Descriptors.MalformedContract, at, message);
}
