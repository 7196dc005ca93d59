using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>A method with source: its symbol in the compilation that holds the source, and its body if it has one.</summary>
internal sealed record Definition(IMethodSymbol Method, SyntaxNode Syntax, IBlockOperation? Body)
{
    public bool IsPrimitive { get; } = Primitive.IsDeclaredBy(Method);

    /// <summary>A <c>yield</c> makes it one whether or not a run comes to it.</summary>
    public bool IsIterator { get; } = Syntax
        .DescendantNodes(node => node == Syntax || node is not LocalFunctionStatementSyntax)
        .Any(node => node is YieldStatementSyntax);
}

/// <summary>Finds the source of symbols. In the editor that of a referenced project lies in a compilation of its own.</summary>
/// <param name="home">The model of the method that is being lowered.</param>
/// <param name="nesting">The levels of nesting that are on the stack already.</param>
/// <param name="cancellation">Stops a search.</param>
internal sealed class Sources(SemanticModel home, Func<int> nesting, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = new() { [home.SyntaxTree] = home };
    private readonly Dictionary<IMethodSymbol, Definition?> definitions = new(SymbolEqualityComparer.Default);
    private readonly HashSet<SyntaxNode> methodsRead = [];
    private readonly HashSet<SyntaxNode> measured = [];

    public Compilation Compilation => home.Compilation;

    /// <summary>The methods that anything was asked about, in no order.</summary>
    public ValueList<SyntaxNode> MethodsRead => methodsRead.ToValueList();

    /// <summary>All the syntax in a symbol's declarations, or in an assembly.</summary>
    public IEnumerable<SyntaxNode> Contents(ISymbol owner)
    {
        var parts = owner is ISourceAssemblySymbol assembly
            ? assembly.Compilation.SyntaxTrees.Select(tree => tree.GetRoot(cancellation))
            : owner.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation));
        foreach (var node in parts.SelectMany(part => part.DescendantNodesAndSelf()))
        {
            cancellation.ThrowIfCancellationRequested();
            if (node is MethodDeclarationSyntax)
            {
                methodsRead.Add(node);
            }

            yield return node;
        }
    }

    /// <summary>Every question about the meaning of code starts here, where code that is too deep to ask about is refused.</summary>
    public SemanticModel ModelOf(SyntaxNode node)
    {
        if (node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } method)
        {
            methodsRead.Add(method);
        }

        var unit = SyntaxDepth.UnitOf(node);
        if (!measured.Contains(unit))
        {
            Limit.Nesting.Check(nesting() + SyntaxDepth.Of(unit));
            RuntimeHelpers.EnsureSufficientExecutionStack();
            measured.Add(unit);
        }

        var tree = node.SyntaxTree;
        if (!models.TryGetValue(tree, out var model))
        {
            models[tree] = model = Reachable().First(compilation => compilation.ContainsSyntaxTree(tree)).GetSemanticModel(tree);
        }

        return model;
    }

    public SyntaxNode? Declaration(ISymbol symbol) =>
        symbol.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);

    public IOperation? OperationOf(SyntaxNode node) => ModelOf(node).GetOperation(node, cancellation);

    /// <summary>Null for a method that has no source.</summary>
    public Definition? Define(IMethodSymbol method)
    {
        if (!definitions.TryGetValue(method, out var definition))
        {
            var original = method.OriginalDefinition;
            definitions[method] = definition = Declaration(original.PartialImplementationPart ?? original) is { } syntax
                ? Define(syntax)
                : null;
        }

        return definition;
    }

    /// <summary>
    /// The initialiser of a constant or a field, or the default of a parameter, with its conversion. Null without source.
    /// </summary>
    public IOperation? Initializer(ISymbol symbol) => Declaration(symbol) switch
    {
        VariableDeclaratorSyntax { Initializer: { } clause } => ValueOf(clause),
        ParameterSyntax { Default: { } clause } => ValueOf(clause),
        _ => null,
    };

    /// <summary>Lowering stays silent about such an error, which is safe only because the user cannot have switched it off.</summary>
    private static bool FailsTheBuild(Diagnostic diagnostic) =>
        diagnostic is { DefaultSeverity: DiagnosticSeverity.Error, Severity: DiagnosticSeverity.Error, IsSuppressed: false };

    private IOperation? ValueOf(EqualsValueClauseSyntax clause) => (OperationOf(clause) as ISymbolInitializerOperation)?.Value;

    private Definition? Define(SyntaxNode syntax)
    {
        if (syntax is not (MethodDeclarationSyntax or LocalFunctionStatementSyntax))
        {
            return null;
        }

        var model = ModelOf(syntax);
        var errors = syntax.GetDiagnostics().Concat(model.GetMethodBodyDiagnostics(syntax.Span, cancellation));
        if (errors.Any(FailsTheBuild) || model.GetDeclaredSymbol(syntax, cancellation) is not IMethodSymbol method)
        {
            throw RefusalException.CompileError();
        }

        return new Definition(method, syntax, OperationOf(syntax) switch
        {
            IMethodBodyOperation body => body.BlockBody ?? body.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            _ => null,
        });
    }

    private IEnumerable<Compilation> Reachable()
    {
        var found = new List<Compilation> { home.Compilation };
        for (int index = 0; index < found.Count; index++)
        {
            yield return found[index];
            found.AddRange([.. found[index].References.OfType<CompilationReference>().Select(other => other.Compilation).Except(found)]);
        }
    }
}
