using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Claims that fail only where a part of a formula has no value, or changes its form.
public static partial class Degenerate
{
    [Unitary("exp(i*sin(x)*n(m))")]
    public static partial void Turn(Mode m, double x);

    // The negation of a guarded condition holds where the guard fails, though the condition has no value there.
    // expect: refuted
    [Pre("0"), Post("[!(x != 0 && 1/x > 1)]*[x == 0]")]
    public static void NegatedQuotient(double x)
    {
        Skip();
    }

    // expect: proved
    [Pre("[x == 0]"), Post("[!(x != 0 && 1/x > 1)]*[x == 0]")]
    public static void NegatedQuotientExactly(double x)
    {
        Skip();
    }

    // Neither condition has a value everywhere.
    // expect: refuted
    [Requires("x > 0")]
    [Pre("0"), Post("[!(log(x) > 0 && 1/(x - 1) > 3)]*[x == 1]")]
    public static void NegatedPartialGuard(double x)
    {
        Skip();
    }

    // expect: proved
    [Requires("x > 0")]
    [Pre("[x == 1]"), Post("[!(log(x) > 0 && 1/(x - 1) > 3)]*[x == 1]")]
    public static void NegatedPartialGuardExactly(double x)
    {
        Skip();
    }

    // One term that has no value does not take the others with it.
    // expect: refuted
    [Pre("0"), Post("mean(1 + [k(w) != 0 && x/k(w) > 1], Basis(0))")]
    public static void MeanOfGuardedQuotient(Lattice w, double x)
    {
        Skip();
    }

    // expect: refuted
    [Pre("[y > 0]*(9 + 9/y^2) + 1/2"), Post("q(a)^2")]
    public static void ClampedDivisor(Mode a, double y)
    {
        Reset(a);
        double x = Ramp(a, y);
        if (y > 0)
        {
            ShiftQ(a, 1 / x);
        }
        else
        {
            ShiftQ(a, x + 1);
        }
    }

    // At x = 0 the condition on q becomes one on y, and the root becomes |y|.
    // expect: refuted
    [Pre("[x*q(a) + y > 0] + [x != 0]"), Post("1")]
    public static void ThresholdWithoutSlope(Mode a, double x, double y)
    {
        Skip();
    }

    // expect: refuted
    [Pre("[x != 0]*sqrt(x^2 + y^2)"), Post("sqrt(x^2 + y^2)")]
    public static void RadiusOnAnAxis(double x, double y)
    {
        Skip();
    }

    // expect: proved
    [Pre("[x != 0]*sqrt(x^2 + y^2) + [x == 0]*abs(y)"), Post("sqrt(x^2 + y^2)")]
    public static void RadiusOnAnAxisExactly(double x, double y)
    {
        Skip();
    }

    // expect: refuted
    [Pre("[k(w) != 0]*sqrt(k(w)^2 + k(v)^2)"), Post("sqrt(k(w)^2 + k(v)^2)")]
    public static void DistanceOnAnAxis(Lattice w, Lattice v)
    {
        Skip();
    }

    // The exponent is whole on each path, though its type does not say so.
    // expect: refuted
    [Pre("1/2"), Post("q(a)^2")]
    public static void PowerOfNegativeBase(Mode a, Qubit c, int j)
    {
        Reset(a);
        ShiftQ(a, Math.Pow(-2, 2 * Spin(c, j)));
    }

    // expect: tight
    [Pre("1/2 + 4^j*proj(c, 0) + 64*proj(c, 1)"), Post("q(a)^2")]
    public static void PowerOfNegativeBaseExactly(Mode a, Qubit c, int j)
    {
        Reset(a);
        ShiftQ(a, Math.Pow(-2, 2 * Spin(c, j)));
    }

    // The formula for even n has a pole at n = 1.
    // expect: refuted
    [Pre("0"), Post("mean([n(a) <= 3]*floor(n(a)/2)/(2*floor(n(a)/2) - 1)^2, Coherent(1, 0))")]
    public static void PoleBetweenResidues(Mode a)
    {
        Skip();
    }

    // expect: refuted
    [Pre("1/2"), Post("q(a)^2")]
    public static void TurnByASine(Mode a, double x)
    {
        Prepare(a, State.Coherent(0, 1));
        Turn(a, x);
    }

    // expect: tight
    [Pre("1/2 + 2*sin(sin(x))^2"), Post("q(a)^2")]
    public static void TurnByASineExactly(Mode a, double x)
    {
        Prepare(a, State.Coherent(0, 1));
        Turn(a, x);
    }

    // Only the conditions on the outcome keep y inside the domain.
    // expect: refuted
    [Pre("[y > 0]"), Post("proj(c, 1)")]
    public static void EmptyWindowWithLogarithm(Mode a, Qubit c, double y)
    {
        Reset(a);
        Reset(c);
        double x = MeasureQ(a);
        if (!(x > 0 && x < y && x > Math.Log(y)))
        {
            X(c);
        }
    }

    // expect: refuted
    [Pre("[y != 0]"), Post("proj(c, 1)")]
    public static void EmptyWindowWithQuotient(Mode a, Qubit c, double y)
    {
        Reset(a);
        Reset(c);
        double x = MeasureQ(a);
        if (!(x > 0 && x < y && x > 1 / y))
        {
            X(c);
        }
    }

    private static double Ramp(Mode a, double y)
    {
        if (y > 0)
        {
            Reset(a);
            return y;
        }

        return 0;
    }

    private static double Spin(Qubit c, int j)
    {
        if (Measure(c) == 0)
        {
            X(c);
            return j / 2.0;
        }

        return 1.5;
    }
}
