using Cvq.Analyzers.Lowering;
using Cvq.Search.Driver;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Analyzers.Tests.Lowering;

/// <summary>The form of the IR, where running it would not tell.</summary>
public sealed class RoutineTests
{
    private const string Parameters = "Qubit c, Mode a, Lattice w, double t, bool f";

    [Theory]
    [InlineData("ShiftQ(a, 0.1 + 0.2);", "(unitary ShiftQ (a) (3/10))")]
    [InlineData("const double X = Math.PI / 4; Squeeze(a, X);", "(unitary Squeeze (a) ((/ (pi) 4) 0))")]
    [InlineData("ShiftQ(a, 1 / (1.0 - 1));", "(unitary ShiftQ (a) ((/ 1 0)))")]
    [InlineData("double unused = Math.Sqrt(t);", "(let unused (sqrt t))")]
    [InlineData("var b = new Qudit(3);", "(init b Basis 0)")]
    [InlineData("if (f) return; H(c); X(c);", "(if f (sequence) (sequence (unitary H (c) ()) (unitary X (c) ())))")]
    [InlineData("bool b = Test(w.K > 0 && w.K < t);", "(bind (b) Test (w) ((and (> (label w) 0) (< (label w) t))))")]
    [InlineData("var e = a.Q > 0; bool b = Test(!e | c.K == 1);", "(bind (b) Test (a c) ((or (not (> (position a) 0)) (== (label c) 1))))")]
    [InlineData("while (f) H(c);", "(while (skip) f (unitary H (c) ()))")]
    [InlineData("do H(c); while (Measure(c) == 1);", "(do (bind (outcome) Measure (c) ()) (== outcome 1) (unitary H (c) ()))")]
    public void A_body_becomes_the_plainest_command(string body, string command) =>
        Assert.EndsWith($"(requires) {command} (results))", Text(Snippet.Lower($"[Quantum] static void Run({Parameters}) {{ {body} }}")));

    [Fact]
    public void A_condition_that_measures_on_some_paths_skips_on_the_others()
    {
        string text = Text(Snippet.Lower($"[Quantum] static void Run({Parameters}) {{ while (f && Measure(c) == 1) H(c); }}"));
        Assert.Contains("(let stepped 0)", text);
        Assert.Contains("(if (not stepped) (skip) (sequence))", text);
    }

    [Fact]
    public void An_invariant_sees_locals_and_constants_and_a_contract_only_constants()
    {
        var lowered = Snippet.Lower("""
            const double Gain = 0.5, Other = 2;
            static double changing = 1;
            [Pre("Gain + x + changing", Cost = 1)]
            static void Run(Mode a) { double x = MeasureQ(a); while (Test(a.N > 0)) { Invariant("Gain*x^2"); Skip(); } }
            """);
        Assert.Contains("(formula 'Gain*x^2' (register a a) (value Gain 1/2) (value x x))", Text(lowered));
        Assert.Equal(["a", "Gain"], ((Claim.UpperBound)lowered.Claims[0].Claim).Pre.Scope.Select(binding => binding.Name));
    }

    [Fact]
    public void A_callee_brings_its_requirement_and_its_declaration_to_the_call() => Assert.Contains(
        "(require Weak (formula 'e > 0' (register q c) (value e 1/4))) "
        + "(bind (x) Weak (c) (1/4) (operators (formula 'A' (register q c) (value e 1/4))))",
        Text(Snippet.Lower("""
            [Requires("e > 0"), Instrument("A")] public static partial int Weak(Qubit q, double e);
            [Quantum] static void Run(Qubit c) { int x = Weak(c, 0.25); }
            """)));

    [Fact]
    public void A_quantum_method_of_a_project_that_is_open_in_the_editor_is_inlined()
    {
        const string Members = """
            const double X = 1.0 / 3;
            [Quantum] public static void Kick(Mode m) => Do(m);
            static void Do(Mode m) => ShiftQ(m, X);
            """;
        var library = Snippet.Compile(Snippet.InClass(Members, name: "Lib"), "Library").ToMetadataReference();
        Assert.Contains("(unitary ShiftQ (a) (1/3))", Text(Snippet.Lower("[Quantum] static void Run(Mode a) => Lib.Kick(a);", library)));
    }

    [Fact]
    public void Claims_are_paired_by_name_and_their_cost_is_exact()
    {
        var claims = Snippet.Lower("""
            [Pre("1", Name = "x", Cost = 1.0 / 3), Post("2"), Post("3", Name = "x"), Terminates]
            [Pre("4", Name = "y", Bound = Bound.Lower, Check = Check.Harness), Post("5", Name = "y")]
            static void Run(Mode a) { }
            """).Claims;
        Assert.Equal(["x", "", "Terminates", "y"], claims.Select(stated => stated.Name));
        Assert.True(claims[0].Claim is Claim.UpperBound { Pre.Text: "1", Post.Text: "3" } bound && bound.Cost == Rational.One / 3);
        Assert.True(claims[1].Claim is Claim.Inference { Post.Text: "2" });
        Assert.True(claims[3] is { Claim: Claim.LowerBound { Pre.Text: "4", Post.Text: "5" }, IsLeftToHarness: true });
    }

    [Fact]
    public void Moving_a_method_or_editing_its_claims_leaves_its_routine_equal()
    {
        const string Method = "static void Run(Qubit c) { if (Measure(c) == 1) H(c); }";
        Assert.Equal(Snippet.Lower($"[Quantum] {Method}").Routine, Snippet.Lower($"\n\n  [Pre(\"1\"), Post(\"2\")] {Method}").Routine);
    }

    [Fact]
    public void A_thousand_early_returns_nest_shallowly_and_take_room_in_proportion()
    {
        var lowered = Snippet.Lower("[Quantum] static void Run(Qubit c) { for (int j = 0; j < 1000; j++) if (Measure(c) == 1) return; }");
        Assert.InRange(lowered.Size, 2000, 5000);
        Assert.InRange(Depth(lowered.Routine!.Body), 1, 20);

        static int Depth(Command command) => command switch
        {
            Command.If branch => 1 + Math.Max(Depth(branch.Then), Depth(branch.Else)),
            Command.Sequence sequence => sequence.Steps.Select(Depth).DefaultIfEmpty().Max(),
            _ => 0,
        };
    }

    [Fact]
    public void Half_typed_code_never_crashes_and_never_has_a_routine_with_an_error_in_it()
    {
        string source = Snippet.InClass("""
            const double G = 1e-1;
            static readonly double[] T = [G, 2];
            static int Flip(Qubit c, double by = G) { H(c); return Measure(c); }
            [Requires("t > 0"), Pre("1", Cost = G, Name = "x", Bound = Bound.Upper), Post("G", Name = "x")]
            static void Run([Count(2)] Qubit[] c, [Dim(3)] Qudit w, Mode a, double t)
            {
                var (x, y) = Heterodyne(a);
                for (int j = 0; j < c.Length; j++) ShiftQ(a, Flip(c[j]) switch { 0 => T[j], _ => x });
                while (Test(w.K > 0)) { Invariant("1"); Prepare(a, State.Squeezed(t)); }
            }
            """);
        int start = source.IndexOf("const", StringComparison.Ordinal);
        for (int cut = start; cut < source.Length; cut += 2)
        {
            foreach (string text in new[] { source[..cut], source.Remove(cut, 1) })
            {
                var compilation = Snippet.Compile(text);
                Assert.All(Snippet.LowerAll(compilation).Where(lowered => lowered.Routine is not null), lowered =>
                {
                    var name = lowered.Sites.Locate(new Place(0));
                    var method = name.SourceTree!.GetRoot().FindNode(name.SourceSpan);
                    Assert.False(method.ContainsDiagnostics, text);
                });
            }
        }
    }

    private static string Text(LoweredMethod lowered)
    {
        Assert.Empty(lowered.Faults);
        return string.Join(" ", IrWriter.Write(lowered.Routine!).Trim().Split('\n', StringSplitOptions.TrimEntries));
    }
}
