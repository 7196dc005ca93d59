using System.Runtime.CompilerServices;
using Cvq.Analyzers.Lowering;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Generation;

/// <summary>The IR in an assembly: what the generator leaves there, and how it is read back.</summary>
internal static class EmbeddedRoutines
{
    /// <summary>A public attribute on the assembly: it survives in reference assemblies, and adds no type that could clash.</summary>
    public const string AttributeName = "Cvq.Execution.EmbeddedRoutineAttribute";

    /// <summary>A named argument, which a reader of release 0.1.0 passes over.</summary>
    public const string InlinedArgument = "Inlined";

    private static readonly ConditionalWeakTable<IAssemblySymbol, ILookup<string?, EmbeddedRoutine>> Assemblies = new();
    private static readonly ConditionalWeakTable<Routine, string> Written = new();

    /// <summary>The routine of a method in another assembly, or null when the assembly holds none for it.</summary>
    /// <exception cref="IrFormatException">It holds several.</exception>
    public static EmbeddedRoutine? Find(IMethodSymbol method)
    {
        if (method.ContainingAssembly is not { } assembly || KeyOf(method) is not { } key)
        {
            return null;
        }

        return In(assembly)[key].ToList() switch
        {
            [] => null,
            [var entry] => entry,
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
        using var unlimited = Syntax.Limits.Effort.Begin(long.MaxValue, cancellation);
        return lowered is { Stored: { } routine, Faults.Count: 0 } ? Written.GetValue(routine, _ => "\n" + IrWriter.Write(routine)) : null;
    }

    /// <summary>The entries that an assembly holds, by key.</summary>
    public static ILookup<string?, EmbeddedRoutine> In(IAssemblySymbol assembly) => Assemblies.GetValue(assembly, Index);

    private static ILookup<string?, EmbeddedRoutine> Index(IAssemblySymbol assembly) => assembly.GetAttributes()
        .Where(attribute => attribute.AttributeClass?.ToDisplayString() == AttributeName && attribute.ConstructorArguments.Length == 2)
        .ToLookup(
            attribute => attribute.ConstructorArguments[0].Value as string,
            attribute => new EmbeddedRoutine(attribute.ConstructorArguments[1].Value as string ?? "", Inlined(attribute)));

    /// <summary>A record that cannot be read counts as none.</summary>
    private static ValueList<InlinedBody>? Inlined(AttributeData attribute)
    {
        if (attribute.Named(InlinedArgument) is not { Kind: TypedConstantKind.Array, IsNull: false, Values: var texts })
        {
            return null;
        }

        var bodies = texts.Select(text => InlinedBody.Parse(text.Value as string)).OfType<InlinedBody>().ToValueList();
        return bodies.Count == texts.Length ? bodies : default(ValueList<InlinedBody>?);
    }
}
