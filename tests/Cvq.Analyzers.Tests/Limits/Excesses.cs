namespace Cvq.Analyzers.Tests.Limits;

/// <summary>Methods that ask for too much, or for as much as is allowed, by name.</summary>
internal static class Excesses
{
    /// <summary>Past a fixed limit, or beyond a small effort.</summary>
    public static Dictionary<string, Func<string>> PastALimit { get; } = new()
    {
        ["a huge loop"] = () => Body("for (int j = 0; j < 2000000000; j++) ShiftQ(a, 1);"),
        ["a huge empty loop"] = () => Body("for (int j = 0; j < 2000000000; j++) for (int l = 0; l < 2000000000; l++) { }"),
        ["a huge array parameter"] = () => Method("1", "n(m[0])", "[Count(2000000000)] Mode[] m"),
        ["a huge local array"] = () => Body("var m = new Mode[2000000000];"),
        ["many ancillas"] = () => Body("for (int j = 0; j < 20000; j++) Sum(a, new Mode());"),
        ["calls that double"] = () =>
            Body("F0(a);") + Lines(60, j => $"static void F{j}(Mode a) {{ F{j + 1}(a); F{j + 1}(a); }}") + "static void F60(Mode a) { }",
        ["nested ifs"] = () => Body(Lines(600, j => $"if (t > {j}) {{") + "ShiftQ(a, 1);" + Times(600, "}")),
        ["ifs nested past any stack"] = () => Body(NestedIfs(1500)),
        ["nested ifs in a callee"] = () => Body("F(a, t);") + $"static void F(Mode a, double t) {{ {NestedIfs(1500)} }}",
        ["nested ifs at the end of nested calls"] = () =>
            Body("F0(a, t);") + Lines(125, j => $"static void F{j}(Mode a, double t) => F{j + 1}(a, t);")
            + $"static void F125(Mode a, double t) {{ if (false) {{ {NestedIfs(190)} }} }}",
        ["nested ifs around a local function"] = () =>
            $"static void Outer(Mode b, double t) {{ {NestedIfs(1500, "[Terminates] void Run(Mode a) { }")} }}",
        ["nested ifs around another use of a table"] = () =>
            Body("ShiftQ(a, T[0]);") + $"static readonly double[] T = [1]; static void F(double t) {{ {NestedIfs(1500, "t = T[0];")} }}",
        ["a nested initialiser"] = () => Body("ShiftQ(a, X);") + $"static readonly double X = {Times(1500, "- ")}1;",
        ["a nested default"] = () => Body("F(a);") + $"static void F(Mode a, double x = {Times(450, "- ")}1) {{ }}",
        ["a nested cost"] = () => $"[Pre(\"1\", Cost = {Times(450, "- ")}1)] public static void Run() {{ }}",
        ["nested calls"] = () =>
            Body("F0(a);") + Lines(3000, j => $"static void F{j}(Mode a) => F{j + 1}(a);") + "static void F3000(Mode a) { }",
        ["a long expression"] = () => Body($"ShiftQ(a, t{Times(5000, " + t")});"),
        ["nested functions"] = () => Body($"ShiftQ(a, {Times(150, "Math.Sin(")}t{Times(150, ")")});"),
        ["a chain of locals"] = () =>
            Body("double x0 = t;" + Lines(3000, j => $"double x{j + 1} = Math.Abs(x{j} - 1);") + "ShiftQ(a, x3000);"),
        ["repeated squaring"] = () => Body("double x0 = t + 1;" + Lines(100, j => $"double x{j + 1} = x{j} * x{j};") + "ShiftQ(a, x100);"),
        ["a long predicate"] = () => Post("1" + Times(50_000, "+1")),
        ["nested parentheses"] = () => Post(Times(40_000, "(") + "1" + Times(40_000, ")")),
        ["nested signs"] = () => Post(Times(50_000, "-") + "1"),
        ["nested sums"] = () => Post(Lines(20, j => $"sum(j{j}, 1, 1000, ").ReplaceLineEndings("") + "1" + Times(20, ")")),
        ["a tower of powers"] = () => Post("9^9^9^9^9"),
        ["a huge decimal"] = () => Post("1e999999999"),
        ["a high degree"] = () => Post("q(a)^66"),
        ["a binomial"] = () => Post("(1+t)^100000"),
        ["a harmonic sum"] = () => Post("sum(j, 1, 100000, 1/j)"),
        ["a sum of roots"] = () => Post("sum(j, 1, 100000, sqrt(j))"),
        ["a huge Pow"] = () => Body("ShiftQ(a, Math.Pow(10, 1e9));"),
        ["a huge fractional Pow"] = () => Body("ShiftQ(a, Math.Pow(10, 1e9 + 0.5));"),
        ["the floor of a huge number"] = () => Body("ShiftQ(a, Math.Floor(Math.Exp(1e9)) + Math.Sin(Math.Exp(1e7)));"),
        ["cubic gates"] = () => Body("for (int j = 0; j < 100; j++) { Cubic(a, 0.1); Fourier(a); }"),
        ["a Toffoli chain"] = () => Method(
            "1", "1 + Z(c[0])", "[Count(60)] Qubit[] c",
            "for (int j = 0; j < 600; j++) { Toffoli(c[(j + 1) % 60], c[(j + 7) % 60], c[j % 60]); H(c[j % 60]); }"),
        ["a power of many registers"] = () => Method("1", "sum(j, 0, 9999, q(m[j]))^8", "[Count(10000)] Mode[] m"),
    };

    /// <summary>These may be decided, or may reach a limit.</summary>
    public static Dictionary<string, Func<string>> Extreme { get; } = new()
    {
        ["a huge qudit"] = () => Method("k(w)", "k(w) + proj(w, 5)", "[Dim(2000000000)] Qudit w, Qubit c",
            "H(c); Walk(c, w); Shift(w, Measure(w));"),
        ["a loop on a huge qudit"] = () =>
            Method("5", "k(w)", "[Dim(2000000000)] Qudit w, Qubit c", "while (Test(w.K > 0)) { H(c); Walk(c, w); }"),
        ["steps on a huge qudit"] = () => Method("1", "2 + shift(w, 1) + shift(w, -1)", "[Dim(2000000000)] Qudit w"),
        ["a wide walk"] = () =>
            Method("5", "k(w)^2", "Lattice w, Qubit c", "while (Test(w.K > 0 & w.K < 2000000000)) { H(c); Walk(c, w); }"),
        ["long strides"] = () =>
            Method("5", "k(w)^2", "Lattice w, Qubit c",
            "while (Test(w.K > 0)) { Reset(c); H(c); Shift(w, Measure(c) == 0 ? 1000000000 : -2000000000); }"),
        ["shifts past an int"] = () => Method("1", "1 + X(c)", "Lattice w, Qubit c", Times(3, "ControlledShift(c, w, 2000000000);")),
        ["a huge label"] = () => Method("1/2", "proj(w, 10^40) + [k(w) > 10^30]", "Lattice w", "Shift(w, 2000000000);"),
        ["a huge photon number"] = () => Method("1/2", "proj(a, 2000000000)", "Mode a", "Loss(a, 0.5); ShiftQ(a, 1);"),
        ["a huge Fock state"] = () => Method("1/10", "proj(a, 0)", "Mode a", "Prepare(a, State.Basis(2000000000)); ShiftQ(a, 1);"),
        ["a huge photon threshold"] = () =>
            Method("1/10", "[n(a) > 1000000000]", "Mode a", "Prepare(a, State.Coherent(30000, 0)); Loss(a, 0.5);"),
        ["a fine grid state"] = () => Body("Prepare(a, State.Gkp(1e-9, 1e-9));"),
        ["a coarse grid state"] = () => Body("Prepare(a, State.Gkp(1e9, 1e9));"),
        ["nested measured ifs"] = () => Body(Times(95, "H(c); if (Measure(c) == 1) { ShiftQ(a, 1);") + Times(95, "}")),
        ["a chain of else ifs"] = () => Body(Lines(190, j => $"if (t < {j}) ShiftQ(a, {j}); else") + " Skip();"),
        ["a formula in many pieces"] = () => Post("1" + Times(2000, "\" + \" ")),
        ["arguments to the limit"] = () => Body($"ShiftQ(a, {Times(390, "F(")}t{Times(390, ")")});") + "static double F(double x) => x;",
        ["choices to the limit"] = () => Body($"ShiftQ(a, {Times(390, "false ? 0 : ")}t);"),
        ["switches to the limit"] = () => Body(Times(390, "switch (0) { default: ") + Times(390, "break; }")),
        ["nested whiles"] = () => Body(Times(90, "while (Measure(c) == 1) { H(c); ShiftQ(a, 1);") + Times(90, "}")),
        ["nested dos"] = () => Body(Times(90, "do { H(c); ShiftQ(a, 1);") + Times(90, "} while (Measure(c) == 1);")),
        ["early returns"] = () => Body("for (int j = 0; j < 5000; j++) { H(c); if (Measure(c) == 1) return; ShiftQ(a, 1); }"),
        ["many branches"] = () => Body("for (int j = 0; j < 20000; j++) if (t > j) ShiftQ(a, 1);"),
        ["parentheses to the limit"] = () => Post(Times(198, "(1+") + "n(a)" + Times(198, ")")),
        ["roots to the limit"] = () => Post(Times(98, "sqrt(1+") + "t^2" + Times(98, ")")),
        ["a continued fraction"] = () => Post(Times(98, "1/(1+") + "t^2" + Times(98, ")")),
        ["nested moduli"] = () => Post(Times(60, "abs(1-") + "q(a)" + Times(60, ")")),
        ["a tower of exponentials"] = () => Post("exp(exp(exp(100)))"),
        ["a long constant"] = () => Post("7^99999 + sin(10^99999) + sqrt(3^99999 + 2)"),
        ["the highest degree"] = () => Post("n(a)^64"),
        ["the highest degree, moved"] = () => Method("1", "n(a)^64", "Mode a", "ShiftQ(a, 1); Squeeze(a, 1);"),
        ["a high power of a parameter"] = () => Post("t^100000"),
        ["a sum of projectors"] = () => Post("sum(j, 1, 100000, proj(a, j))"),
        ["a sum of cosines"] = () => Post("sum(j, 1, 30000, 1 + cos(j*q(a)))"),
        ["a high moment of a grid state"] = () => Post("mean(q(a)^32*p(a)^32 + p(a)^32*q(a)^32, Gkp(0.1, 0.1))^2"),
        ["a huge Exp"] = () => Body("ShiftQ(a, Math.Exp(Math.Exp(Math.Exp(100))));"),
        ["the exponential of a huge logarithm"] = () => Body("ShiftQ(a, Math.Exp(1e9 * Math.Log(3)));"),
        ["a huge squeeze"] = () => Body("Squeeze(a, 1e300); Rotate(a, 1e300);"),
        ["a tiny angle"] = () => Body("Rotate(a, Math.PI / 1000000007); ShiftQ(a, 1); Kerr(a, Math.PI / 1000000009);"),
        ["Kerr gates"] = () => Body("for (int j = 0; j < 100; j++) { Kerr(a, 0.1); ShiftQ(a, 1); }"),
        ["symbolic rotations"] = () => Body("for (int j = 0; j < 1000; j++) { Rotate(a, t * j); Squeeze(a, t); }"),
        ["many registers"] = () => Method("1", "sum(j, 0, 9999, n(m[j]))", "[Count(10000)] Mode[] m"),
        ["many qubits"] = () => Method("1", "sum(j, 0, 9998, 1 + Z(c[j])*X(c[j + 1]))", "[Count(10000)] Qubit[] c"),
    };

    private static string Method(string pre, string post, string parameters, string body = "") =>
        $"[Pre(\"{pre}\"), Post(\"{post}\")] public static void Run({parameters}) {{ {body} }}\n";

    private static string Body(string body) => Method("n(a)", "n(a)", "Mode a, Qubit c, double t", body);

    private static string Post(string post) => Method("1", post, "Mode a, double t");

    private static string NestedIfs(int count, string inside = "ShiftQ(a, 1);") =>
        Times(count, "if (t > 0) {") + inside + Times(count, "}");

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));
}
