using System.Globalization;

namespace Cvq.Harness;

/// <summary>What a harness tries, and how hard. Equal options give an equal finding.</summary>
/// <param name="Seed">Fixes the inputs, the parameter values and every outcome.</param>
/// <param name="Effort">Multiplies the number of inputs and the work that may be spent on them.</param>
public sealed record HarnessOptions(long Seed = 1, int Effort = 1)
{
    internal const string SeedVariable = "CVQ_SEED", EffortVariable = "CVQ_EFFORT";

    private const int MostEffort = 1000;

    /// <summary>Reads <c>CVQ_SEED</c>, a whole number or <c>random</c>, and <c>CVQ_EFFORT</c>.</summary>
    public static HarnessOptions FromEnvironment() =>
        Parse(Environment.GetEnvironmentVariable(SeedVariable), Environment.GetEnvironmentVariable(EffortVariable));

    internal static HarnessOptions Parse(string? seed, string? effort) => new(ParseSeed(seed), ParseEffort(effort));

    private static long ParseSeed(string? text) => "random".Equals(text?.Trim(), StringComparison.OrdinalIgnoreCase)
        ? Random.Shared.Next()
        : Whole(text) ?? throw new FormatException($"{SeedVariable} is '{text}'. Set it to a whole number or to 'random'.");

    private static int ParseEffort(string? text) => Whole(text) is >= 1 and <= MostEffort and { } times
        ? (int)times
        : throw new FormatException($"{EffortVariable} is '{text}'. Set it to a whole number from 1 to {MostEffort}.");

    private static long? Whole(string? text) => string.IsNullOrWhiteSpace(text) ? 1
        : long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value) ? value
        : null;
}
