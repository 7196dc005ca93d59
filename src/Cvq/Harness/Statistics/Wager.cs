namespace Cvq.Harness.Statistics;

/// <summary>
/// A sequential test that a quantity X ≥ 0 has a mean of at most m. It stakes a share λ of its wealth on each sample, and so
/// multiplies it by 1 + λ(X/m − 1). If the mean is at most m, wealth is a non-negative supermartingale, and by Ville's inequality
/// it ever reaches 1/α with probability at most α. That needs no variance, no bound on X and no fixed number of samples.
/// </summary>
/// <param name="allowed">m, which is positive.</param>
internal sealed class Wager(double allowed)
{
    /// <summary>Lowering a sample keeps the test valid, and this way no single one, even ∞, can decide it.</summary>
    private const double HighestPayout = 1e3;

    /// <summary>The wealth is split evenly among these shares: large ones gain on steady samples, small ones on rare events.</summary>
    private static readonly double[] Shares = [0.95, 0.7, 0.4, 0.2, 0.1, 0.04, 0.015, 0.005];

    private readonly double[] logarithms = new double[Shares.Length];

    /// <summary>The logarithm of the wealth, which starts at 1.</summary>
    public double Evidence
    {
        get
        {
            double top = logarithms.Max();
            return top + Math.Log(logarithms.Average(each => Math.Exp(each - top)));
        }
    }

    public void Add(double sample)
    {
        double payout = Math.Clamp(sample / allowed, 0, HighestPayout);
        for (int j = 0; j < Shares.Length; j++)
        {
            logarithms[j] += Math.Log(1 + (Shares[j] * (payout - 1)));
        }
    }

    public bool Rejects(double risk) => Evidence >= -Math.Log(risk);
}
