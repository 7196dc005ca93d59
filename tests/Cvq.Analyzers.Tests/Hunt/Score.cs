namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>What a hunt has compared, how much of that was decided, and what was wrong.</summary>
internal sealed class Score
{
    private readonly SortedDictionary<string, Row> rows = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, int> remarks = new(StringComparer.Ordinal);

    /// <summary>The false verdicts and crashes, each with its seed and its program.</summary>
    public List<string> Faults { get; } = [];

    public IReadOnlyDictionary<string, Row> Rows => rows;

    public Row Total => new(rows.Values.Sum(row => row.Made), rows.Values.Sum(row => row.Decided));

    /// <summary>Counts one comparison. One that is not decided could not have shown a fault.</summary>
    public void Add(string kind, bool isDecided)
    {
        var row = rows.GetValueOrDefault(kind);
        rows[kind] = new(row.Made + 1, row.Decided + (isDecided ? 1 : 0));
    }

    /// <summary>Counts something that is worth knowing, and is no fault.</summary>
    public void Remark(string what) => remarks[what] = remarks.GetValueOrDefault(what) + 1;

    public override string ToString() => string.Join('\n', [
        "| Comparison | Made | Decided |",
        "|---|---|---|",
        .. rows.Append(new("all", Total)).Select(pair => $"| {pair.Key} | {pair.Value.Made} | {pair.Value.Decided} |"),
        .. remarks.Select(pair => $"{pair.Value} {pair.Key}"),
        $"{Faults.Count} false verdicts and crashes",
    ]);

    public readonly record struct Row(int Made, int Decided);
}
