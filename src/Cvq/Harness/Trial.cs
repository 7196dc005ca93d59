using Cvq.Harness.Runs;
using Cvq.Harness.Statistics;
using Cvq.Simulation;

namespace Cvq.Harness;

/// <summary>The evidence about a claim on one input: a sum over branches where that settles it, and otherwise samples.</summary>
/// <param name="contract">The claim.</param>
/// <param name="experiment">Its method, on the input.</param>
/// <param name="seed">Fixes every outcome.</param>
/// <param name="risk">The probability with which samples may reject a claim that is true.</param>
internal sealed class Trial(Contract contract, Experiment experiment, long seed, double risk)
{
    public const int FewestShots = 32;

    private const int MostBranches = 300;

    /// <summary>Branches that are together less likely than this may be left out of an exact mean.</summary>
    private const double Remainder = 1e-9;

    /// <summary>An infinite value on a branch less likely than this may be an effect of truncation.</summary>
    private const double Credible = 1e-7;

    private Wager? wager;
    private double burden;

    public Experiment Experiment => experiment;

    public Comparison Comparison { get; } = experiment.Inspect((input, names) => new Comparison(contract, input, names));

    /// <summary>Of branches until the first sample is taken, and then of samples.</summary>
    public Tally Tally { get; private set; } = new();

    public bool IsSampled => wager is not null;

    /// <summary>Whether the branches in the tally are all but a negligible remainder.</summary>
    public bool IsExact { get; private set; }

    public bool IsViolated { get; private set; }

    public bool IsOpen => !IsViolated && !IsExact && Comparison.HasBurden;

    /// <summary>The logarithm of the odds that samples give against the claim.</summary>
    public double Evidence => wager?.Evidence ?? 0;

    /// <summary>The mean burden of the samples, in units of the allowance.</summary>
    public double Load => burden / Tally.Weight / Comparison.Allowance;

    public Trial Afresh() => new(contract, experiment, seed, risk);

    /// <summary>A partial sum of burdens is a lower bound on their mean, so even that can show a violation.</summary>
    public void Enumerate(Func<bool> mayGoOn)
    {
        var branches = new Branches(Chance.SeedOf(seed, -1));
        double sum = 0;
        while (Tally.Count < MostBranches && branches.Unexplored > Remainder && Tally.Unfinished == 0 && mayGoOn()
            && branches.Next(Run) is var (shot, probability))
        {
            double value = Comparison.Value(shot);
            bool counts = double.IsFinite(value) || probability > Credible;
            Tally.Add(shot, counts ? value : 0, probability);
            sum += counts && Comparison.HasBurden ? probability * Comparison.Burden(shot) : 0;
        }

        IsExact = branches.Unexplored <= Remainder && Tally.Unfinished == 0;
        bool isWhole = IsExact && branches.Unexplored == 0;
        IsViolated = contract.Kind == ClaimKind.InfiniteCost ? isWhole && Tally is { Aborted: 0, MostLost: 0 }
            : Comparison.HasBurden ? sum > Comparison.Allowance
            : isWhole && Tally.Sum + Comparison.Error(Comparison.Pre, Tally.MostLost) < Comparison.Pre;
    }

    public void Sample(int shots, Func<bool> mayGoOn)
    {
        for (int taken = 0; taken < shots && IsOpen && mayGoOn(); taken++)
        {
            if (wager is null)
            {
                (wager, Tally) = (new(Comparison.Allowance), new());
            }

            var shot = Run(new Chance(Chance.SeedOf(seed, Tally.Count)));
            Tally.Add(shot, Comparison.Value(shot), weight: 1);
            if (contract.Kind != ClaimKind.InfiniteCost)
            {
                burden += Comparison.Burden(shot);
                wager.Add(Comparison.Burden(shot));
                IsViolated = wager.Rejects(risk);
            }
        }
    }

    private Shot Run(Chance chance) => experiment.Run(chance, Comparison.Patience);
}
