using System.Globalization;
using Cvq.Cli.Explanations;
using Cvq.Cli.Pages.Pictures;
using Cvq.Cli.Verification;
using Cvq.Search.Derivations;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Pages;

/// <summary>One claim on the page: what it says, its verdict, its derivation and its pictures.</summary>
internal static class ClaimSection
{
    private const int MostWignerFunctions = 3;

    public static Html Of(Explanation explanation, string id, CancellationToken cancellation)
    {
        var entry = explanation.Entry;
        var requires = Html.Each(explanation.Routine?.Requires ?? [], (each, index) =>
            $"{(index == 0 ? " for " : " and ")}{MathML.Of(each.Text)}");
        Html triple = explanation.Claim is null
            ? Html.None
            : $"""<p class="triple">{Triple(explanation.Claim, entry.Method.Symbol.Name)}{requires}</p>""";
        var messages = Html.Each(entry.Diagnostics, each =>
            $"""<p>{each.GetMessage(CultureInfo.InvariantCulture)} <span class="note">{each.Id}</span></p>""");
        Html outline = explanation.Outline.IsEmpty ? Html.None : $"""
            <details open><summary>Derivation</summary>{Html.Each(explanation.Remarks(), each => $"""<p class="note">{each}</p>""")}
            <div class="scroll"><table class="derivation"><thead><tr><th scope="col">Line</th><th scope="col">Rule</th>
            <th scope="col">Each rule gives the predicate above it from the one below</th></tr></thead>
            <tbody>{Html.Each(explanation.Outline, Line)}</tbody></table></div></details>
            """;
        var pictures = Html.Each(Pictures(explanation.Derivation), draw => Illustration.Attempt(draw, cancellation));
        return $"""
            <article id="{id}" class="{entry.Verdict.Spell()}"><h3>{Badge(entry.Verdict)} {entry.Claim ?? entry.Method.Symbol.Name}</h3>
            {triple}{messages}<div class="pictures">{pictures}</div>{outline}</article>

            """;
    }

    public static Html Badge(Verdict verdict) => $"""<span class="verdict {verdict.Spell()}">{verdict.Spell()}</span>""";

    /// <summary>The claim in Hoare's notation.</summary>
    public static Html Triple(Claim? claim, string name)
    {
        Html program = $"""<code class="program">{name}</code>""";
        return claim switch
        {
            Claim.UpperBound bound => $"{Braced(bound.Pre.Text)}{program}{Braced(bound.Post?.Text ?? "0")}{CostOf(bound)}",
            Claim.LowerBound bound => $"{Braced(bound.Pre.Text)}{program}{Braced(bound.Post.Text)} as a lower bound",
            Claim.Inference inference => $"{Braced("?")}{program}{Braced(inference.Post.Text)}",
            Claim.Termination => $"{program} ends with probability 1",
            Claim.InfiniteCost => $"{program} has infinite expected cost",
            _ => Html.None,
        };
    }

    private static string CostOf(Claim.UpperBound bound) => bound.Cost.IsZero ? "" : $" at a cost of {bound.Cost} a step";

    private static Html Braced(string formula) =>
        $$"""<span class="brace">{</span>&nbsp;{{MathML.Of(formula)}}&nbsp;<span class="brace">}</span>""";

    private static Html Line(Row row) => row switch
    {
        Row.Assertion(var depth, var formula, var role) =>
            $"""<tr class="assertion" style="--depth:{depth}"><td></td><td></td><td>{Braced(formula)}{Aside(role)}</td></tr>{"\n"}""",
        Row.Statement(var depth, var rule, var text, var line, var note) => Step(depth, line, rule, $"<code>{text}</code>{Aside(note)}"),
        Row.Conseq(var isUpper, var line, var grounds) =>
            Step(0, line, nameof(Row.Conseq), $"<math><mo>{(isUpper ? "⊒" : "⊑")}</mo></math> {grounds}"),
        _ => throw new ArgumentOutOfRangeException(nameof(row)),
    };

    private static Html Step(int depth, int? line, string rule, Html content) =>
        $"""<tr class="statement" style="--depth:{depth}"><td>{line.ToString()}</td><td>{rule}</td><td>{content}</td></tr>""";

    private static Html Aside(string? note) => note is null ? Html.None : $""" <span class="note">{note}</span>""";

    private static IEnumerable<Func<Html?>> Pictures(Derivation? derivation)
    {
        if (derivation?.Counterexample?.State is { } state)
        {
            foreach (var mode in state.Registers.Where(register => register.Kind == RegisterKind.Mode).Take(MostWignerFunctions))
            {
                yield return () => WignerFunction.Of(state, mode)?.Draw(mode);
            }
        }

        if (derivation is { Claimed: { } claimed, Body.Before: { } derived })
        {
            yield return () => BothSides.Of(claimed, derived, derivation)?.Draw();
        }
    }
}
