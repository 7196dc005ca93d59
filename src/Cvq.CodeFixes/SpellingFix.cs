using System.Globalization;
using Cvq.Analyzers.Lowering;
using Cvq.Syntax.Predicates;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.CodeFixes;

/// <summary>Corrects a name or a spelling inside a formula. Only the characters that differ change, so the string keeps its form.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class SpellingFix() : ContractFix("CVQ0105")
{
    /// <summary>What each kind of string writes in its own way. No correct formula holds these.</summary>
    private static readonly char[] Special = ['"', '\\', '{', '}'];

    protected override Proposal? Propose(Occurrence occurrence)
    {
        var argument = occurrence.Node.AncestorsAndSelf()
            .OfType<ExpressionSyntax>()
            .FirstOrDefault(node => node.Parent is AttributeArgumentSyntax or ArgumentSyntax);
        if (occurrence.Suggestion is not { } meant
            || occurrence.Property(DiagnosticProperties.Range)?.Split(' ') is not [var from, var to]
            || argument is null
            || occurrence.Model.GetConstantValue(argument).Value is not string { Length: > 0 } formula)
        {
            return null;
        }

        int start = int.Parse(from, CultureInfo.InvariantCulture), end = int.Parse(to, CultureInfo.InvariantCulture);
        string written = formula.Substring(start, end - start);
        int head = meant.Prefix(Shared(written, meant)).Length;
        int tail = meant.Suffix(Shared(written.Skip(head).Reverse(), meant.Skip(head).Reverse())).Length;
        string middle = OnOneLine(meant.Substring(head, meant.Length - head - tail));
        return middle.IndexOfAny(Special) < 0
            && Replace(Sources(argument, occurrence.Model), start + head, end - tail, middle) is { } changes
            ? new($"Change {Layout.InTitle(OnOneLine(written))} to {Layout.InTitle(OnOneLine(meant))}", changes)
            : null;
    }

    private static int Shared(IEnumerable<char> first, IEnumerable<char> second) =>
        first.Zip(second, (one, other) => one == other).TakeWhile(same => same).Count();

    private static string OnOneLine(string text) => string.Concat(text.Select(each => SyntaxFacts.IsNewLine(each) ? ' ' : each));

    /// <summary>Null when a character to be changed is not written in this file.</summary>
    private static ImmutableArray<TextChange>? Replace(List<TextSpan?> sources, int start, int end, string text)
    {
        var removed = sources.GetRange(start, end - start).Distinct().ToList();
        int? position = start == end && start > 0 ? sources[start - 1]?.End : sources[start]?.Start;
        return position is null || removed.Contains(null)
            ? null
            : [Layout.Insert(position.Value, text), .. removed.Select(span => new TextChange(span!.Value, ""))];
    }

    /// <summary>Where each character of a constant string is written, followed into the constants of this file that it names.</summary>
    private static List<TextSpan?> Sources(ExpressionSyntax text, SemanticModel model)
    {
        // All the characters of a named constant have the span of its name.
        IEnumerable<TextSpan?> Follow(IGrouping<TextSpan, TextSpan> run)
        {
            var piece = text.FindNode(run.Key, getInnermostNodeForTie: true);
            return piece.Span != run.Key || piece is InterpolatedStringTextSyntax ? run.Select(span => (TextSpan?)span)
                : Initializer(piece, model) is { } value ? Sources(value, model)
                : run.Select(_ => (TextSpan?)null);
        }

        return [.. StringSpans.Of(text, model).GroupBy(span => span).SelectMany(Follow)];
    }

    private static ExpressionSyntax? Initializer(SyntaxNode name, SemanticModel model) =>
        model.GetSymbolInfo((name as InterpolationSyntax)?.Expression ?? name).Symbol?.DeclaringSyntaxReferences is [var declaration]
        && declaration.SyntaxTree == model.SyntaxTree
            ? (declaration.GetSyntax() as VariableDeclaratorSyntax)?.Initializer?.Value
            : null;
}
