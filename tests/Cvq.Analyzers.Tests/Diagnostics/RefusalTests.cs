using Microsoft.CodeAnalysis.Testing;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>What lowering refuses, and where it says so.</summary>
public sealed class RefusalTests
{
    [Theory]
    [InlineData("{|CVQ0101:try|} { H(c); } finally { }")]
    [InlineData("if (k > 0) {|CVQ0101:throw new InvalidOperationException();|}")]
    [InlineData("{|CVQ0101:goto end;|} end: H(c);")]
    [InlineData("while (Measure(c) == 1) { H(c); {|CVQ0101:break;|} }")]
    [InlineData("do { if (k > 0) {|CVQ0101:continue;|} } while (Measure(c) == 1);")]
    [InlineData("while (Measure(c) == 1) for (int j = 0; j < 2; j++) {|CVQ0101:return;|}")]
    [InlineData("while (Measure(c) == 1) { H(c); {|CVQ0101:Invariant(\"1\")|}; }")]
    [InlineData("for (int j = 0; {|CVQ0101:j < k|}; j++) H(c);")]
    [InlineData("for (double x = 0; x < 1; {|CVQ0101:x += 0.1|}) H(c);")]
    [InlineData("ShiftQ(a, {|CVQ0101:0.1f|});")]
    [InlineData("ShiftQ(a, {|CVQ0101:(byte)k|});")]
    [InlineData("foreach (float x in {|CVQ0101:new[] { 0.1 }|}) ShiftQ(a, x);")]
    [InlineData("int big = 2_000_000_000; ShiftQ(a, {|CVQ0101:big + big|});")]
    [InlineData("ShiftQ(a, {|CVQ0101:k >> 1|});")]
    [InlineData("H({|CVQ0101:null|});")]
    [InlineData("if ({|CVQ0101:c.K > 0|}) H(c);")]
    [InlineData("while ({|CVQ0101:a.N > 0 && c.K == 1|}) H(c);")]
    [InlineData("{|CVQ0101:Console.WriteLine(k)|};")]
    [InlineData("Action run = {|CVQ0101:() => H(c)|}; run();")]
    [InlineData("Set({|CVQ0101:out double x|}); void Set(out double y) => y = 1;")]
    [InlineData("var all = new Qubit[1]; if (k > 0) {|CVQ0101:all[0]|} = c;")]
    [InlineData("double x = MeasureQ(a); {|CVQ0103:x|} += 1;")]
    [InlineData("{|CVQ0103:k|} = 1;")]
    [InlineData("int x; if (k > 0) x = 1; {|CVQ0103:x|} = 2;")]
    [InlineData("int x; do {|CVQ0103:x|} = Measure(c); while (x == 1);")]
    [InlineData("for (int j = 0; j < 3; j++) {|CVQ0103:j|}++;")]
    [InlineData("double[] all = [1, 2]; {|CVQ0103:all[0]|} = 3;")]
    [InlineData("while (MeasureQ(a) is var x && x > 1) ShiftQ(a, -{|CVQ0104:x|});")]
    [InlineData("if (Measure(c) == 1) {|CVQ0107:Run(c, a, k)|};")]
    [InlineData("ShiftQ(a, {|CVQ0201:Random.Shared.NextDouble()|});")]
    [InlineData("ShiftQ(a, {|CVQ0201:Environment.TickCount|});")]
    [InlineData("ShiftQ(a, {|CVQ0201:Math.Atan(k)|});")]
    [InlineData("ShiftQ(a, {|CVQ0201:double.NaN|});")]
    [InlineData("Qubit[] all = [c]; H(all[{|CVQ0202:1|}]);")]
    [InlineData("{|CVQ0305:for|} (;;) H(c);")]
    [InlineData("for (int j = 0; j < 20_000; j++) {|CVQ0305:H(new Qubit());|}")]
    [InlineData("{|CVQ0305:var all = new Mode[2_000_000_000];|}")]
    [InlineData("{|CVQ0305:ShiftQ(a, 1e-999999999);|}")]
    public Task A_statement_is_refused_at_its_fault(string body) =>
        Analysis.Expect($"[Quantum] static void Run(Qubit c, Mode a, int k) {{ {body} }}");

    [Theory]
    [InlineData(";;")]
    [InlineData("int j = 0; j < 10; j--")]
    [InlineData("int j = 0, k = 0; j <= 10; k++")]
    [InlineData("int j = 1; j != 0; j += 2")]
    [InlineData("int j = int.MaxValue; j > 0; j -= 3")]
    public void An_endless_for_is_stopped_without_being_unrolled(string header)
    {
        var lowered = Snippet.Lower($"[Quantum] static void Run(Qubit c) {{ for ({header}) H(c); }}");

        Assert.Equal("CVQ0305", Assert.Single(lowered.Faults).Descriptor.Id);
        Assert.InRange(lowered.Size, 1, 100);
    }

    [Theory]
    [InlineData("for (int j = 0; ; j++) { if (j == 50) break; H(c); }")]
    [InlineData("for (int j = 0, k = 100; j < k; k -= 2) H(c);")]
    [InlineData("for (int j = 100; j != 0; j -= 2) H(c);")]
    public void A_for_that_only_looks_endless_is_unrolled(string loop) =>
        Assert.Empty(Snippet.Lower($"[Quantum] static void Run(Qubit c) {{ {loop} }}").Faults);

    [Theory]
    [InlineData("static double X = 1;")]
    [InlineData("static double X => 1;")]
    [InlineData("static readonly double X = Environment.TickCount;")]
    [InlineData("static readonly double X = 1; static Program() { X = 2; }")]
    [InlineData("static readonly double X = 1, Y = X = 2;")]
    [InlineData("static readonly double X = Y, Y = 1;")]
    [InlineData("static readonly double X = Get(), Y = 1; static double Get() => Y;")]
    [InlineData("static readonly double X = Other.Y; static class Other { static double z = X; public static readonly double Y = 1; }")]
    [InlineData("public static readonly double[] T = [1]; static readonly double X = T[0];")]
    [InlineData("static readonly double[] T = [1]; static readonly double X = T[0]; static void Set() => Program.T![0] = 2;")]
    [InlineData("static readonly double[] T = [1]; static readonly double X = T[0]; static void Set() => Array.Clear(T);")]
    [InlineData("static readonly double[] T = [1]; static readonly double X = T[0]; static void Set() { var u = T; u[0]++; }")]
    public Task A_value_that_may_differ_from_its_initialiser_is_refused(string members) =>
        Analysis.Expect(members + " [Quantum] static void Run(Mode a) => ShiftQ(a, {|CVQ0201:X|});");

    [Theory]
    [InlineData("CVQ0101", "static void Call(Mode m) { lock (m) Fourier(m); }")]
    [InlineData("CVQ0101", "[System.Diagnostics.Conditional(\"DEBUG\")] static void Call(Mode m) => Fourier(m);")]
    [InlineData("CVQ0101", "static partial void Call(Mode m);")]
    [InlineData("CVQ0101", "static extern void Call(Mode m);")]
    [InlineData("CVQ0101", "static async void Call(Mode m) => Fourier(m);")]
    [InlineData("CVQ0101", "static System.Collections.IEnumerable Call(Mode m) { Fourier(m); yield break; }")]
    [InlineData("CVQ0201", "static void Call(Mode m, [System.Runtime.CompilerServices.CallerLineNumber] int x = 0) => ShiftQ(m, x);")]
    [InlineData("CVQ0107", "static void Call(Mode m) => Again(m); static void Again(Mode m) => Call(m);")]
    [InlineData("CVQ0201", "static class Math { public static double PI = 3; } static void Call(Mode m) => Rotate(m, Math.PI);")]
    public Task A_fault_in_a_callee_is_reported_at_the_call(string id, string callee) =>
        Analysis.Expect($"{callee} [Quantum] static void Run(Mode a) {{ {{|{id}:Call(a)|}}; }}");

    [Theory]
    [InlineData("class Lab { [Terminates] void {|CVQ0101:Run|}(Mode a) { } }")]
    [InlineData("static int Size { [Terminates] {|CVQ0101:get|} => 1; }")]
    [InlineData("static void Outer(double t) { [Quantum] void Run(Mode a) => Rotate(a, {|CVQ0201:t|}); }")]
    [InlineData("[Quantum] static void Run({|CVQ0101:float t|}) { }")]
    [InlineData("[Quantum] static Mode {|CVQ0101:Run|}() => new();")]
    [InlineData("[Quantum] static void Run({|CVQ0108:Mode[] m|}) { }")]
    [InlineData("[Quantum] static void Run({|CVQ0108:Qudit w|}) { }")]
    [InlineData("[Quantum] static void Run([{|CVQ0108:Count(0)|}] Mode[] m) { }")]
    [InlineData("[Quantum] static void Run([{|CVQ0108:Dim(3)|}] Mode m) { }")]
    [InlineData("[Quantum] static void {|CVQ0305:Run|}([Count(10_001)] Mode[] m) { }")]
    [InlineData("[Pre(\"1\", Cost = {|CVQ0108:-1|})] static void Run() { }")]
    [InlineData("[Pre(\"1\", Cost = {|CVQ0108:double.NaN|})] static void Run() { }")]
    [InlineData("[Pre(\"1\", Cost = {|CVQ0108:1|}, Bound = Bound.Lower), Post(\"1\")] static void Run() { }")]
    [InlineData("[{|CVQ0108:Pre(\"1\", Bound = Bound.Lower)|}] static void Run() { }")]
    [InlineData("[Pre(\"1\"), {|CVQ0108:Pre(\"2\")|}, Post(\"1\")] static void Run() { }")]
    [InlineData("[{|CVQ0108:Pre(\"1\")|}] static void Run() { }")]
    [InlineData("[{|CVQ0108:Pre(null)|}] static void Run() { }")]
    [InlineData("[{|CVQ0108:Unitary(\"X(c)\")|}] static void Run(Qubit c) => H(c);")]
    [InlineData("[{|CVQ0108:Instrument(\"1\")|}] static partial void Run(Qubit c);")]
    public Task A_signature_or_a_contract_is_refused_at_its_fault(string members) => Analysis.Expect(members);

    [Fact]
    public Task Code_that_does_not_compile_gets_no_verdict() => new Analysis("""
        [Pre("1"), Post("1")] static void Run(Mode a) { double x; ShiftQ(a, x); }
        [Pre("1"), Post("1")] static void Caller(Mode a) => Run(a);
        [Pre("1", Cost = 1), Psot("1")] static void Misspelt(Mode a) { }
        """)
    { CompilerDiagnostics = CompilerDiagnostics.None }.RunAsync();

    [Fact]
    public void Deep_nesting_reaches_a_limit_and_not_the_end_of_the_stack()
    {
        string sum = string.Join(" + ", Enumerable.Repeat("t", 3000));
        var fault = Assert.Single(Snippet.Lower($"[Quantum] static void Run(Mode a, double t) => ShiftQ(a, {sum});").Faults);
        Assert.Equal("CVQ0305", fault.Descriptor.Id);
    }
}
