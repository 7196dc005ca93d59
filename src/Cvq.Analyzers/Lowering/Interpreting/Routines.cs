using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>
/// Runs a method in C#'s own order on symbolic values, and has each step written down instead of performed. That is how loops
/// are unrolled and calls inlined. Every switch over operations ends in a refusal, so what is not modelled has no meaning.
/// </summary>
internal static class Routines
{
    /// <summary>Gives each parameter of the analysed method its registers or its variable.</summary>
    public static void BindParameters(LoweringContext context)
    {
        var root = context.Stack.Root;

        // An attribute that does not compile may be a part of the contract.
        if (root.GetAttributes().Any(attribute => attribute.AttributeConstructor is null))
        {
            throw RefusalException.CompileError();
        }

        if (root.MethodKind is not (MethodKind.Ordinary or MethodKind.LocalFunction))
        {
            throw new RefusalException(
                Descriptors.UnsupportedConstruct,
                null,
                "Only a static method or a local function can be a quantum method. Move this code to one.");
        }

        RefuseRenaming(context.Stack.DefinedRoot);
        var arguments = root.Parameters.Select(parameter => Signature.Create(parameter, context.Builder));
        context.Scopes.Bind(context.Stack.DefinedRoot, [.. arguments]);
    }

    public static Routine LowerBody(LoweringContext context)
    {
        var root = context.Stack.Root;
        var definition = context.Sources.Define(root) ?? throw RefusalException.CompileError();
        Calls.RefuseUnlessPlain(definition, at: null);

        // Refuses a return type that the IR cannot hold, before the body is looked at.
        Operations.Assemble(root.ReturnType, (_, _) => False);
        var parameters = context.Stack.DefinedRoot.Parameters
            .Select(parameter => Formulas.BindingOf(parameter.Name, context.Scopes[parameter].Value)!)
            .ToValueList();
        var requirements = Formulas.Requirements(context, root);
        var result = Nothing;
        var body = context.Builder.Capture(() => result = Calls.Run(context, definition, site: 0));
        return new Routine(root.Name, parameters, requirements, body, Components(result).ToValueList());
    }

    /// <summary>A formula may stand on either part of a partial method, so a name must mean one parameter on both.</summary>
    private static void RefuseRenaming(IMethodSymbol implementation)
    {
        var parameters = implementation.Parameters;
        if (implementation.PartialDefinitionPart?.Parameters.FirstOrDefault(declared =>
            parameters.Any(other => other.Name == declared.Name && other.Ordinal != declared.Ordinal)) is { } moved)
        {
            throw RefusalException.Malformed(
                moved.DeclaringSyntaxReferences[0].GetSyntax(),
                $"'{moved.Name}' is another parameter in the other part of '{implementation.Name}'. Name them alike in both.");
        }
    }

    private static IEnumerable<Expression> Components(Value value) => value switch
    {
        Value.Tuple tuple => tuple.Items.SelectMany(Components),
        Classical classical => [classical.Spelt],
        _ => throw RefusalException.Unsupported(null, "a loop that never ends in the place of a 'return'", "Return a value on every path"),
    };
}
