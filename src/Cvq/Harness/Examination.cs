using Cvq.Harness.Inputs;
using Cvq.Harness.Runs;
using Cvq.Simulation;

namespace Cvq.Harness;

/// <summary>Spends a fixed amount of work on one claim: first on many inputs, and then on those that look worst.</summary>
internal sealed class Examination(Contract contract, HarnessOptions options)
{
    /// <summary>The chance that a true claim fails, shared evenly among the inputs.</summary>
    public const double Risk = 1e-7;

    private const int Inputs = 32, FewestInputs = 3, DrawsPerInput = 8;
    private const double OrdinaryWork = 150_000, MostWork = 20 * OrdinaryWork;

    /// <summary>Odds of about 7 to 1 against a claim are worth more work than is ordinarily spent.</summary>
    private const double Suspicion = 2;

    private readonly Pacing pacing = new();
    private readonly List<Trial> trials = [];
    private readonly List<Obstacle> obstacles = [];

    /// <summary>Grows whenever a run ends.</summary>
    public double Work => pacing.Work;

    private bool IsViolated => trials.Any(trial => trial.IsViolated);

    public Finding Conduct()
    {
        Survey();
        Narrow();
        Pursue();
        return new Judgement(contract, options, trials, obstacles).Give();
    }

    private bool Within(double work) => pacing.Work < work * options.Effort;

    private void Survey()
    {
        var slots = contract.Parameters.Select(Slot.Of).ToList();
        var (dice, styles, seen) = (new Dice(options.Seed), Enum.GetValues<Style>(), new HashSet<string>());
        var (settings, preparations) = (new Settings(contract), new Preparations([.. slots.SelectMany(each => each)], dice));
        int most = Inputs * options.Effort, failedSearches = 0;
        for (int draw = 0; draw < most * DrawsPerInput && trials.Count < most && !IsViolated && failedSearches < Inputs; draw++)
        {
            if (!Within(trials.Count < FewestInputs ? MostWork / 4 : OrdinaryWork))
            {
                return;
            }

            var style = styles[draw % styles.Length];
            if (settings.Draw(dice, style) is not { } values)
            {
                failedSearches++;
                obstacles.Add(new("no parameter values were found that meet its Requires"));
                continue;
            }

            var experiment = new Experiment(contract, slots, values, preparations.Draw(style), pacing);
            if (seen.Add(Wording.Input(contract, experiment)))
            {
                Attempt(experiment, () => Begin(new(contract, experiment, Chance.SeedOf(options.Seed, draw), Risk / most)));
            }
        }
    }

    private void Begin(Trial trial)
    {
        if (trial.Comparison.Pre is double.NaN || (trial.Comparison.Pre is double.PositiveInfinity && !contract.BoundsFromBelow))
        {
            obstacles.Add(new("the precondition is infinite on the inputs that were tried"));
            return;
        }

        // The first inputs may take what they need, so that a costly program is examined on a few and not on none.
        double start = pacing.Work, allowed = trials.Count < FewestInputs ? MostWork / 4 : OrdinaryWork;
        trials.Add(trial);
        trial.Enumerate(() => pacing.Work - start < OrdinaryWork / 8);
        bool wasLong = pacing.HasSeenLongRun;
        trial.Sample(Trial.FewestShots, () => Within(allowed) && pacing.HasSeenLongRun == wasLong);

        // The runs that were stopped were merely long, so the branches may be within reach after all.
        if (pacing.HasSeenLongRun != wasLong && !trial.IsViolated)
        {
            trials.Remove(trial);
            Begin(trial.Afresh());
        }
    }

    /// <summary>Successive halving: each round doubles the samples on the worse half of the inputs.</summary>
    private void Narrow()
    {
        var rivals = trials.Where(trial => trial.IsSampled).ToList();
        while (rivals.Count > 0 && contract.Kind != ClaimKind.InfiniteCost && !IsViolated && Within(2 * OrdinaryWork))
        {
            rivals = [.. rivals.OrderByDescending(trial => trial.Load).Take((rivals.Count + 1) / 2)];
            rivals.ForEach(trial => Extend(trial, trial.Tally.Count, 2 * OrdinaryWork));
            rivals = [.. rivals.Intersect(trials)];
        }
    }

    private void Pursue()
    {
        var suspects = trials.Where(trial => trial.IsSampled && (trial.Evidence > Suspicion || trial.Load > 3));
        while (!IsViolated && Within(MostWork) && suspects.MaxBy(trial => trial.Evidence) is { } suspect)
        {
            Extend(suspect, Trial.FewestShots, MostWork);
        }
    }

    private void Extend(Trial trial, int shots, double work) => Attempt(trial.Experiment, () => trial.Sample(shots, () => Within(work)));

    /// <summary>An input is given up whole. Going on without the shots that the simulator could not hold would bias the rest.</summary>
    private void Attempt(Experiment experiment, Action work)
    {
        try
        {
            work();
        }
        catch (Exception stop) when (Obstacle.From(stop, contract, experiment) is { } obstacle)
        {
            trials.RemoveAll(trial => trial.Experiment == experiment);
            obstacles.Add(obstacle);
        }
    }
}
