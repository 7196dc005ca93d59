using System.Runtime.CompilerServices;
using Cvq.Analyzers.Lowering;
using Cvq.Core.Programs;
using Cvq.Core.Programs.Text;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Generation;

/// <summary>The IR in an assembly: what the generator leaves there, and how it is read back.</summary>
internal static class EmbeddedRoutines
{
    /// <summary>A public attribute on the assembly: it survives in reference assemblies, and adds no type that could clash.</summary>
    public const string AttributeName = "Cvq.Execution.EmbeddedRoutineAttribute";

    private static readonly ConditionalWeakTable<IAssemblySymbol, ILookup<string?, Entry>> Assemblies = new();
    private static readonly ConditionalWeakTable<Routine, string> Written = new();

    /// <summary>The routine of a method in another assembly, or null when the assembly holds none for it.</summary>
    /// <exception cref="IrFormatException">The IR is damaged, or of a newer version.</exception>
    public static Routine? Find(IMethodSymbol method)
    {
        if (method.ContainingAssembly is not { } assembly || KeyOf(method) is not { } key)
        {
            return null;
        }

        return Assemblies.GetValue(assembly, Index)[key].ToList() switch
        {
            [] => null,
            [var entry] => entry.Routine,
            _ => throw new IrFormatException($"'{assembly.Name}' holds more than one IR for '{method.Name}'. Build it again."),
        };
    }

    /// <summary>What a method's IR is filed under. It is the same for the method in source and in metadata.</summary>
    public static string? KeyOf(IMethodSymbol method) => (method.ReducedFrom ?? method).OriginalDefinition.GetDocumentationCommentId();

    /// <summary>No other assembly can name such a type, and its methods may share their keys with those of one that it can.</summary>
    public static bool IsFileLocal(INamedTypeSymbol? type) => type is not null && (type.IsFileLocal || IsFileLocal(type.ContainingType));

    /// <summary>The text to embed, which starts on a line of its own. Null for a method that is refused.</summary>
    public static string? Write(LoweredMethod lowered, CancellationToken cancellation)
    {
        using var unlimited = Core.Effort.Begin(long.MaxValue, cancellation);
        return lowered is { Routine: { } routine, Faults.Count: 0 } ? Written.GetValue(routine, _ => "\n" + IrWriter.Write(routine)) : null;
    }

    /// <summary>The texts that an assembly holds, by key.</summary>
    public static ILookup<string?, string> Texts(IAssemblySymbol assembly) => assembly.GetAttributes()
        .Where(attribute => attribute.AttributeClass?.ToDisplayString() == AttributeName && attribute.ConstructorArguments.Length == 2)
        .Select(attribute => attribute.ConstructorArguments)
        .ToLookup(arguments => arguments[0].Value as string, arguments => arguments[1].Value as string ?? "");

    private static ILookup<string?, Entry> Index(IAssemblySymbol assembly) => Texts(assembly)
        .SelectMany(texts => texts, (texts, text) => (texts.Key, Entry: new Entry(text)))
        .ToLookup(each => each.Key, each => each.Entry);

    private sealed class Entry(string text)
    {
        private Routine? routine;

        /// <summary>Read outside the caller's budget, so that no verdict depends on which claim came first.</summary>
        public Routine Routine
        {
            get
            {
                using var unlimited = Core.Effort.Begin(long.MaxValue);
                return routine ??= IrReader.Read(text);
            }
        }
    }
}
