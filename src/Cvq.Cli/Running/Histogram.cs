namespace Cvq.Cli.Running;

/// <summary>How often each outcome came.</summary>
internal sealed record Histogram(string Title, ImmutableArray<(string Label, int Count)> Bars)
{
    private const int MostBars = 20;
    private const int MostHistograms = 6;

    /// <summary>
    /// Discrete outcomes are counted together, a shot's whole record at a time, so that their correlations show. Otherwise each
    /// source has a histogram of its own.
    /// </summary>
    public static IEnumerable<Histogram> Of(IEnumerable<Shot> shots)
    {
        var records = shots.Where(shot => !shot.Aborted).Select(shot => shot.Readings).ToList();
        var sources = records.SelectMany(record => record).GroupBy(reading => reading.Source).ToList();
        if (sources.Count > 1 && sources.TrueForAll(source => source.All(reading => reading.Label is not null)))
        {
            string title = string.Join(", ", sources.Take(MostHistograms).Select(source => source.Key));
            return [Discrete(sources.Count > MostHistograms ? $"{title}, …" : title, records)];
        }

        return sources.Take(MostHistograms).Select(source => source.First().Label is null
            ? Continuous(source.Key, [.. source.Select(reading => reading.Value)])
            : Discrete(source.Key, [.. source.Select(ImmutableArray.Create)]));
    }

    /// <summary>The commonest records, shortest first and then in the order of their values.</summary>
    private static Histogram Discrete(string title, List<ImmutableArray<Reading>> records)
    {
        static string Label(ImmutableArray<Reading> record) => record.IsEmpty ? "none"
            : string.Join(' ', record.Select(reading => reading.Label)) + (record.Length == Readings.Most ? " …" : "");

        var inOrder = Comparer<ImmutableArray<Reading>>.Create((x, y) => x.Length != y.Length
            ? x.Length.CompareTo(y.Length)
            : x.Zip(y, (first, second) => first.Value.CompareTo(second.Value)).FirstOrDefault(order => order != 0));
        var bars = records.GroupBy(Label)
            .OrderByDescending(group => group.Count())
            .Take(MostBars)
            .OrderBy(group => group.First(), inOrder)
            .Select(group => (group.Key, Count: group.Count()))
            .ToImmutableArray();
        int others = records.Count - bars.Sum(bar => bar.Count);
        return new(title, others > 0 ? bars.Add(("others", others)) : bars);
    }

    /// <summary>Bins of one round width, each from its lower edge up to but not including its upper.</summary>
    private static Histogram Continuous(string title, List<double> values)
    {
        var range = new Extent(values.Min(), values.Max());
        if (!range.IsDrawable)
        {
            return Discrete(title, [.. values.Select(value => ImmutableArray.Create(new Reading(title, value, $"{value:G6}")))]);
        }

        double width = range.RoundStep(MostBars - 1);
        var counts = values.ToLookup(value => (int)Math.Floor(value / width));
        int first = counts.Min(bin => bin.Key), last = counts.Max(bin => bin.Key);
        (string, int) Bar(int bin) => ($"[{bin * width:G9}, {(bin + 1) * width:G9})", counts[bin].Count());
        return new(title, [.. Enumerable.Range(first, last - first + 1).Select(Bar)]);
    }
}
