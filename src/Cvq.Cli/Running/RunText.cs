using Cvq.Cli.Terminals;

namespace Cvq.Cli.Running;

/// <summary>A series of shots as text: means with their standard errors, histograms, and what truncation cost.</summary>
internal static class RunText
{
    private const int LongestBar = 40;

    public static void Write(Series series, Terminal terminal)
    {
        var shots = series.Shots;
        terminal.Line(Ink.Bold(series.Title), Ink.Dim($": {shots.Length} {(shots.Length == 1 ? "shot" : "shots")}, seed {series.Seed}"));
        terminal.Line();

        var histograms = Histogram.Of(shots).ToList();
        List<(string Name, string Mean)> means =
        [
            .. series.Formulas.Select((formula, index) => (formula, Mean([.. shots.Select(shot => shot.Means[index])]))),
            .. shots.SelectMany(shot => shot.Readings).GroupBy(reading => reading.Source, reading => reading.Value)
                .Where(source => histograms.Exists(histogram => histogram.Title == source.Key))
                .Select(source => (source.Key, Mean([.. source]))),
            ("steps", Mean([.. shots.Select(shot => (double)shot.Steps)])),
        ];
        int width = means.Max(each => each.Name.Length);
        terminal.Line("Means, ± one standard error");
        means.ForEach(each => terminal.Line($"  {each.Name.PadRight(width)}  ", Ink.Bold(each.Mean)));
        histograms.ForEach(histogram => Write(histogram, shots.Length, terminal));

        terminal.Line();
        if (shots.Count(shot => shot.Aborted) is > 0 and var aborted)
        {
            terminal.Line($"{aborted} of the shots aborted. They count as 0 in the mean of an operator, and have no outcomes.");
        }

        double lost = shots.Max(shot => shot.Lost);
        terminal.Line(Ink.Dim(lost == 0
            ? "Truncation lost no probability."
            : $"Truncation lost at most {lost:0.#e0} of the probability in a shot."));
    }

    /// <summary>To the second digit of the standard error. One that is mere rounding is left out.</summary>
    public static string Mean(double[] samples)
    {
        double mean = samples.Average();
        double error = Math.Sqrt(samples.Sum(sample => (sample - mean) * (sample - mean)) / samples.Length / (samples.Length - 1));
        if (!(error > 1e-9 * Math.Max(Math.Abs(mean), 1e-3)))
        {
            return double.IsNaN(mean) ? "not defined" : $"{Math.Round(mean, 12) + 0.0:G7}";
        }

        string digits = $"F{Math.Max(0, 1 - (int)Math.Floor(Math.Log10(error)))}";
        return $"{mean.ToString(digits, null)} ± {error.ToString(digits, null)}";
    }

    private static void Write(Histogram histogram, int shots, Terminal terminal)
    {
        terminal.Line();
        terminal.Line(histogram.Title);
        var (width, most) = (histogram.Bars.Max(bar => bar.Label.Length), histogram.Bars.Max(bar => bar.Count));
        foreach (var (label, count) in histogram.Bars)
        {
            int eighths = (int)Math.Ceiling(8.0 * LongestBar * count / most);
            string bar = (new string('█', eighths / 8) + " ▏▎▍▌▋▊▉"[eighths % 8]).TrimEnd();
            string tally = $"{count}".PadLeft($"{most}".Length), share = $"{100.0 * count / shots,6:F1}%";
            terminal.Line($"  {label.PadLeft(width)}  {tally}", Ink.Dim(share), new Ink($"  {bar}".TrimEnd(), "teal"));
        }
    }
}
