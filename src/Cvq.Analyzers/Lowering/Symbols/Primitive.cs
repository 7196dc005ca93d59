using Cvq.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Cvq.Analyzers.Lowering.RefusalException;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>A gate or a measurement that the user declares, with <c>[Unitary]</c> or <c>[Instrument]</c>.</summary>
/// <param name="Method">The method that stands for it.</param>
/// <param name="Attribute">The attribute with its formulas.</param>
/// <param name="Outcome">The name of the real outcome in a Kraus density.</param>
internal sealed record Primitive(IMethodSymbol Method, AttributeData Attribute, string? Outcome)
{
    public static bool IsDeclaredBy(IMethodSymbol method) => Declarations(method).Any();

    public static bool CanBeGivenABody(MethodDeclarationSyntax syntax) =>
        syntax.TypeParameterList is null && syntax.Ancestors().OfType<TypeDeclarationSyntax>().All(Code.CanBeExtended);

    public static Primitive Read(Definition definition)
    {
        var method = definition.Method;
        var attribute = Declarations(method).Last();
        string? outcome = attribute.Named("Outcome").Value as string;
        int operators = attribute.Strings().Length;
        string? fault = (attribute.CvqName(), method.ReturnType.SpecialType, outcome) switch
        {
            _ when Declarations(method).Count() > 1 => "is both a [Unitary] and an [Instrument]. Keep one",
            _ when !(definition.Body is null ? method.IsPartialDefinition : HasGeneratedBody(definition)) =>
                "gets its body from its formula. Declare it 'static partial', with no body",

            // The compiler drops a call to a partial method that is left without a body.
            _ when definition.Syntax is not MethodDeclarationSyntax syntax || !CanBeGivenABody(syntax) =>
                "cannot be given its body. Declare it with no type parameters, inside types that are all 'partial' and none 'file'",
            ("Unitary", SpecialType.System_Void, _) => null,
            ("Unitary", _, _) => "is a gate, which has no outcome. Make it return void",
            _ when operators == 0 => "has no Kraus operator. List them in the attribute",
            (_, SpecialType.System_Int32, null) => null,
            (_, _, null) => "gives the index of a Kraus operator. Make it return int, or name a real outcome with Outcome = \"x\"",
            (_, not SpecialType.System_Double, _) => "has a real outcome. Make it return double",
            _ when operators > 1 => "has a real outcome. Give it one Kraus density, not a list",
            _ when method.Parameters.Any(parameter => parameter.Name == outcome) =>
                $"has a parameter '{outcome}'. Give its Outcome another name",
            _ => null,
        };
        return fault is null ? new Primitive(method, attribute, outcome) : throw Malformed(attribute.Syntax(), $"'{method.Name}' {fault}.");
    }

    private static IEnumerable<AttributeData> Declarations(IMethodSymbol method) =>
        method.GetAttributes().Where(attribute => attribute.CvqName() is "Unitary" or "Instrument");

    /// <summary>
    /// Only the generator's body is known to do what the formula says. The compiler files it under the generator's namespace.
    /// </summary>
    private static bool HasGeneratedBody(Definition definition) =>
        definition.Method.PartialDefinitionPart is not null && definition.Syntax.SyntaxTree.FilePath.Contains("Cvq.Analyzers.Generation.");
}
