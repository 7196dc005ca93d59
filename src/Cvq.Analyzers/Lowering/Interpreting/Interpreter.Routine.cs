using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>The part of the analysed method that has the body, whose parameters are the ones that the body names.</summary>
    private IMethodSymbol DefinedRoot => root.PartialImplementationPart ?? root;

    /// <summary>Gives each parameter of the analysed method its registers or its variable.</summary>
    public void BindParameters()
    {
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

        RefuseRenaming(DefinedRoot);
        Bind(DefinedRoot, [.. root.Parameters.Select(parameter => Signature.Create(parameter, builder))]);
    }

    public Routine LowerBody()
    {
        var definition = sources.Define(root) ?? throw RefusalException.CompileError();
        RefuseUnlessPlain(definition, at: null);

        // Refuses a return type that the IR cannot hold, before the body is looked at.
        Assemble(root.ReturnType, (_, _) => False);
        var parameters = DefinedRoot.Parameters.Select(parameter => BindingOf(parameter.Name, variables[parameter].Value)!).ToValueList();
        var requirements = Requirements(root);
        var result = Nothing;
        var body = builder.Capture(() => result = Run(definition, site: 0));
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
