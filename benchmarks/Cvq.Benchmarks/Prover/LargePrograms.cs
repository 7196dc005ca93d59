namespace Cvq.Benchmarks.Prover;

/// <summary>True claims about programs of any size. Their gates, sites or steps grow in proportion to the scale.</summary>
internal static class LargePrograms
{
    public static string Source(string name, int scale) => FormattableString.Invariant(Method(name, scale));

    private static FormattableString Method(string name, int scale) => name switch
    {
        "Mesh" => $$"""
            [Pre("{{(scale == 1 ? "0.79935901" : "2")}}"), Post("q(m[100])^2")]
            static void Run([Count(256)] Mode[] m)
            {
                for (int j = 0; j < m.Length; j++) Prepare(m[j], State.Squeezed(0.2 + 0.003 * j));
                for (int layer = 0; layer < {{256 * scale}}; layer++)
                for (int j = layer % 2; j + 1 < m.Length; j += 2)
                    Beamsplitter(m[j], m[j + 1], 0.1 + 0.001 * ((31 * layer + 17 * j) % 1000), 0.002 * ((7 * layer + 13 * j) % 1000));
            }
            """,
        "SymbolicMesh" => $$"""
            [Pre("sum(j, 0, 63, n(m[j]))"), Post("sum(j, 0, 63, n(m[j]))")]
            static void Run([Count(64)] Mode[] m, double theta, double phi)
            {
                for (int layer = 0; layer < {{64 * scale}}; layer++)
                for (int j = layer % 2; j + 1 < m.Length; j += 2) Beamsplitter(m[j], m[j + 1], theta + j, phi * layer);
            }
            """,
        "Cluster" => $$"""
            [Pre("{{(500 * scale) - 1}}*exp(-2*r)"), Post("sum(j, 1, m.Length - 2, (p(m[j]) - q(m[j - 1]) - q(m[j + 1]))^2)")]
            static void Run([Count({{1000 * scale}})] Mode[] m, double r)
            {
                foreach (var mode in m) Prepare(mode, State.Squeezed(-r));
                for (int j = 0; j + 1 < m.Length; j++) CZ(m[j], m[j + 1]);
            }
            """,
        "Repeater" => $$"""
            [Pre("q(a)^2 + {{200 * scale}}*exp(-2*r)"), Post("q(a)^2")]
            static void Run(Mode a, Mode b, Mode c, double r)
            {
                for (int hop = 0; hop < {{200 * scale}}; hop++)
                {
                    Prepare(b, State.Squeezed(-r));
                    Prepare(c, State.Squeezed(r));
                    Beamsplitter(b, c, Math.PI / 4);
                    Beamsplitter(a, b, Math.PI / 4);
                    ShiftQ(c, Math.Sqrt(2) * MeasureQ(a));
                    ShiftP(c, Math.Sqrt(2) * MeasureP(b));
                    Swap(a, c);
                }
            }
            """,
        "Fanout" => $$"""
            [Pre("1 + Z(c[0])"), Post("1 + Z(c[c.Length - 1])")]
            static void Run([Count({{200 * scale}})] Qubit[] c)
            {
                for (int j = 1; j < c.Length; j++) { Reset(c[j]); CNot(c[j - 1], c[j]); }
            }
            """,
        "Branches" => $$"""
            [Pre("q(m)^4 + {{360 * scale}}*q(m)^2 + {{(10_800 * scale * scale) - (120 * scale)}}"), Post("q(m)^4")]
            static void Run(Qubit c, Mode m)
            {
                for (int j = 0; j < {{60 * scale}}; j++)
                {
                    Reset(c);
                    H(c);
                    if (Measure(c) == 1) ShiftQ(m, 1); else ShiftQ(m, -1);
                }
            }
            """,
        "Gambler" => $$"""
            [Pre("{{(840_000_000_000 * scale * scale) + 2}}", Cost = 1)]
            static void Run(Qubit c, Lattice w)
            {
                Prepare(w, State.Basis({{300_000 * scale}}));
                while (Test(w.K > 0 & w.K < {{1_000_000 * scale}})) { Reset(c); H(c); Walk(c, w); }
            }
            """,
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };
}
