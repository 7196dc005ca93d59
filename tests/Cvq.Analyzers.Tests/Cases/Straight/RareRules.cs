using Cvq;
using static Cvq.Ops;

namespace Cases;

// Proofs that use the rules and the values that the other cases do not, so that those too are replayed from a certificate.
public static class RareRules
{
    // expect: proved
    [Pre("k(w)^2*q(a)^2 + p(a)^2"), Post("abs(k(w))")]
    public static void AtEachSite(Mode a, Lattice w) => Skip();

    // expect: proved
    [Pre("n(a)*(q(b)^4 + p(b)^2)"), Post("0")]
    public static void ProductOfFactors(Mode a, Mode b) => Skip();

    // expect: proved
    [Pre("(g*p(a) + u*q(a)^2)^2"), Post("0")]
    public static void WhereAPivotVanishes(Mode a, double g, double u) => Skip();

    // expect: proved
    [Pre("proj(a, Squeezed(r, theta))"), Post("0")]
    public static void ProjectorInAFrame(Mode a, double r, double theta) => Skip();

    // expect: proved
    [Pre("(j + k)^2 + 10"), Post("abs(j + k) + 10")]
    public static void Sheared(Mode a, int j, int k) => Skip();

    // expect: proved
    [Pre("(1 + mean(cos(q(b)^3), Basis(0)))*(q(a)^2 + p(a)^2)"), Post("1")]
    public static void WeightedByAnIntegral(Mode a, Mode b) => Skip();

    // expect: proved
    [Pre("(1 + floor(x)^2)*(q(a)^2 + p(a)^2)"), Post("1")]
    public static void WeightedByAFloor(Mode a, double x) => Skip();

    // expect: proved
    [Pre("(1 + mean(q(b)^2, Gkp(0.4, 0.4)))*(q(a)^2 + p(a)^2)"), Post("1")]
    public static void WeightedByAGridState(Mode a, Mode b) => Skip();
}
