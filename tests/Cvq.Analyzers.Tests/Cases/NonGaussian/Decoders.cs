using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Piecewise feed-forward, and means in GKP states. The values in the comments come from summing the wave function on a fine grid.
public static partial class Decoders
{
    private const string BitFlip = "[abs(mod(q(s), 2*sqrt(pi))) > sqrt(pi)/2]";
    private const string PhaseFlip = "[abs(mod(p(s), 2*sqrt(pi))) > sqrt(pi)/2]";

    private static void Couple(Mode s, Mode a)
    {
        Prepare(a, State.Gkp(0.3, 0.3));
        Fourier(a);
        Sum(s, a);
    }

    private static void Correct(Mode s, Mode a, double sigma, double gain = 1)
    {
        Couple(s, a);
        ShiftQ(s, -gain * Math.IEEERemainder(Homodyne(a, sigma), Math.Sqrt(Math.PI)));
    }

    // 0.00749541
    // expect: proved
    [Pre("0.007497"), Post(BitFlip)]
    public static void AfterLoss(Mode s, Mode a)
    {
        Prepare(s, State.Gkp(0.3, 0.3));
        Loss(s, 0.98);
        Correct(s, a, 0.1);
    }

    // expect: proved
    [Pre("0.007494", Bound = Bound.Lower), Post(BitFlip)]
    public static void AfterLossFromBelow(Mode s, Mode a) => AfterLoss(s, a);

    // 0.01161410
    // expect: proved
    [Pre("0.011616"), Post(BitFlip)]
    public static void TwoRounds(Mode s, Mode a)
    {
        Prepare(s, State.Gkp(0.3, 0.3));
        Correct(s, a, 0.1);
        Correct(s, a, 0.1);
    }

    // expect: refuted
    [Pre("0.011612"), Post(BitFlip)]
    public static void TwoRoundsOversold(Mode s, Mode a) => TwoRounds(s, a);

    // 1.30438599
    // expect: proved
    [Pre("1.30439"), Post("q(s)^2")]
    public static void OnACoherentState(Mode s, Mode a)
    {
        Prepare(s, State.Coherent(0.5, 0));
        Correct(s, a, 0.1);
    }

    // expect: refuted
    [Pre("1.30438"), Post("q(s)^2")]
    public static void OnACoherentStateOversold(Mode s, Mode a) => OnACoherentState(s, a);

    // The teeth overlap widely. 0.25321631
    // expect: proved
    [Pre("0.2532164"), Post(PhaseFlip)]
    public static void WideTeeth(Mode s) => Prepare(s, State.Gkp(0.9, 0.8));

    // expect: refuted
    [Pre("0.2532162"), Post(PhaseFlip)]
    public static void WideTeethOversold(Mode s) => WideTeeth(s);

    // A function of both quadratures. 0.99457796
    // expect: proved
    [Pre("0.994578"), Post("proj(s, 0)")]
    public static void VacuumOverlap(Mode s) => WideTeeth(s);

    // expect: refuted
    [Pre("0.9945779"), Post("proj(s, 0)")]
    public static void VacuumOverlapOversold(Mode s) => WideTeeth(s);

    // expect: proved
    [Requires("delta > 0 && kappa > 0")]
    [Pre("mean(mod(q(a), sqrt(pi))^2, Gkp(delta, kappa))"), Post("mod(q(s), sqrt(pi))^2")]
    public static void AnyWidths(Mode s, Mode a, double delta, double kappa)
    {
        Prepare(a, State.Gkp(delta, kappa));
        Sum(s, a);
        ShiftQ(s, -Math.IEEERemainder(MeasureQ(a), Math.Sqrt(Math.PI)));
    }

    // expect: proved
    [Requires("sigma > 0")]
    [Pre("1 - exp(-2*pi*sigma^2)*mean(cos(2*sqrt(pi)*p(a)), Gkp(0.3, 0.3))"), Post("1 - cos(2*sqrt(pi)*q(s))")]
    public static void AnyNoise(Mode s, Mode a, double sigma) => Correct(s, a, sigma);

    // expect: proved
    [Pre("0.01 + [abs(mod(q(s), 2*sqrt(pi))) > 0.3]"), Post(BitFlip)]
    public static void AnyInput(Mode s, Mode a) => Correct(s, a, 0.1);

    // expect: refuted
    [Pre("0.3"), Post("mod(q(s), sqrt(pi))^2")]
    public static void LossDoesNotCorrect(Mode s) => Loss(s, 0.9);

    // expect: tight
    [Pre("1 - erf(1/sqrt(1.5))"), Post("proj(c, 1)")]
    public static void QuadraticCondition(Mode s, Qubit c)
    {
        Reset(c);
        Reset(s);
        double x = Homodyne(s, 0.5);
        if (x * x > 1)
        {
            X(c);
        }
    }

    // A whole cell is no tie. The value is erf(1/sqrt(1.5))/2 = 0.37589...
    // expect: refuted
    [Pre("0.3758"), Post("proj(c, 1)")]
    public static void EqualityOnACell(Mode s, Qubit c)
    {
        Reset(c);
        Reset(s);
        if (Math.Floor(Homodyne(s, 0.5)) == 0)
        {
            X(c);
        }
    }

    // The tie holds everywhere when the gain is 0.
    // expect: refuted
    [Pre("0.5"), Post("proj(c, 1)")]
    public static void TieWithNoSlope(Mode s, Qubit c, double gain)
    {
        Reset(c);
        if (gain * Homodyne(s, 0.5) == 0)
        {
            X(c);
        }
    }

    // expect: exhausted "at Homodyne(a), an integral over x is not shown to converge"; see WeakestPreconditionTests
    [Pre("1e100"), Post("q(s)^2")]
    public static void Pole(Mode s, Mode a)
    {
        Reset(s);
        Reset(a);
        double x = Homodyne(a, 0.5);
        ShiftQ(s, x > 0 ? 1 / x : 0);
    }

    // expect: exhausted "at Prepare(s, Basis), an integral over q(s) is not shown to converge"; see WeakestPreconditionTests
    [Pre("1e100"), Post("mod(q(s), 1)^2*exp(q(s)^2)")]
    public static void OutgrowsTheVacuum(Mode s) => Reset(s);

    // expect: exhausted "at Prepare(s, Gkp), a sum over the teeth of a GKP state is not shown to converge"; see WeakestPreconditionTests
    [Pre("1e100"), Post("exp(q(s)^2)")]
    public static void OutgrowsTheEnvelope(Mode s) => Prepare(s, State.Gkp(0.3, 0.3));

    // expect: exhausted "at Test(s), a sharp edge in q(s) meets an unbounded operator"; see WeakestPreconditionTests
    [Pre("1e100"), Post("p(s)^2")]
    public static void SharpWindowThenMomentum(Mode s)
    {
        Prepare(s, State.Gkp(0.3, 0.3));
        Test(s.Q < 0.1);
    }
}
