using Cvq.Analyzers.Lowering;
using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Cvq.Analyzers.Generation.Code;

namespace Cvq.Analyzers.Generation.Harnesses;

/// <summary>Lists in the assembly each method's claims, and the fields that they name, which only the compiler can resolve.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ClaimGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.AddFilePerMethod(Write);

    private static GeneratedFile? Write(MethodDeclarationSyntax syntax, SemanticModel model, CancellationToken cancellation)
    {
        if (MethodLowering.QuantumMethodAt(syntax, model, cancellation) is not { } method
            || EmbeddedRoutines.IsFileLocal(method.ContainingType)
            || ClaimedMethod.Of(method) is not { } claimed)
        {
            return null;
        }

        var constants = method.GetAttributes()
            .Where(attribute => attribute.CvqName() is "Pre" or "Post" or "Requires")
            .SelectMany(attribute => attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }]
                ? Mentions.In(text, attribute.Syntax(), model.Compilation.GetSemanticModel(attribute.Syntax().SyntaxTree))
                : [])
            .OfType<IFieldSymbol>()
            .Where(field => field.IsConst || field is { IsStatic: true, IsReadOnly: true })
            .Select(field => $"{field.Name} {ClaimedMethod.FullName(field.ContainingType)}, {field.ContainingAssembly.Name}")
            .Distinct();
        return GeneratedFile.For(method, "Claims", $"""
            [assembly: global::{ClaimedMethod.AttributeName}(
                type: {Literal(claimed.Type)},
                signature: {Literal(claimed.Signature)},
                claims: {Literals(claimed.Claims)},
                constants: {Literals(constants)})]

            """);
    }
}
