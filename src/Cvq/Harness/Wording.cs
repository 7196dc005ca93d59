using System.Globalization;
using Cvq.Harness.Runs;
using Cvq.Syntax.Predicates;
using static System.FormattableString;

namespace Cvq.Harness;

/// <summary>What a harness tells its user.</summary>
internal static class Wording
{
    private const int MostMoves = 24;

    public static string Input(Contract contract, Experiment experiment)
    {
        var moves = experiment.Input.Select(move => move.Text).Take(MostMoves).Concat(experiment.Input.Count > MostMoves ? ["…"] : []);
        var values = contract.Parameters.Where(parameter => parameter.ParameterType.IsValueType)
            .Select(parameter => Invariant($"{parameter.Name} = {Value(experiment.Values[parameter.Name!])}"));
        return string.Join("; ", moves.DefaultIfEmpty("every register in |0⟩").Concat(values));
    }

    public static string Violation(Contract contract, Trial trial, HarnessOptions options)
    {
        string effort = options.Effort == 1 ? "" : Invariant($" and {HarnessOptions.EffortVariable}={options.Effort}");
        string[] lines =
        [
            $"'{contract.Method.Name}' breaks its contract.",
            $"  Input:    {Input(contract, trial.Experiment)}",
            $"  Claimed:  {Claimed(contract, trial.Comparison.Pre)}",
            $"  Observed: {Observed(contract, trial)}",
            Invariant($"  Seed:     {options.Seed}. To replay, run this test with {HarnessOptions.SeedVariable}={options.Seed}{effort}."),
        ];
        return string.Join(Environment.NewLine, lines.Select(UserText.Printable));
    }

    public static string Agreement(Contract contract, IReadOnlyList<Trial> trials)
    {
        int exact = trials.Count(trial => trial.IsExact), shots = trials.Where(trial => trial.IsSampled).Sum(trial => trial.Tally.Count);
        return Invariant(
            $"'{contract.Method.Name}' kept its contract on {trials.Count} inputs: {exact} exactly, and the others over {shots} shots.");
    }

    public static Finding Unexamined(Contract contract, string reason) =>
        new(Verdict.Unexamined, $"'{contract.Method.Name}' was not examined: {reason.TrimEnd('.')}.".Printable());

    private static string Claimed(Contract contract, double pre) => contract.Kind switch
    {
        ClaimKind.Termination => "it ends with probability 1",
        ClaimKind.InfiniteCost => "its expected cost is infinite",
        _ => $"{(contract.BoundsFromBelow ? "at least" : "at most")} {Number(pre)}, the mean of {contract.Pre} on this input",
    };

    private static string Observed(Contract contract, Trial trial)
    {
        var tally = trial.Tally;
        string quantity = contract.Kind == ClaimKind.Termination ? "the probability of ending"
            : contract.Cost == 0 ? $"the mean of {contract.Post} on the output"
            : contract.Post == "0" ? "the expected cost"
            : $"the expected cost plus the mean of {contract.Post} on the output";
        string error = double.IsFinite(tally.Mean) ? Invariant($" ± {tally.StandardError:G2}") : "";
        string figure = trial.IsSampled ? Invariant($"{Number(tally.Mean)}{error} over {tally.Count} shots")
            : trial.IsExact ? $"{Number(tally.Sum)} over all branches"
            : tally.Count > 0 ? Invariant($"{Number(tally.Sum)} from branches of probability {tally.Weight:G3} alone")
            : $"never above {Number(trial.Comparison.Pre + trial.Comparison.Allowance)}";
        return $"{figure}, {quantity}{Share(tally.Aborted, "aborted")}{Share(tally.Unfinished, "stopped at the step limit")}";

        string Share(double weight, string fate) =>
            weight > 0 ? Invariant($"; {100 * weight / (trial.IsSampled ? tally.Weight : 1):G3}% of runs {fate}") : "";
    }

    private static object Value(object value) => value is bool truth ? (truth ? "true" : "false") : value;

    private static string Number(double value) => double.IsInfinity(value) ? "inf" : value.ToString("G8", CultureInfo.InvariantCulture);
}
