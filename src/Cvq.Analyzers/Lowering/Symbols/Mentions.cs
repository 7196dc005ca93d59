using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>What the names in a formula mean in C# where it is written.</summary>
internal static class Mentions
{
    /// <summary>A whole name that no parenthesis follows; one that does is a function.</summary>
    private static readonly Regex Identifier = new(
        @"(?<![\p{L}_])(?>[\p{L}_][\p{L}\p{Nd}\p{Mn}_]*)(?!\s*\()", RegexOptions.CultureInvariant);

    public static ImmutableArray<ISymbol> In(string text, SyntaxNode source, SemanticModel model) =>
    [
        .. Identifier.Matches(text).Cast<Match>().Select(match => match.Value).Distinct()
            .Select(name => model.LookupSymbols(source.SpanStart, name: name))
            .Where(found => found is [IFieldSymbol or ILocalSymbol or IParameterSymbol])
            .Select(found => found[0]),
    ];
}
