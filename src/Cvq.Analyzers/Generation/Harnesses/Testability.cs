using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Generation.Harnesses;

/// <summary>Whether any harness could run a method. A test names a class with <c>typeof</c>, and finds the rest by reflection.</summary>
internal static class Testability
{
    /// <summary>Why no test can check a claim of a method that lowering accepts, and the remedy; null when one can.</summary>
    public static (string Reason, string Remedy)? Obstacle(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.Ordinary)
        {
            return ("it is a local function", "Make it a static method of a class");
        }

        var type = method.ContainingType;
        if (method.IsGenericMethod || (ClaimedMethod.IsExtensionBlock(type) && type.Arity > 0))
        {
            return ("it is generic", "Put the claim on a method without type parameters that calls it");
        }

        if (EmbeddedRoutines.IsFileLocal(type))
        {
            return ($"no other file can name '{type.SelfAndContainers().Last().Name}'", "Remove its 'file' modifier");
        }

        // The innermost generic class must be named, to be given type arguments. No harness lies inside a generic class.
        var hidden = type.SelfAndContainers().SkipWhile(each => each.Arity == 0).FirstOrDefault(
            each => each is { DeclaredAccessibility: Accessibility.Private, ContainingType.IsGenericType: true });
        return hidden is null ? null : ($"no test can name '{hidden.Name}' to give it type arguments", "Make that class internal");
    }
}
