using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Algebra.Signs;

public class FactsTests
{
    [Theory]
    [InlineData("sigma > 0", "sigma > 0", "sigma > 1e-30")]
    [InlineData("t >= 0.1", "t >= 0.1", "t > 0.1")]
    [InlineData("0 < k < j", "j >= 2", "j >= 3")]
    [InlineData("0 < k < j", "k*(j - k) >= 1", "k*(j - k) >= 2")]
    [InlineData("0 < k < j", "k*(j - k) >= j - 1", "k*(j - k) >= j")]
    [InlineData("x < y; y < z; z <= w", "x < w", "x + 1e-20 < w")]
    [InlineData("0 <= t <= 1; b >= 0", "t*n + (1 - t)*b >= 0", "t*n + (0.99999999999999 - t)*b >= 0")]
    [InlineData("0 <= t <= 1; 0 <= s <= 1; 0 <= u <= 1", "t*s*u <= 1", "t*s*u < 1")]
    [InlineData("t + r == 1", "t*r <= 1/4", "t*r < 1/4")]
    [InlineData("a^2 + b^2 == 1", "2*a*b <= 1", "2*a*b < 1")]
    [InlineData("a^2 + b^2 == 1", "a^4 + b^4 + 2*a^2*b^2 == 1", "a^4 + b^4 == 1")]
    [InlineData("a^2 + b^2 <= 1", "a <= 1", "a < 1")]
    [InlineData("x^2 <= 2", "x^4 <= 4", "x^4 < 4")]
    [InlineData("x != 0", "x^2 > 0", "x^2 > 1e-40")]
    [InlineData("x < -1 || x > 2", "x^2 > 1", "x^2 > 1.0000000000001")]
    [InlineData("x > 0", "x + 1/x >= 2", "x + 1/x > 2")]
    [InlineData("1/x > 2", "x < 1/2", "x < 0.49999999999999")]
    [InlineData("x > 0; y > 0", "1/x + 1/y >= 4/(x + y)", "1/x + 1/y >= 4.0000000000001/(x + y)")]
    [InlineData("", "x^2 + y^2 + z^2 >= x*y + y*z + z*x", "x^2 + y^2 + z^2 >= 1.0000000000001*x*y + y*z + z*x")]
    [InlineData("", "(x*y - z + x^3)^2 >= 0", "(x*y - z + x^3)^2 > 0")]
    [InlineData("", "(cos(x) - sin(y))^2 >= 0", "(cos(x) - sin(y))^2 >= 1e-30")]
    [InlineData("", "x^4 + y^4 >= x^3*y + x*y^3", "x^4 + y^4 >= 1.0000000000001*x^3*y + x*y^3")]
    [InlineData("", "x^4 + 1/4 >= x^2", "x^4 + 1/4 > x^2")]
    [InlineData("", "k^2 >= k", "x^2 >= x")]
    [InlineData("", "(k - 1000)*(k - 1001) >= 0", "(k - 1000)*(k - 1002) >= 0")]
    [InlineData("", "(n - k)^2 >= n - k", "(n - x)^2 >= n - x")]
    [InlineData("", "n + 1000000 >= 0.999*n", "0.999*n + 1000000 >= n")]
    [InlineData("", "abs(x) + abs(y) >= abs(x + y)", "abs(x) + abs(y) > abs(x + y)")]
    [InlineData("", "[x > 0]*[log(x) > 1]*(x - 2) >= 0", "[x > 0]*[log(x) > 1]*(x - 3) >= 0")]
    [InlineData("", "[x >= 0]*[sqrt(x) > 1] + x >= 0 || x < 0", "[x >= 0]*[sqrt(x) > 1] + x >= 0")]
    [InlineData("0 <= e <= 1", "sqrt(1 - e) <= 1 - e/2", "sqrt(1 - e) <= 1 - 0.5000001*e")]
    [InlineData("0 <= t <= 1", "sqrt(t) + sqrt(1 - t) <= sqrt(2)", "sqrt(t) + sqrt(1 - t) < sqrt(2)")]
    [InlineData("x >= 0; y >= 0", "2*sqrt(x*y) <= x + y", "2*sqrt(x*y) < x + y")]
    [InlineData("x^2*y >= 0", "sqrt(x^2*y) >= 0", "y + sqrt(x^2*y) >= 0")]
    [InlineData("", "sqrt(x^2 + 1) > x", "sqrt(x^2 + 1) > x + 1e-20")]
    [InlineData("", "sqrt(n*(n + 1)) < n + 1/2", "sqrt(n*(n + 1)) < n + 0.49999999999")]
    [InlineData("r >= 0", "exp(2*r) >= exp(-2*r)", "exp(2*r) > exp(-2*r)")]
    [InlineData("r >= log(2)", "exp(-2*r) <= 1/4", "exp(-2*r) < 1/4")]
    [InlineData("r >= s", "exp(r) >= exp(s)", "exp(r) > exp(s)")]
    [InlineData("", "cosh(r) >= 1", "cosh(r) > 1")]
    [InlineData("", "sinh(r)^2/cosh(r)^4 <= 1/4", "sinh(r)^2/cosh(r)^4 < 1/4")]
    [InlineData("", "tanh(r) < 1", "tanh(r) < 1 - 1e-100")]
    [InlineData("a > 0", "a^2*tanh(a^2) > 0", "a^2*tanh(a^2) > 1e-50")]
    [InlineData("", "cos(x) <= 1", "cos(x) < 1")]
    [InlineData("", "cos(x) >= -1", "cos(x) > -1")]
    [InlineData("", "sin(x) + cos(x) <= sqrt(2)", "sin(x) + cos(x) < sqrt(2)")]
    [InlineData("", "cos(x)*sin(y) <= 1", "cos(x)*sin(y) < 1")]
    [InlineData("0 < x < 3", "cos(x/2) > 0", "cos(x/2) > 0.07074")]
    [InlineData("0 < x < pi", "sin(x) > 0", "sin(x) > 1e-30")]
    [InlineData("0 <= x <= pi", "sin(x) >= 0", "sin(x) > 0")]
    [InlineData("0 <= x <= pi/2", "sin(x) >= 2*x/pi", "sin(x) >= 2.0000000000001*x/pi")]
    [InlineData("", "exp(x) >= 1 + x", "exp(x) >= 1 + 1.0000000001*x")]
    [InlineData("", "sin(x)^2 <= x^2", "sin(x)^2 <= 0.9999999999999*x^2")]
    [InlineData("", "cos(x) >= 1 - x^2/2", "cos(x) >= 1 - x^2/2.0000000000001")]
    [InlineData("x >= 0", "tanh(x) <= x", "tanh(x) < x")]
    [InlineData("x > 0", "log(x) <= x - 1", "log(x) < x - 1")]
    [InlineData("0 <= x < pi/2", "tan(x) >= x", "tan(x) > x")]
    [InlineData("x >= 0; x^2 != pi^2/4; x < 3", "tan(x)^2 >= 0", "tan(x) >= x")]
    [InlineData("", "x - 1 < floor(x) <= x", "floor(x) < x")]
    [InlineData("", "mod(x, sqrt(pi))^2 <= pi/4", "mod(x, sqrt(pi))^2 < pi/4")]
    [InlineData("", "mod(x, sqrt(pi))^2 <= x^2", "mod(x, sqrt(pi))^2 < x^2")]
    [InlineData("b > 0", "(b/(b + 1))^n <= 1", "(b/(b + 1))^n < 1")]
    [InlineData("", "k - 2*floor(k/2) <= 1", "k - 3*floor(k/3) <= 1")]
    [InlineData("", "(-1)^n + 1 >= 0", "(-1)^n + 1 > 0")]
    [InlineData("", "cos(2*pi*k/3) >= -1/2", "cos(2*pi*k/5) >= -1/2")]
    [InlineData("", "-1 < erf(x) < 1", "erf(x) < 1 - 1e-300")]
    [InlineData("", "erf(1000) < 1", "erf(1000) >= 1")]
    [InlineData("x >= 0", "erf(x) <= 2*x/sqrt(pi)", "erf(x) <= 1.1283791*x")]
    [InlineData("x >= 1", "1 - erf(x) <= exp(-x^2)", "1 - erf(x) <= exp(-1.001*x^2)")]
    [InlineData("d > 0; c > 0", "gkp(d, c) > 0", "gkp(d, c) > 1e-30")]
    [InlineData("", "gkp(0.4, 0.4) + 0.01 < 2.76865", "gkp(0.4, 0.4) + 0.01 < 2.76864")]
    [InlineData("0.39 <= d <= 0.41", "gkp(d, 0.4) < 2.77", "gkp(d, 0.4) < 2.76")]
    [InlineData("", "2^n >= n + 1", "2^n > n + 1")]
    [InlineData("", "n^2*2^(-n) <= 9/8", "n^2*2^(-n) < 9/8")]
    [InlineData("", "n^3*0.99^n <= 1400000", "n^3*0.99^n <= 1300000")]
    [InlineData("", "x^2*exp(-x^2) <= 0.36788", "x^2*exp(-x^2) <= 0.367879")]
    [InlineData("", "x^2 + cos(3*x) >= -0.108", "x^2 + cos(3*x) >= -0.107")]
    [InlineData("", "x^4 + y^4 + 2.001 >= 4*x*y", "x^4 + y^4 + 1.999 >= 4*x*y")]
    public void A_true_claim_is_proved_and_its_false_twin_is_not(string given, string truth, string twin)
    {
        var facts = Given(given);
        Assert.False(Effort.Attempt(Share.Fixed(100_000), () => facts.Proves(Value($"[{twin}]"))).Value, "The false twin was proved.");
        Assert.True(facts.Proves(Value($"[{truth}]")), "The true claim was not proved.");
    }

    [Theory]
    [InlineData("r > 1; r < 0", true)]
    [InlineData("0 < k < 1", true)]
    [InlineData("x < y; y < z; z < x", true)]
    [InlineData("x^2 + y^2 < 1; x + y > 2", true)]
    [InlineData("cos(x) > 1", true)]
    [InlineData("k^2 == 2", true)]
    [InlineData("x < 0 || x > 5; x^2 < 4*x", true)]
    [InlineData("x^2 == 2", false)]
    [InlineData("x <= y; y <= z; z <= x", false)]
    [InlineData("1e-40 < x < 2e-40", false)]
    public void Contradictions_are_recognised(string given, bool isContradictory) =>
        Assert.Equal(isContradictory, Given(given).IsContradictory);

    [Theory]
    [InlineData("x != 0", "x", true)]
    [InlineData("x != y", "x - y", true)]
    [InlineData("", "1 + i*x", true)]
    [InlineData("", "exp(i*x)", true)]
    [InlineData("", "2*k + 1", true)]
    [InlineData("0 < x < 3", "1 - cos(x/2)^2", true)]
    [InlineData("", "x + i*y", false)]
    [InlineData("", "x^2 - 2", false)]
    [InlineData("", "1 + exp(i*x)", false)]
    public void A_value_is_shown_not_to_be_zero_only_if_it_never_is(string given, string value, bool isNonZero) =>
        Assert.Equal(isNonZero, Given(given).ProvesNonZero(Value(value)));

    [Fact]
    public void Equations_make_values_zero()
    {
        Assert.True(Given("x == 2*y").ProvesZero(Value("i*exp(x) - i*exp(y)^2")));
        Assert.False(Given("x >= 2*y").ProvesZero(Value("i*exp(x) - i*exp(y)^2")));
    }

    [Theory]
    [InlineData("1 + i*x")]
    [InlineData("2 + exp(i*x)")]
    [InlineData("sqrt(1 + i)")]
    public void A_complex_value_has_no_sign(string value) => Assert.False(Given("").ProvesNonNegative(Value(value)));

    /// <summary>
    /// Each claim is false by a hair at a known point. Moving the origin hides that point from sampling, so the rules must refuse it.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_claim_is_proved_that_fails_at_a_point(int seed)
    {
        string[] parts =
        [
            "x", "y", "x^2", "x*y", "y^2", "x^3", "k", "k^2", "exp(x)", "exp(-x)", "2^(-k)", "cos(x)", "sin(x)", "cos(pi*k)", "abs(x - y)",
            "floor(x)", "floor(k/2)", "sqrt(1 + x^2)", "1/(1 + y^2)", "erf(x)", "[x > 0]*log(x)", "[y >= 0]*sqrt(y)", "[x != 0]*y/x",
        ];
        string[] conditions =
            ["", "x >= 0", "0 <= x <= 1; y >= x", "-2 <= x <= 2; 0 <= k <= 3; 0 <= y <= 1", "x + y == 1; k >= 0", "x^2 <= 1"];
        var random = new Random(seed);
        for (int i = 0; i < 40; i++)
        {
            string given = conditions[random.Next(conditions.Length)];
            string text = string.Join(" + ", Enumerable.Range(0, random.Next(1, 4))
                .Select(_ => $"({random.Next(-1, 4)})*{parts[random.Next(parts.Length)]}"));
            var (facts, x) = (Given(given), Value(text));
            var lowest = Points.Meeting(facts, x.Symbols).Take(12).Select(at => at.Apply(x)).MinBy(value => Approximation.Of(value).Real)!;
            static string Moved(string formula) =>
                formula.Replace("exp", "EXP").Replace("x", "(x - 3/7)").Replace("EXP", "exp").Replace("y", "(y + 2/7)");
            (facts, x) = (Given(Moved(given)), Value(Moved(text)));
            Assert.False(
                Effort.Attempt(Share.Fixed(30_000), () => facts.ProvesNonNegative(x - lowest - Value("1e-25"))).Value,
                $"{text} given {given}");
            Assert.False(Effort.Attempt(Share.Fixed(30_000), () => facts.ProvesPositive(x - lowest)).Value, $"{text} given {given}");
        }
    }
}
