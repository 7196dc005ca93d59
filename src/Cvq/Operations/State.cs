namespace Cvq;

/// <summary>A state of one register, for <see cref="Ops.Prepare"/>. All but <see cref="Basis"/> are states of a mode.</summary>
public sealed class State
{
    internal State(string name, IReadOnlyList<double> arguments) => (Name, Arguments) = (name, arguments);

    internal string Name { get; }

    internal IReadOnlyList<double> Arguments { get; }

    /// <summary>The basis state |n⟩ of any register; on a mode, n photons.</summary>
    public static State Basis(int n) => new(nameof(Basis), [n]);

    /// <summary>The coherent state |α⟩ = exp(αa† − α*a)|0⟩, with α = re + i·im.</summary>
    public static State Coherent(double re, double im) => new(nameof(Coherent), [re, im]);

    /// <summary>The squeezed vacuum exp(r/2·(e^(−iφ)a² − e^(iφ)a†²))|0⟩. At φ = 0, ⟨q²⟩ = e^(−2r)/2.</summary>
    public static State Squeezed(double r, double phi = 0) => new(nameof(Squeezed), [r, phi]);

    /// <summary>The thermal state Σ nbarⁿ/(1 + nbar)ⁿ⁺¹·|n⟩⟨n|, whose mean photon number is nbar ≥ 0.</summary>
    public static State Thermal(double nbar) => new(nameof(Thermal), [nbar]);

    /// <summary>The cat state, proportional to |α⟩ + (−1)^parity·|−α⟩.</summary>
    public static State Cat(double alpha, int parity) => new(nameof(Cat), [alpha, parity]);

    /// <summary>
    /// The finite-energy GKP state ψ(x) ∝ Σ_s exp(−κ²x_s²/2 − (x − x_s)²/(2Δ²)), with teeth at x_s = 2s√π for every integer
    /// s. Δ &gt; 0 is the width of a tooth, and 1/κ &gt; 0 that of the envelope.
    /// </summary>
    public static State Gkp(double delta, double kappa) => new(nameof(Gkp), [delta, kappa]);
}
