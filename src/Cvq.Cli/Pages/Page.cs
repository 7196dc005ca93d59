using System.CommandLine;
using Cvq.Cli.Explanations;
using Cvq.Cli.Pages.Pictures;
using Cvq.Cli.Sources;
using Cvq.Cli.Verification;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Pages;

/// <summary>
/// A report as one page that needs no network and no script. It holds no time and no full path, so the same source gives the same page.
/// </summary>
internal static class Page
{
    public static Option<string> Option() =>
        new("--html") { Description = "Also writes a self-contained page, with derivations and pictures.", HelpName = "FILE" };

    public static Html Of(Report report, ImmutableArray<Explanation> explanations, CancellationToken cancellation)
    {
        var numbered = explanations.Select((explanation, index) => (Explanation: explanation, Id: $"claim-{index + 1}")).ToList();
        var types = report.Entries.Select(entry => entry.Method.Type.Name).Distinct().ToList();
        string title = types.Count is 0 or > 3 ? "Contracts" : $"Contracts of {string.Join(", ", types)}";
        string tally = report.Entries.IsEmpty
            ? TextReport.NoClaims
            : string.Join(", ", report.Tally.Select(each => $"{each.Count} {each.Verdict.Spell()}"));
        var overview = Html.Each(numbered, each => $"""
            <tr><td>{ClaimSection.Badge(each.Explanation.Entry.Verdict)}</td><td><a href="#{each.Id}">{each.Explanation.Entry.Name}</a></td>
            <td>{ClaimSection.Triple(each.Explanation.Claim, "S")}</td></tr>
            """);
        var methods = Html.Each(numbered.GroupBy(each => each.Explanation.Entry.Method), method => Section(
            method.Key,
            Illustration.Attempt(() => CircuitOf(method.First().Explanation), cancellation),
            Html.Each(method, each => ClaimSection.Of(each.Explanation, each.Id, cancellation))));

        return $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title><style>{Html.Resource("Page.css")}</style></head>
            <body><header><h1>{title}</h1><p class="lead">{tally}</p></header>
            <main><nav class="scroll" aria-label="Claims"><table class="overview">
            <thead><tr><th scope="col">Verdict</th><th scope="col">Method S</th><th scope="col">Claim</th></tr></thead>
            <tbody>{overview}</tbody></table></nav>
            {methods}</main>
            <footer><p>A claim {"{P}"} S {"{Q}"} says that, for every input state, the mean of Q after S is at most the mean of P before it.
            Proved and refuted are theorems about the program in infinite dimensions, with ħ = 1. The pictures are drawn in floating point
            and decide nothing. Made by Cvq {typeof(Page).Assembly.GetName().Version!.ToString(3)}.</p></footer></body></html>

            """;
    }

    private static Html Section(QuantumMethod method, Html circuit, Html claims)
    {
        var origin = method.Project.Origin(method.Symbol.Locations[0]);
        var span = origin.GetLineSpan();
        var source = origin.IsInSource ? Html.Each(method.Declarations, Listing.Of) : Listing.OfFile(SourceFiles.Read(span.Path));
        var notes = Html.Each(
            method.Project.Notes, note => $"<p>Line {note.Location.GetLineSpan().StartLinePosition.Line + 1}: {note.Text}</p>");
        string file = DiagnosticText.Shorten(span.Path);
        string shown = Path.IsPathRooted(file) ? Path.GetFileName(file) : file.Replace(Path.DirectorySeparatorChar, '/');
        return $"""
            <section><h2>{method.Name}</h2><p class="where">{shown}, line {span.StartLinePosition.Line + 1}</p>
            {source}{notes}{circuit}
            {claims}</section>

            """;
    }

    /// <summary>Only an admissible routine comes as far as a claim, and only its arguments are sure to have values.</summary>
    private static Html? CircuitOf(Explanation explanation) => explanation is { Routine: { } routine, Claim: not null }
        ? Circuit.Of(routine, new Statements(routine, new Variables(routine).Evaluator))
        : null;
}
