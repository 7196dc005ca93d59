using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// False claims that a rule would accept if one of its side conditions were missing.
public static partial class SideConditions
{
    // At x = 0 the shift is 5.
    // expect: refuted
    [Pre("(q(a) + 1)^2"), Post("q(a)^2")]
    public static void CancelledDivisor(Mode a, double x) => ShiftQ(a, x == 0 ? 5 : x / x);

    // expect: refuted
    [Pre("(q(a) + x)^2"), Post("q(a)^2")]
    public static void RootOfASquare(Mode a, double x) => ShiftQ(a, Math.Sqrt(x * x));

    // expect: refuted
    [Pre("(q(a) + mod(j, 2))^2"), Post("q(a)^2")]
    public static void TiesGoToEven(Mode a, int j) => ShiftQ(a, Math.IEEERemainder(j, 2));

    // expect: refuted
    [Pre("(q(a) + j - 2*floor(j/2))^2"), Post("q(a)^2")]
    public static void RemainderKeepsItsSign(Mode a, int j) => ShiftQ(a, j % 2);

    // A full turn is the identity only for a whole number of them.
    // expect: refuted
    [Pre("q(a)^2"), Post("q(a)^2")]
    public static void FractionalTurns(Mode a, double turns) => Rotate(a, 2 * Math.PI * turns);

    // expect: CVQ0302 "at Measure(a), what follows has no closed form in the photon numbers of a"
    [Pre("1 + X(c)"), Post("1 + X(c)")]
    public static void CountingTellsThePath(Qubit c, Mode a)
    {
        ControlledShiftQ(c, a, 1);
        Measure(a);
        ControlledShiftQ(c, a, -1);
    }

    // Each step keeps n(a) + n(b) but the last.
    // expect: refuted
    [Pre("n(a) + n(b)"), Post("n(a)")]
    public static void OneStepAddsPhotons(Mode a, Mode b)
    {
        for (int j = 1; j < 40; j++)
        {
            Beamsplitter(a, b, 0.1 * j * j, 0.01 * j * j * j);
        }

        Loss(a, 0.999, 0.001);
    }

    // The vacuum is kept, but not by a phase-insensitive map.
    // expect: refuted
    [Pre("n(a) + n(b)"), Post("n(a) + n(b)")]
    public static void OneStepSqueezes(Mode a, Mode b)
    {
        for (int j = 1; j < 40; j++)
        {
            Beamsplitter(a, b, 0.1 * j * j, 0.01 * j * j * j);
            Loss(a, 0.9999999);
        }

        Squeeze(a, 0.001);
    }

    // Long enough to be tried gate by gate. What is shown of the first loss must not be taken for the last, which has a warm bath.
    // expect: refuted
    [Pre("n(a)"), Post("n(a)")]
    public static void OneWarmLossAmongMany(Mode a)
    {
        for (int j = 0; j < 250; j++) Loss(a, 1);
        Loss(a, 0.5, 0.001);
    }

    // Every gate keeps the photons, but the steps are not free.
    // expect: refuted
    [Pre("n(a)", Cost = 1), Post("n(a)")]
    public static void ConservedButCostly(Mode a)
    {
        for (int j = 0; j < 250; j++) Fourier(a);
    }

    // expect: refuted
    [Pre("[n(a) + 2*n(b) > 2]"), Post("[n(a) + 2*n(b) > 2]")]
    public static void UnevenSector(Mode a, Mode b) => Beamsplitter(a, b, Math.PI / 4);

    // expect: CVQ0302 "at ShiftQ(a), a parity or a phase e^(i·theta·n) has no closed form"
    [Pre("1 + parity(a)"), Post("1 + parity(a)")]
    public static void DisplacingSpoilsParity(Mode a) => ShiftQ(a, 0.1);

    // expect: CVQ0302 "at Homodyne(a), a parity or a phase e^(i·theta·n) has no closed form"
    [Pre("1 + parity(a)", Bound = Bound.Lower), Post("1 + parity(a)")]
    public static void NoiseSpoilsParity(Mode a) => Homodyne(a, 10);

    // expect: CVQ0302 "at Test(a), a sharp edge in p(a) meets an unbounded operator"
    [Pre("n(a) + 1000000"), Post("n(a)")]
    public static void CutInMomentum(Mode a) => Test(a.P < 1);

    // expect: CVQ0302 "at Test(a), a sharp edge in q(a) meets an unbounded operator"
    [Pre("1000000"), Post("p(b)^2")]
    public static void CutReachesAnotherMode(Mode a, Mode b)
    {
        Reset(a);
        Reset(b);
        Test(a.Q > 0);
        Beamsplitter(a, b, 0.1);
    }

    [Unitary("2*[q(m) > 0] - 1")]
    public static partial void PhaseStep(Mode m);

    // expect: CVQ0302 "at PhaseStep(m), a sharp edge in q(m) meets an unbounded operator"
    [Pre("p(m)^2 + 1000000"), Post("p(m)^2")]
    public static void PhaseStepDiffracts(Mode m) => PhaseStep(m);

    // expect: CVQ0302 "at Prepare(a, Basis), an integral over q(a) is not shown to converge"
    [Pre("1000000"), Post("q(b)^2")]
    public static void FeedForwardGrowsTooFast(Mode a, Mode b)
    {
        Reset(a);
        Reset(b);
        double x = MeasureQ(a);
        ShiftQ(b, Math.Exp(x * x / 2));
    }

    // expect: CVQ0302 "at Prepare(a, Basis), an integral over q(a) is not shown to converge"
    [Pre("1000000"), Post("q(b)^2")]
    public static void FeedForwardHasAPole(Mode a, Mode b)
    {
        Reset(a);
        Reset(b);
        double x = MeasureQ(a);
        if (x > 0) ShiftQ(b, 1 / x);
    }

    // expect: CVQ0302 "at Prepare(a, Thermal), a sum over n(a) is not shown to converge"
    [Pre("1000000"), Post("n(b)")]
    public static void CountDrivesSqueezing(Mode a, Mode b)
    {
        Prepare(a, State.Thermal(1));
        Prepare(b, State.Squeezed(Measure(a)));
    }

    // expect: refuted
    [Pre("1", Bound = Bound.Lower), Post("1")]
    public static void RareAbort(Mode a)
    {
        Reset(a);
        if (MeasureQ(a) > 10) Abort();
    }

    // expect: refuted
    [Pre("1000000", Cost = 1)]
    public static void RareAbortCostsInfinity(Mode a)
    {
        Reset(a);
        if (MeasureQ(a) > 10) Abort();
    }

    // A mode may have no spread at all in q, but not in q and p together.
    // expect: refuted
    [Pre("q(a)^2 + 0.000000000001*p(a)^2"), Post("0.0000011")]
    public static void FloorOfALopsidedWell(Mode a) => Skip();

    // expect: refuted
    [Pre("k(w)"), Post("k(w)")]
    public static void QuditWraps([Dim(1000)] Qudit w) => Shift(w, -1);

    // expect: refuted
    [Pre("1 + inf*proj(c, 1)"), Post("1 + inf*proj(c, 1)")]
    public static void TinyRotationLeavesTheKernel(Qubit c) => Ry(c, 1e-40);

    // expect: CVQ0106
    [Pre("1/x^2"), Post("0")]
    public static void PreconditionHasAPole(Qubit c, double x) => Skip();

    // expect: CVQ0202
    [Quantum]
    public static void OddCatOfNothing(Mode a, double alpha) => Prepare(a, State.Cat(alpha, 1));

    // expect: CVQ0202
    [Quantum]
    public static void CountIsNoBit(Mode a, Qubit c) => Prepare(c, State.Basis(Measure(a)));

    // expect: CVQ0202
    [Quantum]
    public static void EventOfConjugates(Mode a) => Test(a.Q > 0 & a.P > 0);

    [Instrument("exp(-x^2/2)/pi^(1/4)", Outcome = "x")]
    public static partial double Noise(Mode a);

    // The coefficient of x² in the exponent depends on x, so it is no variance. The exact value is 0.8024949...
    // expect: proved
    [Pre("0.8025"), Post("proj(b, 0)")]
    public static void CurvatureVariesWithTheOutcome(Mode a, Mode b)
    {
        double x = Noise(a);
        Prepare(b, State.Coherent(x / Math.Sqrt(1 + (x * x)), 0));
    }

    // A floor is 0 at the lower end of its cell, and a count can be there.
    // expect: refuted
    [Pre("[n(a) == 1]"), Post("[floor(n(a)/2) == 0]")]
    public static void CellHasItsLowerEnd(Mode a) => Skip();

    // Single values do not count for a quadrature, but they do for a parameter.
    // expect: refuted
    [Pre("[g*q(a) > 0]"), Post("[g*q(a) >= 0]")]
    public static void TieOnAParameter(Mode a, double g) => Skip();

    // The weights fall as (2/3)^n.
    // expect: CVQ0302 "at Prepare(a, Thermal), a sum over n(a) is not shown to converge"
    [Pre("1000000"), Post("2^n(a)/(n(a) + 1)")]
    public static void ThermalSumDiverges(Mode a) => Prepare(a, State.Thermal(2));

    // expect: CVQ0302 "at Prepare(a, Coherent), a sum over n(a) is not shown to converge"
    [Pre("1000000"), Post("exp(n(a)^2/1000)")]
    public static void PoissonSumDiverges(Mode a) => Prepare(a, State.Coherent(0.1, 0));

    // The factor is real for the two values that are allowed, and for no value between them.
    // expect: proved
    [Requires("x == 0 || x == 1")]
    [Pre("inf*(1 + exp(i*pi*x)) + n(a)"), Post("n(a)")]
    public static void InfiniteWhenZero(Mode a, double x) => Skip();

    // expect: CVQ0106
    [Requires("0 <= x && x <= 1")]
    [Pre("inf*(1 + exp(i*pi*x)) + n(a)"), Post("n(a)")]
    public static void InfiniteAndComplex(Mode a, double x) => Skip();

    // A count has eigenstates, so its single values do count.
    // expect: refuted
    [Pre("[n(b)*q(a) > 0]"), Post("[n(b)*q(a) >= 0]")]
    public static void TieOnACount(Mode a, Mode b) => Skip();

    // The fractions in the two exponents cancel, and leave a difference of 1.
    // expect: refuted
    [Pre("exp(-1/cosh(r)^2)"), Post("exp(tanh(r)^2)")]
    public static void ExponentsDifferByAConstant(Mode a, double r) => Skip();

    // The arguments are opposite, not equal.
    // expect: refuted
    [Pre("1 + erf(1/cosh(r)^2 - 1)"), Post("1 + erf(tanh(r)^2)")]
    public static void ArgumentsDifferInSign(Mode a, double r) => Skip();

    // The product is 0 only through its root.
    // expect: CVQ0202
    [Quantum]
    public static void RootMakesADivisorZero(Mode a, double x) => ShiftQ(a, 1 / ((1 + (x * x)) * Math.Sqrt(1 - Math.Cos(x))));

    // One radicand is the product of the others times e^(2x).
    // expect: refuted
    [Pre("sqrt(1 + x^2)*sqrt(3 + x^2)"), Post("sqrt((1 + x^2)*(3 + x^2)*exp(2*x))")]
    public static void RootsDifferByAFactor(Mode a, double x) => Skip();

    // The domain is shown inside the branch, under facts that do not hold after it.
    // expect: CVQ0202
    [Quantum]
    public static void DomainIsShownInOneBranchOnly(Mode a, double t)
    {
        if (t >= 0 && t <= 1) Loss(a, t);
        Loss(a, t);
    }

    // Spans into different baths do not join: the cold ones leave some of the photons that the warm ones add.
    // expect: refuted
    [Pre("n(a)"), Post("n(a)")]
    public static void FibreHasTwoBaths(Mode a)
    {
        for (int span = 0; span < 150; span++) Loss(a, 0.99, 1);
        for (int span = 0; span < 150; span++) Loss(a, 0.99, 0);
    }

    // The rotations add up to nothing, but the mode is read between them.
    // expect: refuted
    [Pre("(q(a) + q(b))^2"), Post("q(b)^2")]
    public static void FibreIsTappedHalfway(Mode a, Mode b)
    {
        for (int span = 0; span < 150; span++) Rotate(a, Math.PI / 300);
        Sum(a, b);
        for (int span = 0; span < 150; span++) Rotate(a, -Math.PI / 300);
    }
}
