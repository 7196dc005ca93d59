using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Interpreting;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Lowering;

/// <summary>From a C# method to its routine and its claims. The analyzer, the generator and the command line all start here.</summary>
public static class MethodLowering
{
    /// <summary>
    /// The quantum method that a node declares, or null. Of the two parts of a partial method it is given for one only, the one
    /// with its first attribute.
    /// </summary>
    public static IMethodSymbol? QuantumMethodAt(SyntaxNode declaration, SemanticModel model, CancellationToken cancellation = default)
    {
        if (!declaration.ChildNodes().OfType<AttributeListSyntax>().Any())
        {
            return null;
        }

        var symbol = declaration is LambdaExpressionSyntax
            ? model.GetSymbolInfo(declaration, cancellation).Symbol
            : model.GetDeclaredSymbol(declaration, cancellation);
        var method = (symbol as IMethodSymbol)?.PartialDefinitionPart ?? symbol as IMethodSymbol;
        return method?.GetAttributes().FirstOrDefault(Vocabulary.IsQuantum)?.Syntax().Parent?.Parent == declaration ? method : null;
    }

    /// <summary>Lowers a method that is declared in the source of <paramref name="model"/>'s compilation.</summary>
    public static LoweredMethod Lower(IMethodSymbol method, SemanticModel model, CancellationToken cancellation = default)
    {
        method = method.PartialDefinitionPart ?? method;
        var context = new LoweringContext(method, model, cancellation);
        Routine? stored = null;
        ValueList<StatedClaim> claims = [];

        // The body takes its sites before the claims do, so that editing one claim leaves the routine as it was.
        if (context.Faults.Attempt(() => Routines.BindParameters(context)))
        {
            context.Faults.Attempt(() => stored = Routines.LowerBody(context));
            claims = new ContractReader(method, context).Read();
        }

        var routine = stored is null ? null : context.Libraries.Expand(stored);
        return new LoweredMethod(routine, claims, context.Locator.Sites, context.Faults.All, context.Builder.Size)
        {
            MethodsRead = context.Sources.MethodsRead,
            Stored = stored,
            Inlined = context.Libraries.Read,
            Recorded = claims.Count > 0 ? context.Libraries.Read : context.Libraries.Copied,
        };
    }
}
