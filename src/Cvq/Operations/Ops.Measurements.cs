using Cvq.Execution;

namespace Cvq;

public static partial class Ops
{
    /// <summary>
    /// Reads the basis label k, on a mode the photon number, with probability ⟨k|ρ|k⟩, and leaves the register in |k⟩.
    /// </summary>
    public static int Measure(QuantumRegister r) => (int)Machine.Run(new(nameof(Measure), [r], [])).Real;

    /// <summary>
    /// Asks whether an event such as <c>w.K &gt; 0 &amp; w.K &lt; 4</c> holds. With Π its projector, the Kraus operators are
    /// Π for true and 1 − Π for false, so superpositions within either side are kept.
    /// </summary>
    public static bool Test(Event @event) => Machine.Run(new(nameof(Test), [], []) { Event = @event }).Real != 0;

    /// <summary>
    /// Reads q cos φ + p sin φ with Gaussian noise of deviation σ &gt; 0, and keeps the mode. At φ = 0 the Kraus density is
    /// (2πσ²)^(−1/4)·exp(−(x − q)²/(4σ²)), which adds 1/(4σ²) to ⟨p²⟩.
    /// </summary>
    public static double Homodyne(Mode m, double sigma, double phi = 0) => Machine.Run(new(nameof(Homodyne), [m], [sigma, phi])).Real;

    /// <summary>Reads q exactly, with density ⟨x|ρ|x⟩, and leaves the mode in the vacuum.</summary>
    public static double MeasureQ(Mode m) => Machine.Run(new(nameof(MeasureQ), [m], [])).Real;

    /// <summary>Reads p exactly, and leaves the mode in the vacuum.</summary>
    public static double MeasureP(Mode m) => Machine.Run(new(nameof(MeasureP), [m], [])).Real;

    /// <summary>Reads q cos φ + p sin φ exactly, and leaves the mode in the vacuum.</summary>
    public static double MeasureQuadrature(Mode m, double phi) => Machine.Run(new(nameof(MeasureQuadrature), [m], [phi])).Real;

    /// <summary>Reads α = Re + i·Im, with density ⟨α|ρ|α⟩/π, and leaves the mode in the coherent state |α⟩.</summary>
    public static (double Re, double Im) Heterodyne(Mode m)
    {
        var alpha = Machine.Run(new(nameof(Heterodyne), [m], []));
        return (alpha.Real, alpha.Imaginary);
    }
}
