using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;
using Cvq.Cli.Verification;

namespace Cvq.Cli.Explanations;

/// <summary>Explanations as text, in three columns: the source line, the rule, and the program with its predicates.</summary>
internal static class ExplanationText
{
    public static void Write(ImmutableArray<Explanation> explanations, Terminal terminal)
    {
        if (explanations.IsEmpty)
        {
            terminal.Line(TextReport.NoClaims);
        }

        for (int index = 0; index < explanations.Length; index++)
        {
            if (index > 0)
            {
                terminal.Line();
            }

            Write(explanations[index], terminal);
        }
    }

    private static void Write(Explanation explanation, Terminal terminal)
    {
        var entry = explanation.Entry;
        string place = DiagnosticText.Format(entry.Method.Symbol.Locations[0]);
        terminal.Line(entry.Verdict.Paint(entry.Verdict.Spell()), " ", Ink.Bold(entry.Name), Ink.Dim($"  {place}"));
        TextReport.WriteReasons(entry, terminal);
        if (explanation.Outline.IsEmpty)
        {
            return;
        }

        foreach (string remark in explanation.Routine!.Requires.Select(each => $"Requires {each.Text}.").Concat(explanation.Remarks()))
        {
            terminal.Line($"    {remark}");
        }

        terminal.Line();
        foreach (var row in explanation.Outline)
        {
            string indent = new(' ', 4 * row.Depth);
            terminal.Line(row switch
            {
                Row.Assertion(_, var formula, var role) => [$"{"",16}{indent}  ", new Ink($"{{ {formula} }}", "teal"), Aside(role)],
                Row.Statement(_, var rule, var text, var line, var note) => Columns(line, rule, indent + text, note),
                Row.Conseq(var isUpper, var line, var grounds) => Columns(line, nameof(Row.Conseq), isUpper ? ">=" : "<=", grounds),
                _ => throw new InvalidOperationException($"There is no row such as {row}."),
            });
        }
    }

    private static Ink[] Columns(int? line, string rule, string text, string? note) =>
        [Ink.Dim($"{line,5}"), new($"  {rule,-9}", "purple"), Ink.Bold(text), Aside(note)];

    private static Ink Aside(string? note) => Ink.Dim(note is null ? "" : $"  // {note}");
}
