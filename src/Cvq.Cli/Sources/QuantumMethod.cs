using Cvq.Analyzers.Lowering;
using Cvq.Syntax.Predicates;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Cli.Sources;

/// <summary>A method of the user's, with the project and the semantic model of its declaration.</summary>
internal sealed record QuantumMethod(UserProject Project, IMethodSymbol Symbol, SemanticModel Model)
{
    public const string Description = "A method with a contract or [Quantum]: Correct, Gkp.Correct or 'Correct(Mode, double)'.";

    private const int MostNamesListed = 12;

    private static readonly SymbolDisplayFormat Short = SymbolDisplayFormat.MinimallyQualifiedFormat;

    /// <summary>The type that declares it. An extension block has no name, and the code of its members is in the class around it.</summary>
    public INamedTypeSymbol Type => Symbol.ContainingType.IsExtension ? Symbol.ContainingType.ContainingType : Symbol.ContainingType;

    /// <summary>Whether it is owed a verdict, as one that is only <c>[Quantum]</c> or a declared primitive is not.</summary>
    public bool HasClaims => Symbol.GetAttributes().Any(attribute => attribute.AttributeClass is
    {
        ContainingAssembly.Name: "Cvq",
        Name: nameof(PreAttribute) or nameof(PostAttribute) or nameof(TerminatesAttribute) or nameof(InfiniteCostAttribute),
    });

    /// <summary><c>Type.Method</c></summary>
    public string Name => $"{Type.Name}.{Symbol.Name}";

    /// <summary><c>Namespace.Type.Method(Mode, double)</c>, which tells overloads apart.</summary>
    public string Signature => $"{Type.ToDisplayString()}.{Symbol.Name}"
        + $"({string.Join(", ", Symbol.Parameters.Select(each => each.Type.ToDisplayString(Short)))})";

    /// <summary>The same method as its project's other target frameworks compile it, if it was found by name.</summary>
    public ImmutableArray<QuantumMethod> Twins { get; private init; } = [];

    /// <summary>Its declaration; for a partial method, both.</summary>
    public IEnumerable<SyntaxNode> Declarations => Symbol.DeclaringSyntaxReferences
        .Concat(Symbol.PartialImplementationPart?.DeclaringSyntaxReferences ?? [])
        .Select(reference => reference.GetSyntax());

    /// <summary>The methods that have a contract or <c>[Quantum]</c>, in source order.</summary>
    public static IEnumerable<QuantumMethod> In(UserProject project) =>
        from tree in project.Compilation.SyntaxTrees
        let model = project.Compilation.GetSemanticModel(tree)
        from node in tree.GetRoot().DescendantNodes().OfType<AttributeListSyntax>().Select(list => list.Parent!).Distinct()
        let symbol = MethodLowering.QuantumMethodAt(node, model)
        where symbol is not null
        select new QuantumMethod(project, symbol, model);

    /// <summary>The methods that answer to a name, which may have its type and namespace before it and its parameter types after.</summary>
    /// <exception cref="InputException">There are none.</exception>
    public static ImmutableArray<QuantumMethod> Named(string name, IEnumerable<UserProject> projects)
    {
        var all = projects.SelectMany(In).ToList();
        string wanted = "." + name.Replace(" ", "");
        bool Answers(QuantumMethod method)
        {
            string full = name.Contains('(') ? method.Signature.Replace(" ", "") : method.Signature.Split('(')[0];
            return $".{full}".EndsWith(wanted, StringComparison.Ordinal);
        }

        var distinct = all.Where(Answers)
            .GroupBy(method => (method.Project.File, method.Signature))
            .SelectMany(InFirstFramework);
        return distinct.ToImmutableArray() is [_, ..] found
            ? found
            : throw new InputException($"There is no quantum method '{name}'. {Advice(name, all)}");
    }

    public LoweredMethod Lower(CancellationToken cancellation) => MethodLowering.Lower(Symbol, Model, cancellation);

    private static IEnumerable<QuantumMethod> InFirstFramework(IEnumerable<QuantumMethod> namesakes)
    {
        var isFirst = namesakes.ToLookup(method => method.Project == namesakes.First().Project);
        return isFirst[true].Select(method => method with { Twins = [.. isFirst[false]] });
    }

    private static string Advice(string name, List<QuantumMethod> all)
    {
        var names = all.Select(method => name.Contains('(') ? method.Signature : name.Contains('.') ? method.Name : method.Symbol.Name)
            .Distinct()
            .ToList();
        string listed = string.Join(", ", names.Take(MostNamesListed)) + (names.Count > MostNamesListed ? ", …" : ".");
        return Misspelling.Nearest(name, names) is { } meant ? $"Did you mean '{meant}'?"
            : $"A method needs a contract or [Quantum] to be one.{(names.Count > 0 ? $" There are: {listed}" : "")}";
    }
}
