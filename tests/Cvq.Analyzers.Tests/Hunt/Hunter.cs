using System.Globalization;
using Cvq.Core.Logic;
using Cvq.Core.Programs;
using Cvq.Core.Programs.Text;
using Cvq.Simulation;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>Puts claims on either side of the simulator's value to the verifier, and keeps the score.</summary>
internal sealed class Hunter
{
    private const long Steps = 15_000;

    private readonly SortedDictionary<string, int> counts = new(StringComparer.Ordinal);

    /// <summary>The verdicts that the simulator contradicts, each with its program.</summary>
    public List<string> FalseVerdicts { get; } = [];

    public int Count(string what) => counts.GetValueOrDefault(what);

    /// <summary>The verdict, or the first fault that takes its place.</summary>
    public static Finding Decide(Routine routine, Claim claim, long steps = Steps) =>
        Verifier.Check(routine, steps, CancellationToken.None) is [var fault, ..]
            ? fault
            : Verifier.Decide(routine, claim, steps, CancellationToken.None)[0];

    /// <summary>The seed alone fixes the program and its claims. One that the simulator cannot sum is passed over.</summary>
    public void Try(int seed)
    {
        var random = new Random(seed);
        var family = Families.All[seed % Families.All.Count];
        var specimen = family(random);
        if (Simulated(specimen.Simulate) is not { } mean)
        {
            Note("programs passed over");
            return;
        }

        Note("programs");
        Note($"programs of the family {family.Method.Name}");
        try
        {
            if (!specimen.Cost.IsZero || random.Next(3) > 0 || !TryOpen(seed, specimen, mean))
            {
                bool isLower = specimen is { IsBounded: true, Cost.IsZero: true } && random.Next(2) == 0;
                TryClaims(seed, specimen, specimen.Closed, Decimal, mean, isLower);
            }
        }
        catch (Exception crash)
        {
            FalseVerdicts.Add($"Seed {seed} crashes: {crash}\n{IrWriter.Write(specimen.Closed)}");
        }
    }

    public override string ToString() =>
        string.Concat(counts.Select(pair => $"{pair.Value,7} {pair.Key}\n")) + $"{FalseVerdicts.Count,7} false verdicts and crashes";

    private static string Decimal(double value) => value.ToString("F10", CultureInfo.InvariantCulture);

    private static T? Simulated<T>(Func<T> simulate)
    {
        try
        {
            return simulate();
        }
        catch (Exception stop) when (stop is SimulationLimitException or NotSupportedException)
        {
            return default;
        }
    }

    // With W the inferred precondition, W + distance + c has its least excess over wp at the simulated input.
    private bool TryOpen(int seed, Specimen specimen, Bracket mean)
    {
        var routine = specimen.Open;
        var inferred = Decide(routine, new Claim.Inference(new(specimen.Post, routine.Parameters)));
        if (inferred is not { Kind: FindingKind.Inferred, Suggestion: { } weakest }
            || Simulated<double?>(() => specimen.OnInput(weakest)) is not { } allowed || !double.IsFinite(allowed))
        {
            return false;
        }

        Note("programs on any input");
        double error = 1e-5 * (1 + Math.Abs(allowed));
        if (allowed + error < mean.Low)
        {
            FalseVerdicts.Add(
                $"Seed {seed}: {weakest} is {allowed} on the input, not {mean}, for {specimen.Post}\n{IrWriter.Write(specimen.Closed)}");
        }

        string Pre(double value) => $"{weakest} + {specimen.Distance} + ({Decimal(value - allowed)})";
        TryClaims(seed, specimen, routine, Pre, new(mean.Low - error, Math.Max(mean.High, allowed) + error), isLower: false);
        return true;
    }

    private void TryClaims(int seed, Specimen specimen, Routine routine, Func<double, string> preWithMean, Bracket mean, bool isLower)
    {
        foreach (var (value, isTrue) in new[] { (mean.Low, isLower), (mean.High, !isLower) }.Where(pair => pair.Item1 is >= 0 and < 1e9))
        {
            Formula pre = new(preWithMean(value), routine.Parameters), post = new(specimen.Post, routine.Parameters);
            var verdict = Decide(routine, isLower ? new Claim.LowerBound(pre, post) : new Claim.UpperBound(pre, post, specimen.Cost));
            Note($"{(isTrue ? "true" : "false")} claims " + verdict.Kind switch
            {
                FindingKind.Proved => "proved",
                FindingKind.Refuted => "refuted",
                _ => "undecided",
            });
            if (verdict.Kind == (isTrue ? FindingKind.Refuted : FindingKind.Proved))
            {
                FalseVerdicts.Add(
                    $"Seed {seed}: {pre.Text} {(isLower ? "<=" : ">=")} {post.Text} at cost {specimen.Cost}, with the mean in {mean}: "
                    + $"{verdict.Message}\n{IrWriter.Write(specimen.Closed)}");
            }
        }
    }

    private void Note(string what) => counts[what] = Count(what) + 1;
}
