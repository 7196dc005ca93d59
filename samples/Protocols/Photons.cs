using Cvq;
using static Cvq.Ops;

namespace Protocols;

/// <summary>States that no Gaussian device can make, made by counting photons.</summary>
public static class Photons
{
    /// <summary>
    /// Squeezes light into pairs, and keeps the runs in which the idler holds exactly one photon. Those happen with probability
    /// tanh²r/cosh²r, and in every one of them the signal is a single photon.
    /// </summary>
    [Pre("tanh(r)^2/cosh(r)^2", Bound = Bound.Lower, Name = "Rate"), Post("proj(signal, 1)", Name = "Rate")]
    [Pre("0", Name = "Purity"), Post("[n(signal) != 1]", Name = "Purity")]
    public static void Herald(Mode signal, double r)
    {
        var idler = new Mode();
        Reset(signal);
        TwoModeSqueeze(signal, idler, r);
        if (Measure(idler) != 1)
        {
            Abort();
        }
    }

    /// <summary>Copies a cavity's parity to a qubit, whatever the cavity holds, and takes no photon from it.</summary>
    [Pre("(1 - parity(cavity))/2", Name = "Reading"), Post("proj(flag, 1)", Name = "Reading")]
    [Pre("n(cavity)", Name = "Energy"), Post("n(cavity)", Name = "Energy")]
    public static void CheckParity(Mode cavity, Qubit flag)
    {
        Reset(flag);
        H(flag);
        ControlledRotate(flag, cavity, Math.PI);
        H(flag);
    }

    /// <summary>An even cat that loses a photon turns odd, so the check raises its flag at least this often after a lossy wait.</summary>
    [Requires("alpha > 0 && 0 <= t && t <= 1")]
    [Pre("sinh(t*alpha^2)*sinh((1 - t)*alpha^2)/cosh(alpha^2)", Bound = Bound.Lower), Post("proj(flag, 1)")]
    public static void CatchLoss(Mode cavity, Qubit flag, double alpha, double t)
    {
        Prepare(cavity, State.Cat(alpha, 0));
        Loss(cavity, t);
        CheckParity(cavity, flag);
    }
}
