using Cvq.Core.Predicates;

namespace Cvq.Core.Tests.Predicates;

public class PrinterTests
{
    [Theory]
    [InlineData("0")]
    [InlineData("t*n(a) + (1 - t)*nbar")]
    [InlineData("cosh(r)^2*n(a) + sinh(r)^2")]
    [InlineData("(q(a) + 2*q(b))^2")]
    [InlineData("(q(a) + 1/2)^2")]
    [InlineData("(q(a) + 0.3)^2")]
    [InlineData("(q(a) + 1)^2 + 2")]
    [InlineData("(q(a) - x0)^2 + (p(a) - p0)^2 + 2*exp(-2*r)")]
    [InlineData("(1 - gain)^2*q(a)^2 + gain^2*sigma^2")]
    [InlineData("(cos(theta)*q(a) - sin(theta)*p(a))^2")]
    [InlineData("(t*q(a)^2 + p(a))^2")]
    [InlineData("(q(a) + x*proj(c, 1))^2")]
    [InlineData("(n(a) + n(b))^2")]
    [InlineData("q(a)^2")]
    [InlineData("q(a)^2 + n(a)")]
    [InlineData("n(a) + 1/2")]
    [InlineData("n(m[2]) + n(m[10])")]
    [InlineData("q(a)*p(a) + p(a)*q(a)")]
    [InlineData("exp(2*r)*(2*n(a) + 1)")]
    [InlineData("p(a)^2 + 1/(4*sigma^2)")]
    [InlineData("proj(c, 1)")]
    [InlineData("proj(c, 1)*proj(d, 0)")]
    [InlineData("sqrt(1 - t)*X(c) + 1")]
    [InlineData("sin(theta/2)^2")]
    [InlineData("3/cos(theta/2)^2")]
    [InlineData("alpha^2*tanh(alpha^2)")]
    [InlineData("2/erf(1)")]
    [InlineData("1/sqrt(pi)")]
    [InlineData("0.05512")]
    [InlineData("1e-20")]
    [InlineData("2*abs(k(w)) + 1 + inf*[k(w) < 0]")]
    [InlineData("mod(q(a), sqrt(pi))^2")]
    [InlineData("[abs(mod(q(a), 2*sqrt(pi))) > sqrt(pi)/2]")]
    [InlineData("[0 < k(w) && k(w) < 10]")]
    [InlineData("[k(w) != 7]")]
    [InlineData("8*k(w)*[k(w) > 0] + 1")]
    [InlineData("4*k(w)*(goal - k(w))*[k(w) > 0 && k(w) < goal] + 1")]
    [InlineData("X(c) + Z(c) + 2")]
    [InlineData("1/2 + inf*[n(a) > 1]")]
    [InlineData("inf*proj(c, 1)")]
    [InlineData("inf")]
    [InlineData("mean(q(a)^2, Gkp(delta, kappa)) + sigma^2")]
    [InlineData("(1 - parity(a))/2")]
    [InlineData("t^n(a)")]
    [InlineData("(2/3)^k(w)")]
    [InlineData("proj(a, Coherent(x, y))")]
    [InlineData("proj(a, Squeezed(r))")]
    [InlineData("outer(a, 3, 1)")]
    [InlineData("outer(u, 0, 2)")]
    [InlineData("adag(a)*parity(a)")]
    [InlineData("k(w)*shift(w, -1)")]
    public void A_physicists_spelling_is_kept(string text) => Assert.Equal(text, Printer.Print(Bench.Read(text).Value, Bench.Scope));

    [Fact]
    public void What_is_printed_reads_back_as_the_same_value()
    {
        var random = new Random(2);
        int checkedCount = 0;
        for (int round = 0; round < 300; round++)
        {
            string text = RandomFormula.Next(random, depth: 3);
            Predicate? value = null;
            using (Effort.Begin(20_000))
            {
                var fault = Record.Exception(() => value = Bench.Read(text).Value);
                Assert.True(fault is null or FormulaException or LimitException or UnsupportedException, $"{text}: {fault}");
            }

            if (value is not null && Printer.CanBeRead(value))
            {
                string printed = Printer.Print(value, Bench.Scope);
                Assert.True(Bench.AreEqual(value, Bench.Read(printed).Value), $"{text} was printed as {printed}");
                checkedCount++;
            }
        }

        Assert.InRange(checkedCount, 200, 300);
    }

    [Fact]
    public void Hidden_constants_are_still_written()
    {
        var scope = Scope.Empty.With("i", 0).With("pi", 0).With("inf", 0);
        var value = Bench.Read("i*pi + inf*mean(q(b)^2, Gkp(1, 1))").Value;
        Assert.Equal(value, FormulaReader.ReadPredicate(Printer.Print(value, scope), scope).Value);
    }

    [Fact]
    public void Printing_spends_nothing_of_a_claims_effort()
    {
        var value = Bench.Read("(q(a) + 1)^2").Value;
        using var budget = Effort.Begin(0);
        Assert.Equal("(q(a) + 1)^2", Printer.Print(value));
    }

    [Fact]
    public void A_long_predicate_is_abridged_for_a_message()
    {
        string text = Printer.Abridge(Bench.Read("sum(j, 1, 2000, proj(w, j)/j)").Value);
        Assert.EndsWith(" + …", text, StringComparison.Ordinal);
        Assert.InRange(text.Length, 200, 310);
    }

    [Theory]
    [InlineData("76.8123", 3, "76.8")]
    [InlineData("-pi", 5, "-3.1416")]
    [InlineData("0.99996", 4, "1")]
    [InlineData("12345", 3, "12300")]
    [InlineData("exp(-100)", 3, "3.72e-44")]
    [InlineData("exp(1000)", 2, "2e434")]
    [InlineData("1 - erf(10)", 2, "2.1e-45")]
    [InlineData("exp(exp(100))", 3, "exp(exp(100))")]
    public void A_constant_is_rounded_to_significant_digits(string text, int digits, string rounded) =>
        Assert.Equal(rounded, Printer.Approximate(Bench.Read(text).Value.Finite.Symbol, digits));
}
