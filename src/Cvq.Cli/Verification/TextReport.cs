using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;

namespace Cvq.Cli.Verification;

/// <summary>A report as text: a line for each claim, the reasons beneath it, and a summary.</summary>
internal static class TextReport
{
    public const string NoClaims = "No claims were found. State one with [Pre] and [Post].";

    public static void Write(Report report, Terminal terminal)
    {
        foreach (var fault in report.Faults)
        {
            terminal.Line(DiagnosticText.Format(fault));
        }

        if (report.Entries.IsEmpty)
        {
            terminal.Line(NoClaims);
            return;
        }

        foreach (var entry in report.Entries)
        {
            terminal.Line(entry.Verdict.Paint($"{entry.Verdict.Spell(),-8}"), Ink.Dim($" {Time(entry.Milliseconds),10}  "), entry.Name);
            WriteReasons(entry, terminal);
        }

        var times = report.Entries.Select(entry => entry.Milliseconds).Order().ToList();
        double median = (times[(times.Count - 1) / 2] + times[times.Count / 2]) / 2;
        var counts = report.Tally.SelectMany(each => new[] { ", ", each.Verdict.Paint($"{each.Count} {each.Verdict.Spell()}") }).Skip(1);
        terminal.Line();
        terminal.Line([.. counts, Ink.Dim($"; median {Time(median)}")]);
    }

    /// <summary>A proof needs no reasons, but may come with a warning.</summary>
    public static void WriteReasons(Entry entry, Terminal terminal)
    {
        foreach (var diagnostic in entry.Diagnostics.Where(each => each.Id != "CVQ0300"))
        {
            terminal.Line($"    {DiagnosticText.Format(diagnostic)}");
        }
    }

    private static string Time(double milliseconds) => $"{milliseconds:F1} ms";
}
