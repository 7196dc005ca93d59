namespace Cvq.CodeFixes;

/// <summary>A diagnostic, with the source that it is about.</summary>
/// <param name="Diagnostic">As the analyzer reported it.</param>
/// <param name="Node">The innermost node that holds its span.</param>
/// <param name="Method">The declaration of its quantum method.</param>
/// <param name="Model">That of its file.</param>
public sealed record Occurrence(Diagnostic Diagnostic, SyntaxNode Node, SyntaxNode Method, SemanticModel Model)
{
    public string? Suggestion => Property(DiagnosticProperties.Suggestion);

    public static Occurrence? Of(Diagnostic diagnostic, SemanticModel model, CancellationToken cancellation)
    {
        var node = model.SyntaxTree.GetRoot(cancellation).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        diagnostic.Properties.TryGetValue(DiagnosticProperties.Method, out string? name);
        var method = node.AncestorsAndSelf().FirstOrDefault(outer => outer switch
        {
            MethodDeclarationSyntax member => member.Identifier.ValueText == name,
            LocalFunctionStatementSyntax local => local.Identifier.ValueText == name,
            _ => false,
        });
        return method is null ? null : new Occurrence(diagnostic, node, method, model);
    }

    public string? Property(string key) => Diagnostic.Properties.TryGetValue(key, out string? value) ? value : null;

    /// <summary>The attribute that the diagnostic lies in, if it is Cvq's of the given name.</summary>
    public AttributeSyntax? Attribute(string name) =>
        Node.FirstAncestorOrSelf<AttributeSyntax>() is { ArgumentList.Arguments.Count: > 0 } attribute
        && Model.GetSymbolInfo(attribute).Symbol?.ContainingType.Name == name + nameof(System.Attribute)
            ? attribute
            : null;

    /// <summary>How one of Cvq's attributes must be written here.</summary>
    public string SpellAttribute(string name) => MeansCvqs(name + nameof(System.Attribute)) ? name : $"Cvq.{name}";

    /// <summary>How a member of one of Cvq's namespaces or types must be written here.</summary>
    public string Spell(string owner, string name) => MeansCvqs(name) ? name : $"{owner}.{name}";

    /// <summary>Whether the claim that the diagnostic is about is among those proved.</summary>
    public bool IsProvedIn(ImmutableArray<Diagnostic> found) => found.Any(each =>
        each.Id == "CVQ0300" && each.Properties[DiagnosticProperties.Claim] == Property(DiagnosticProperties.Claim));

    private bool MeansCvqs(string name) =>
        Model.LookupSymbols(Node.SpanStart, name: name) is { Length: > 0 } found
        && found.All(symbol => symbol.ContainingAssembly?.Name == "Cvq");
}
