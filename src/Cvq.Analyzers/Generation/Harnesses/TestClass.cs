using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Generation.Harnesses;

/// <summary>The test framework that a project references.</summary>
internal enum Framework
{
    None,
    XunitV2,
    XunitV3,
}

/// <summary>A class marked <c>[Harness]</c>. The generator and the analyzer ask it the same questions, so they cannot disagree.</summary>
internal sealed class TestClass(INamedTypeSymbol type, Compilation compilation)
{
    public Framework Framework { get; } =
        compilation.GetTypesByMetadataName("Xunit.FactAttribute").IsEmpty ? Framework.None
        : compilation.GetTypesByMetadataName("Xunit.v3.IFactAttribute").IsEmpty ? Framework.XunitV2
        : Framework.XunitV3;

    /// <summary>The classes under test, without those that the compiler already complains of.</summary>
    public IEnumerable<(AttributeData Attribute, ITypeSymbol? Target)> Targets =>
        from attribute in type.Attributes("Harness")
        where attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Type, Value: not IErrorTypeSymbol }]
        select (attribute, attribute.ConstructorArguments[0].Value as ITypeSymbol);

    /// <summary>Why an attribute gives no tests, and the remedy; null when it gives some.</summary>
    public string? Obstacle(ITypeSymbol? target)
    {
        var types = type.SelfAndContainers().ToList();
        if (types.FirstOrDefault(each => !Code.CanBeExtended(each.Declaration())) is { } closed)
        {
            return $"The tests are added to '{type.Name}' from another file. Declare '{closed.Name}' as 'public partial'.";
        }

        if (types.FirstOrDefault(IsHidden) is { } hidden)
        {
            return $"xunit would not find the tests. Make '{hidden.Name}' {(hidden.Arity > 0 ? "a class that is not generic" : "public")}.";
        }

        return Framework == Framework.None
                ? "A harness is a set of xunit tests. Add the package xunit or xunit.v3, or move the class to a test project."
            : target is not INamedTypeSymbol named || ClaimedMethod.In(named).Count == 0
                ? $"'{target?.ToDisplayString() ?? "null"}' makes no claim to test. " +
                    "Name a class whose methods have [Pre], [Terminates] or [InfiniteCost]."
            : EmbeddedRoutines.IsFileLocal(named)
                ? $"The tests cannot name '{named.Name}' from another file. Remove its 'file' modifier."
            : named.IsUnboundGenericType ? $"The methods of '{named.Name}' cannot be run without type arguments. Give it some."
            : null;
    }

    /// <summary>
    /// Why xunit would not run the tests that the class is given, and the remedy; null when it would. They are generated all the
    /// same, for a subclass may lie in a project that this one cannot see.
    /// </summary>
    public string? WhyNotRun(CancellationToken cancellation)
    {
        if (type.IsStatic || (!type.IsAbstract && CanBeCreated(type)))
        {
            return null;
        }

        if (TypesIn(compilation.Assembly.GlobalNamespace, cancellation).Any(RunsTheTests))
        {
            return null;
        }

        return type.IsAbstract
            ? $"xunit runs no test of an abstract class. Remove 'abstract' from '{type.Name}', or derive a public class from it."
            : $"xunit cannot create '{type.Name}' to run its tests. Give it one public constructor, which takes only fixtures or nothing.";
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var inner = container.GetMembers().OfType<INamespaceOrTypeSymbol>().ToList();
        return inner.OfType<INamedTypeSymbol>().Concat(inner.SelectMany(each => TypesIn(each, cancellation)));
    }

    private static bool IsHidden(INamedTypeSymbol type) => type.DeclaredAccessibility != Accessibility.Public || type.Arity > 0;

    /// <summary>Any class may be a fixture, of a collection or of an extension of xunit. One that is not fails the test aloud.</summary>
    private static bool CanBeCreated(INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(each => each.DeclaredAccessibility == Accessibility.Public).ToList() is [var constructor]
        && constructor.Parameters.All(parameter => parameter.IsOptional || !IsPlainValue(parameter.Type));

    /// <summary>A number, a truth value or a string.</summary>
    private static bool IsPlainValue(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;

    private bool RunsTheTests(INamedTypeSymbol candidate) =>
        Inherits(candidate) && !candidate.IsAbstract && !candidate.SelfAndContainers().Any(IsHidden) && CanBeCreated(candidate);

    private bool Inherits(INamedTypeSymbol candidate) =>
        candidate.BaseType is { } parent && (SymbolEqualityComparer.Default.Equals(parent, type) || Inherits(parent));
}
