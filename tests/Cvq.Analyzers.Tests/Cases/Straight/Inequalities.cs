using Cvq;

namespace Cases;

// Programs that do nothing, so that each claim is one inequality. Each needs a search that no other case does.
public static class Inequalities
{
    // expect: proved
    [Pre("1"), Post("mod(k^2, 4)")]
    public static void SquaresModuloFour(Qubit c, int k) { }

    // expect: proved
    [Requires("r >= 0"), Pre("4"), Post("27*exp(-2*r)*(1 - exp(-r))")]
    public static void CubicInAnExponential(Qubit c, double r) { }

    // expect: proved
    [Requires("x^2 + y^2 == 1"), Pre("1 + z^2"), Post("(x^2 + y^2)^3*(1 + z^2)")]
    public static void OnTheUnitCircle(Qubit c, double x, double y, double z) { }

    // expect: proved
    [Pre("4"), Post("2 + cos(q(a)) + cos(p(a))")]
    public static void TwoWaves(Mode a) { }

    // expect: proved
    [Pre("1"), Post("proj(a, Cat(1, 0))")]
    public static void FidelityIsAtMostOne(Mode a) { }

    // expect: proved
    [Pre("proj(a, Cat(1, 1)) + proj(a, Cat(1, 0))"), Post("proj(a, Cat(1, 0))/2")]
    public static void MixtureOfCats(Mode a) { }
}
