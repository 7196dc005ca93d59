using static System.FormattableString;

namespace Cvq.Harness;

/// <summary>Turns the trials of a claim into a finding. One that is not violated passes only if the trials could have shown it.</summary>
internal sealed class Judgement(Contract contract, HarnessOptions options, IReadOnlyList<Trial> trials, IReadOnlyList<Obstacle> obstacles)
{
    /// <summary>Odds of 1000 to 1 against a claim do not fail it, but are too many for a pass.</summary>
    private const double GraveSuspicion = 7;

    public Finding Give()
    {
        if (trials.FirstOrDefault(trial => trial.IsViolated) is { } witness)
        {
            return new(Verdict.Violated, Wording.Violation(contract, witness, options));
        }

        var telling = trials.Where(IsTelling).ToList();
        string? reason = obstacles.FirstOrDefault(each => each.BarsPassing)?.Reason ?? Doubt() ?? (telling.Count > 0 ? null : Silence());
        return reason is null
            ? new(Verdict.Consistent, Wording.Agreement(contract, telling))
            : Wording.Unexamined(contract, reason);
    }

    private bool IsTelling(Trial trial) => contract.Kind == ClaimKind.InfiniteCost
        ? trial.Tally.Aborted > 0
        : trial.IsExact || (trial is { IsSampled: true, Tally.Count: >= Trial.FewestShots } && trial.Tally.Unfinished < trial.Tally.Weight);

    private string? Doubt()
    {
        if (contract.Kind == ClaimKind.InfiniteCost)
        {
            return trials.FirstOrDefault(trial => !IsTelling(trial)) is { } finite
                ? $"no run aborts {Where(finite)}, and no number of runs can show that a mean of finite costs is infinite"
                : null;
        }

        var sampled = trials.Where(trial => trial.IsSampled).ToList();
        var waiting = sampled.Where(DependsOnUnfinishedRuns).ToList();

        // Where runs go on ending as the limit grows, the unfinished are taken for the tail of those. A cost has no such excuse.
        double excused = contract.Cost > 0 ? 0 : sampled.Sum(trial => trial.Tally.Late);
        if (waiting.Sum(trial => trial.Tally.Unfinished) > excused && waiting.MaxBy(trial => trial.Tally.Unfinished) is { } worst)
        {
            return Invariant($"{worst.Tally.Unfinished} of {worst.Tally.Count} runs met the step limit {Where(worst)}, and may never end");
        }

        return sampled.FirstOrDefault(trial => trial.Evidence > GraveSuspicion || trial.Load > 100) is { } suspect
            ? $"it seems to fail {Where(suspect)}, but the samples are too few to be sure. Raise {HarnessOptions.EffortVariable}"
            : null;
    }

    private bool DependsOnUnfinishedRuns(Trial trial) => trial.Tally.Unfinished > 0 && contract.Kind switch
    {
        ClaimKind.UpperBound => contract.Cost > 0,
        ClaimKind.LowerBound => trial.Tally.Mean + (3 * trial.Tally.StandardError) < trial.Comparison.Pre,
        _ => true,
    };

    private string Silence() => trials switch
    {
        [] => obstacles.Count > 0 ? obstacles[^1].Reason : "no input could be made",
        [{ Comparison.HasBurden: false }, ..] => $"samples can test a lower bound only if '{contract.Post}' has an evident upper bound",
        _ when trials.All(trial => trial.Tally.Unfinished == trial.Tally.Weight) => "every run met the step limit",
        _ => $"its runs are too costly to take enough of them. Raise {HarnessOptions.EffortVariable}",
    };

    private string Where(Trial trial) => $"({Wording.Input(contract, trial.Experiment)})";
}
