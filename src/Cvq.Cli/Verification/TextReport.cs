using System.Globalization;
using Cvq.Cli.Sources;

namespace Cvq.Cli.Verification;

/// <summary>A report as plain text: a line for each claim, the reasons beneath it, and a summary.</summary>
internal static class TextReport
{
    public static void Write(Report report, TextWriter output)
    {
        foreach (var entry in report.Entries)
        {
            output.WriteLine($"{Spell(entry.Verdict),-8} {Time(entry.Milliseconds),10}  {entry.Name}");
            foreach (var diagnostic in entry.Verdict == Verdict.Proved ? [] : entry.Diagnostics)
            {
                output.WriteLine($"    {DiagnosticText.Format(diagnostic)}");
            }
        }

        output.WriteLine(report.Entries.IsEmpty ? "No claims were found. State one with [Pre] and [Post]." : Summary(report));
    }

    private static string Summary(Report report)
    {
        var counts = report.Entries.GroupBy(entry => entry.Verdict).OrderBy(group => group.Key)
            .Select(group => $"{group.Count()} {Spell(group.Key)}");
        var times = report.Entries.Select(entry => entry.Milliseconds).Order().ToList();
        double median = (times[(times.Count - 1) / 2] + times[times.Count / 2]) / 2;
        return $"{Environment.NewLine}{string.Join(", ", counts)}; median {Time(median)}";
    }

    private static string Spell(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private static string Time(double milliseconds) => string.Create(CultureInfo.InvariantCulture, $"{milliseconds:F1} ms");
}
