using Cvq;
using static Cvq.Ops;

namespace Protocols;

/// <summary>One round of Gottesman-Kitaev-Preskill error correction in q, with the linear decoder.</summary>
public static class Gkp
{
    /// <summary>
    /// Copies the data's position onto a grid state, reads it with noise sigma, and shifts the data back. Whatever the data
    /// was, its position is then as narrow as the ancilla and the detector allow. The price is a kick in momentum.
    /// </summary>
    [Requires("delta > 0 && kappa > 0 && sigma > 0")]
    [Pre("mean(q(ancilla)^2, Gkp(delta, kappa)) + sigma^2", Name = "Position")]
    [Post("q(data)^2", Name = "Position")]
    [Pre("p(data)^2 + mean(p(ancilla)^2, Gkp(delta, kappa))", Name = "Momentum")]
    [Post("p(data)^2", Name = "Momentum")]
    public static void Correct(Mode data, Mode ancilla, double delta, double kappa, double sigma)
    {
        Prepare(ancilla, State.Gkp(delta, kappa));
        Sum(data, ancilla);
        double syndrome = Homodyne(ancilla, sigma);
        ShiftQ(data, -syndrome);
    }

    /// <summary>With the figures of one experiment the bound is a number, and it holds however lossy the channel was.</summary>
    [Requires("0 <= t && t <= 1")]
    [Pre("2.77"), Post("q(data)^2")]
    public static void SendAndCorrect(Mode data, double t)
    {
        Loss(data, t);
        Correct(data, new Mode(), delta: 0.4, kappa: 0.4, sigma: 0.1);
    }
}
