using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Cvq.Analyzers.Generation.Code;

namespace Cvq.Analyzers.Generation;

/// <summary>Writes the bodies of <c>[Unitary]</c> and <c>[Instrument]</c> methods.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PrimitiveGenerator : IIncrementalGenerator
{
    private static readonly SymbolDisplayFormat TypeFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public void Initialize(IncrementalGeneratorInitializationContext context) => context.AddFilePerMethod(Write);

    private static GeneratedFile? Write(MethodDeclarationSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        if (syntax is not { Body: null, ExpressionBody: null }
            || !Primitive.CanBeGivenABody(syntax)
            || model.GetDeclaredSymbol(syntax, cancellation) is not { IsPartialDefinition: true, PartialImplementationPart: null } method
            || method.GetAttributes().FirstOrDefault(attribute => attribute.CvqName() is "Unitary" or "Instrument") is not { } declaration)
        {
            return null;
        }

        var parameters = method.Parameters.Zip(syntax.ParameterList.Parameters, (parameter, written) =>
            $"{Spell(written.Modifiers)}{parameter.Type.ToDisplayString(TypeFormat)} {written.Identifier.Text}");
        string signature = $"{Spell(syntax.Modifiers)}{method.ReturnType.ToDisplayString(TypeFormat)} {syntax.Identifier.Text}";
        var body = Body(method, syntax, declaration, model);
        string[] lines = [$"{signature}({string.Join(", ", parameters)}) =>", .. Indent(body)];
        return GeneratedFile.For(method, "Body", $"#nullable enable annotations\n{Within(method.ContainingType, lines)}");
    }

    /// <summary>A signature that fits no primitive still gets a body, or C#'s error would hide the analyzer's explanation.</summary>
    private static string[] Body(IMethodSymbol method, MethodDeclarationSyntax syntax, AttributeData declaration, SemanticModel model)
    {
        string? cast = method.ReturnType.SpecialType switch
        {
            SpecialType.System_Void or SpecialType.System_Double => "",
            SpecialType.System_Int32 => "(int)",
            _ => null,
        };
        if (cast is null || method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out || parameter.Type.IsRefLikeType))
        {
            return [$"throw new global::System.NotSupportedException({Literal($"'{method.Name}' is not a well-formed primitive.")});"];
        }

        var operators = declaration.ConstructorArguments
            .SelectMany(argument => argument.IsNull ? [] : argument.Kind == TypedConstantKind.Array ? argument.Values : [argument])
            .Select(formula => formula.Value as string ?? "").ToList();
        var constants = Mentions.In(string.Join(",", operators), syntax.AttributeLists[0], model).OfType<IFieldSymbol>()
            .Where(field => IsNumericConstant(field) && !method.Parameters.Any(parameter => parameter.Name == field.Name))
            .Select(field => $"({Literal(field.Name)}, {field.ContainingType.ToDisplayString(TypeFormat)}.@{field.Name})");
        var scope = syntax.ParameterList.Parameters.Select(each => $"({Literal(each.Identifier.ValueText)}, {each.Identifier.Text})");
        return
        [
            $"{cast}new global::Cvq.Execution.DeclaredPrimitive(",
            $"    name: {Literal(method.Name)},",
            $"    operators: {Literals(operators)},",
            $"    outcome: {(declaration.Named("Outcome").Value is string name ? Literal(name) : "null")},",
            $"    scope: new (string, object)[] {{ {string.Join(", ", scope.Concat(constants))} }}).Run();",
        ];
    }

    private static bool IsNumericConstant(IFieldSymbol field) =>
        field is { IsConst: true } or { IsStatic: true, IsReadOnly: true } && !field.ContainingType.IsFileLocal
        && field.Type is { TypeKind: TypeKind.Enum }
            or { SpecialType: SpecialType.System_Boolean or (>= SpecialType.System_SByte and <= SpecialType.System_Double) };

    private static string Spell(SyntaxTokenList modifiers) => string.Concat(modifiers.Select(modifier => modifier.Text + " "));
}
