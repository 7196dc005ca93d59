using static Cvq.Ops;

namespace Cvq.Tests.Harness;

/// <summary>Each claim is named for the verdict that its harness must give.</summary>
internal static class Specimens
{
    private const string Holds = nameof(Cvq.Harness.Verdict.Consistent);
    private const string Fails = nameof(Cvq.Harness.Verdict.Violated);
    private const string Skips = nameof(Cvq.Harness.Verdict.Unexamined);

    /// <summary>Until it is set, <see cref="Spins"/> takes no step and does not end.</summary>
    public static readonly ManualResetEventSlim Released = new();

    [Requires("0 <= t <= 1")]
    [Pre("t*n(a)", Name = Holds), Post("n(a)", Name = Holds)]
    [Pre("0.9999*t*n(a)", Name = Fails), Post("n(a)", Name = Fails)]
    [Pre("inf", Name = Skips), Post("n(a)", Name = Skips)]
    private static void Exact(Mode a, double t) => Loss(a, t);

    [Pre("n(a) + 1", Name = Holds), Post("n(b)", Name = Holds)]
    [Pre("0.8*(n(a) + 1)", Name = Fails), Post("n(b)", Name = Fails)]
    private static double Sampled(Mode a, Mode b)
    {
        var (re, im) = Heterodyne(a);
        Prepare(b, State.Coherent(re, im));
        return re;
    }

    // A log-normal: the mean is e, and most of it comes from one run in twelve.
    [Pre("exp(1)", Name = Holds), Post("q(a)^2", Name = Holds)]
    [Pre("exp(1)/2", Name = Fails), Post("q(a)^2", Name = Fails)]
    private static void HeavyTail(Mode a)
    {
        Reset(a);
        Squeeze(a, -MeasureQ(a) - (Math.Log(2) / 2));
    }

    [Pre("1e-6", Name = Holds), Post("proj(c, 1)", Name = Holds)]
    [Pre("0.9e-6", Name = Fails), Post("proj(c, 1)", Name = Fails)]
    private static void RareBranch(Qubit c)
    {
        Reset(c);
        Ry(c, 2 * Math.Asin(1e-3));
        Measure(c);
    }

    // The false claims hold on every basis state.
    [Pre("1 + Z(c)", Name = Holds), Post("1 + X(c)", Name = Holds)]
    [Pre("1 + Z(c) + Y(c)/10", Name = Fails), Post("1 + X(c)", Name = Fails)]
    private static void NeedsSuperposition(Qubit c) => H(c);

    [Pre("2", Name = Holds), Post("1 + (shift(w, 1) + shift(w, -1))/2", Name = Holds)]
    [Pre("1", Name = Fails), Post("1 + (shift(w, 1) + shift(w, -1))/2", Name = Fails)]
    private static void NeedsCoherence([Dim(5)] Qudit w) => Shift(w, 2);

    [Pre("4", Name = Holds), Post("1 + X(c[0])*X(c[1]) + Z(c[0])*Z(c[1]) - Y(c[0])*Y(c[1])", Name = Holds)]
    [Pre("2", Name = Fails), Post("1 + X(c[0])*X(c[1]) + Z(c[0])*Z(c[1]) - Y(c[0])*Y(c[1])", Name = Fails)]
    private static void NeedsEntanglement([Count(2)] Qubit[] c) => Swap(c[0], c[1]);

    [Pre("q(a)^2 + p(a)^2", Name = Holds), Post("1", Name = Holds)]
    [Pre("q(a)^2", Name = Fails), Post("1/4", Name = Fails)]
    private static void NeedsSqueezing(Mode a) => Skip();

    [Requires("0.991 < x < 0.992 && y == 2*x && n > 40 && on")]
    [Pre("1/2 + y^2", Name = Holds), Post("q(a)^2", Name = Holds)]
    [Pre("1/2 + x^2", Name = Fails), Post("q(a)^2", Name = Fails)]
    private static void NarrowRange(Mode a, double x, double y, int n, bool on) =>
        Prepare(a, State.Coherent(on && n > 40 ? Math.Sqrt(2) * x : y, 0));

    [Requires("x*x < 0")]
    [Pre("1", Name = Skips), Post("1", Name = Skips)]
    private static void NoValues(Mode a, double x) => ShiftQ(a, x);

    [Pre("1", Name = Skips), Post("1", Name = Skips)]
    private static void LeavesDomain(Mode a, double t) => Loss(a, t);

    [Pre("1/2", Bound = Bound.Lower, Name = Holds), Post("proj(a, 0)", Name = Holds)]
    [Pre("0.6", Bound = Bound.Lower, Name = Fails), Post("proj(a, 0)", Name = Fails)]
    [Pre("0.1", Bound = Bound.Lower, Name = Skips), Post("n(a)", Name = Skips)]
    private static void Fidelity(Mode a)
    {
        Reset(a);
        Heterodyne(a);
    }

    [Pre("1 + inf*proj(c, 1)", Cost = 1, Name = Holds)]
    [Pre("1000000", Cost = 1, Name = Fails)]
    private static void Aborts(Qubit c)
    {
        if (Measure(c) == 1)
        {
            Abort();
        }
    }

    [Pre("7/2", Cost = 0.5, Name = Holds)]
    [Pre("3.49", Cost = 0.5, Name = Fails)]
    private static void Geometric()
    {
        var c = new Qubit();
        do
        {
            Reset(c);
            H(c);
        }
        while (Measure(c) == 1);
    }

    [Pre("1 + inf*proj(c, 1)", Cost = 1, Name = Holds)]
    [Pre("100", Cost = 1, Name = Fails)]
    [Pre("1", Bound = Bound.Lower, Name = Skips), Post("1", Name = Skips)]
    private static void Stuck(Qubit c)
    {
        while (Measure(c) == 1)
        {
            Skip();
        }
    }

    [Pre("1/3", Name = Holds), Post("1", Name = Holds)]
    [Pre("1/10", Name = Fails), Post("1", Name = Fails)]
    private static void Uphill() => Wander(Math.PI / 3);

    [Pre("1", Name = Holds), Post("proj(c, 1)", Name = Holds)]
    [Pre("1/2", Name = Fails), Post("proj(c, 1)", Name = Fails)]
    private static void Long(Qubit c)
    {
        Reset(c);
        for (int j = 0; j < 70_001; j++)
        {
            X(c);
        }
    }

    [Terminates, InfiniteCost]
    private static void Symmetric() => Wander(Math.PI / 2);

    [Terminates]
    private static void Escapes() => Wander(Math.PI / 3);

    [Terminates, InfiniteCost]
    private static void AbortsSometimes(Qubit c)
    {
        Reset(c);
        Ry(c, 0.1);
        Aborts(c);
    }

    [Terminates, InfiniteCost]
    private static void Short(Qubit c) => Measure(c);

    [Terminates]
    private static void Spins() => Released.Wait();

    private static void Wander(double theta)
    {
        var (c, w) = (new Qubit(), new Lattice());
        Shift(w, 1);
        while (Test(w.K > 0))
        {
            Reset(c);
            Ry(c, theta);
            Walk(c, w);
        }
    }
}
