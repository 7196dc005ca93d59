using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Prover.Tests.Syntax.Predicates;

public class ParserTests
{
    [Theory]
    [InlineData("1 + 2*x - y", "(+ 1 (* 2 x) (- y))")]
    [InlineData("-x^2", "(- (^ x 2))")]
    [InlineData("2^-x*y", "(* (^ 2 (- x)) y)")]
    [InlineData("2^3^x", "(^ 2 (^ 3 x))")]
    [InlineData("1/2/x*y", "(* 1 (/ 2) (/ x) y)")]
    [InlineData("0.1 + .5 + 2. + 1e-3 + 1E2 + 1_000", "(+ 1/10 1/2 2 1/1000 100 1000)")]
    [InlineData("0 <= t < 1", "(LessOrEqual,Less 0 t 1)")]
    [InlineData("x || !y && z", "(or x (and (not y) z))")]
    [InlineData("x > 0 & y | z", "(or (and (Greater x 0) y) z)")]
    [InlineData("a(a)*q(m[m.Length - 1])", "(* (a a) (q (at m (+ (length m) (- 1)))))")]
    [InlineData("2*[k(w) != 7]", "(* 2 [(NotEqual (k w) 7)])")]
    [InlineData("3×10⁻¹² – x¹⁰", "(+ (* 3 (^ 10 -12)) (- (^ x 10)))")]
    public void Operators_bind_as_in_mathematics(string text, string tree) => Assert.Equal(tree, Shape(Parser.Parse(text)));

    [Theory]
    [InlineData("(q(a) − x)² + 2·p(a)**2", "(q(a) - x)^2 + 2*p(a)^2")]
    [InlineData("√x/2 + √(1 - t) + √x²", "sqrt(x)/2 + sqrt(1 - t) + sqrt(x^2)")]
    [InlineData("cosh²(r) + sin^2(x)", "cosh(r)^2 + sin(x)^2")]
    [InlineData("2·[x ≤ 0 ∧ y ≥ ½ ∨ ¬(z ≠ 1e−3)]", "2*[x <= 0 && y >= 0.5 || !(z != 1e-3)]")]
    [InlineData("\uFEFFx\u00A0+\r\n\ty\u2009-\u200Bz\u202F", "x + y - z")]
    [InlineData("𝑞(𝑎) + 𝜎 + x₀ + @in", "q(a) + σ + x0 + in")]
    public void A_typeset_formula_reads_as_a_typed_one(string typeset, string typed) =>
        Assert.Equal(Shape(Parser.Parse(typed)), Shape(Parser.Parse(typeset)));

    [Theory]
    [InlineData("σ", "sigma")]
    [InlineData("Δ1", "Delta1")]
    [InlineData("ϕ", "phi")]
    [InlineData("\u00B5", "mu")]
    [InlineData("nbar", "nbar")]
    public void Greek_letters_are_spelt_out(string name, string spelt) => Assert.Equal(spelt, Typography.SpellOut(name));

    [Theory]
    [InlineData("« »", "The formula is empty. Write one, such as 'n(a) + 1/2'.", null)]
    [InlineData("q(a)^2 «+» ", "The formula ends after '+'. Write what follows it, or remove it.", null)]
    [InlineData("1 + «*» 2", "A value is missing between '+' and '*'. Write one, or remove a sign.", null)]
    [InlineData("«(»q(a) + 1", "This '(' is never closed. Add a ')'.", null)]
    [InlineData("[x > 0«)»", "This ')' would close a '['. Write ']'.", "]")]
    [InlineData("q(a)«)»", "This ')' closes nothing. Remove it, or add the bracket that it closes.", "")]
    [InlineData("«0,5»*n(a)", "A decimal is written with a point. Write '0.5'.", "0.5")]
    [InlineData("«1,000»", "A number has no commas. Write '1000', or '1.000' for a decimal.", null)]
    [InlineData("1 + «2q(a)»^2", "A product needs its '*'. Write '2*q(a)'.", "2*q(a)")]
    [InlineData("1/«2π»", "A product needs its '*'. Write '2*π'.", "2*π")]
    [InlineData("«q(a)² p(b)»", "A product needs its '*'. Write 'q(a)²*p(b)'.", "q(a)²*p(b)")]
    [InlineData("«2√π»", "A product needs its '*'. Write '2*√π'.", "2*√π")]
    [InlineData("«cos θ»", "A function's argument goes in parentheses. Write 'cos(θ)'.", "cos(θ)")]
    [InlineData("[k(w) «=» 1]", "Equality is written as in C#. Write '=='.", "==")]
    [InlineData("x «=>» 1", "'=>' is not a comparison. Write '>='.", ">=")]
    [InlineData("x > 0 «and» y", "Conditions are joined as in C#. Write '&&'.", "&&")]
    [InlineData("0 < x «>» 1", "Comparisons can be chained only when they all run one way. Write '&& x >'.", "&& x >")]
    [InlineData("«a†»(m)*a(m)", "The creation operator has a name of its own. Write 'adag'.", "adag")]
    [InlineData("1 + «|k(w)|»", "An absolute value is a function. Write 'abs(k(w))'.", "abs(k(w))")]
    [InlineData("[«w.K» > 0]", "In a predicate an observable is a function of its register. Write 'k(w)'.", "k(w)")]
    [InlineData("«Math.Sqrt»(2)", "Names in a formula take no prefix. Write 'sqrt'.", "sqrt")]
    [InlineData("x²«^»3", "A power of a power can be read in two ways. Add parentheses, as in '(x^2)^3'.", null)]
    [InlineData("x «😀»", "'😀' has no meaning in a formula. Remove it.", "")]
    [InlineData("x«\0»", "The character U+0000 has no meaning in a formula. Remove it.", "")]
    public void A_slip_is_placed_and_its_remedy_given(string marked, string message, string? suggestion) =>
        Marked.AssertFault(marked, message, suggestion, Parser.Parse);

    [Fact]
    public void A_long_sum_is_flat()
    {
        var sum = Assert.IsType<Node.Sum>(Parser.Parse(string.Join("+", Enumerable.Repeat("q(a)", 20_000))));
        Assert.Equal(20_000, sum.Terms.Count);
    }

    [Fact]
    public void Nesting_up_to_the_limit_is_read() =>
        Assert.Equal("(q a)", Shape(Parser.Parse(new string('(', 200) + "q(a)" + new string(')', 200))));

    [Theory]
    [InlineData("(", 300, "nesting")]
    [InlineData("-", 50_000, "nesting")]
    [InlineData("2^", 40_000, "nesting")]
    [InlineData("exp(", 20_000, "nesting")]
    [InlineData("1+", 50_000, "characters")]
    [InlineData("1e10000", 1, "digits")]
    [InlineData("1e-99999999999999", 1, "digits")]
    public void A_formula_past_a_limit_is_refused(string piece, int times, string limit)
    {
        string text = string.Concat(Enumerable.Repeat(piece, times)) + "1";
        Assert.Contains(limit, Assert.Throws<LimitException>(() => Parser.Parse(text)).Limit, StringComparison.Ordinal);
    }

    private static string Shape(Node node) => node switch
    {
        Node.Number number => number.Value.ToString(),
        Node.Name name => name.Text,
        Node.Element element => List("at", element.Array, element.Index),
        Node.Length length => List("length", length.Array),
        Node.Call call => List(call.Function.Text, call.Arguments),
        Node.Group group => Shape(group.Inner),
        Node.Indicator indicator => $"[{Shape(indicator.Condition)}]",
        Node.Sum sum => List("+", sum.Terms),
        Node.Negation negation => List("-", negation.Operand),
        Node.Product product => List("*", product.Factors),
        Node.Reciprocal reciprocal => List("/", reciprocal.Divisor),
        Node.Power power => List("^", power.Base, power.Exponent),
        Node.Comparison comparison => List(string.Join(",", comparison.Relations), comparison.Operands),
        Node.And all => List("and", all.Conditions),
        Node.Or any => List("or", any.Conditions),
        Node.Not not => List("not", not.Condition),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static string List(string head, params IEnumerable<Node> items) => $"({head} {string.Join(" ", items.Select(Shape))})";
}
