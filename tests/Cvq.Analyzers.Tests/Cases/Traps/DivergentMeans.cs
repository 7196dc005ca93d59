using Cvq;
using static Cvq.Ops;

namespace Cases;

// In Thermal(3) the mean of z^n is the sum of (3z/4)^n/4. Outside |z| < 4/3 only its analytic continuation exists.
public static class DivergentMeans
{
    // expect: CVQ0302 "a sum over n(a) is not shown to converge"
    [Pre("1.1"), Post("1 + mean((-2)^n(a), Thermal(3))")]
    public static void Alternating(Mode a) => Skip();

    // expect: CVQ0302 "a sum over n(a) is not shown to converge"
    [Pre("2"), Post("1 + mean((-4/3)^n(a), Thermal(3))")]
    public static void OnTheCircle(Mode a) => Skip();

    // expect: CVQ0302 "a sum over n(a) is not shown to converge"
    [Pre("2"), Post("1 + mean(2^n(a)*cos(pi*n(a)/2), Thermal(3))")]
    public static void Turning(Mode a) => Skip();

    // expect: CVQ0302 "a sum over n(a) is not shown to converge"
    [Pre("2"), Post("1 + mean([n(a) > 2]*n(a)*(-2)^n(a), Thermal(3))^2/100")]
    public static void Tail(Mode a) => Skip();

    // expect: CVQ0302 "a sum over n(a) is not shown to converge"
    [Requires("x > 0"), Pre("2"), Post("1 + mean((-x)^n(a), Thermal(3))")]
    public static void WithAParameter(Mode a, double x) => Skip();

    // The diagonal is 0, but the positive and the negative part both have an infinite mean.
    // expect: CVQ0302 "a sum over n(a) is not shown to converge"
    [Pre("10"), Post("10 + mean(q(a)*4^n(a) + 4^n(a)*q(a), Thermal(3))")]
    public static void OffTheDiagonal(Mode a) => Skip();

    // expect: tight
    [Pre("1 + 4/31"), Post("1 + mean((-5/4)^n(a), Thermal(3))")]
    public static void Inside(Mode a) => Skip();

    // expect: tight
    [Requires("0 < x < 4/3"), Pre("1 + 1/(4 + 3*x)"), Post("1 + mean((-x)^n(a), Thermal(3))")]
    public static void InsideWithAParameter(Mode a, double x) => Skip();

    // expect: tight
    [Pre("1 + 7/16"), Post("1 + mean([n(a) < 3]*(-2)^n(a), Thermal(3))")]
    public static void Finite(Mode a) => Skip();

    // Poisson weights outweigh every exponential.
    // expect: tight
    [Pre("1 + exp(-3)"), Post("1 + mean((-2)^n(a), Coherent(1, 0))")]
    public static void Poisson(Mode a) => Skip();
}
