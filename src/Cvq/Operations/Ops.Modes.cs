using Cvq.Execution;

namespace Cvq;

public static partial class Ops
{
    /// <summary>e^(−ixp): q → q + x.</summary>
    public static void ShiftQ(Mode m, double x) => Machine.Run(new(nameof(ShiftQ), [m], [x]));

    /// <summary>e^(ixq): p → p + x.</summary>
    public static void ShiftP(Mode m, double x) => Machine.Run(new(nameof(ShiftP), [m], [x]));

    /// <summary>exp(αa† − α*a) with α = re + i·im: a → a + α.</summary>
    public static void Displace(Mode m, double re, double im) => Machine.Run(new(nameof(Displace), [m], [re, im]));

    /// <summary>e^(iθn): a → e^(iθ)a.</summary>
    public static void Rotate(Mode m, double theta) => Machine.Run(new(nameof(Rotate), [m], [theta]));

    /// <summary>The quarter turn e^(iπn/2): q → −p and p → q.</summary>
    public static void Fourier(Mode m) => Machine.Run(new(nameof(Fourier), [m], []));

    /// <summary>exp(r/2·(e^(−iφ)a² − e^(iφ)a†²)): a → a cosh r − a† e^(iφ) sinh r. At φ = 0, q → e^(−r)q and p → e^r·p.</summary>
    public static void Squeeze(Mode m, double r, double phi = 0) => Machine.Run(new(nameof(Squeeze), [m], [r, phi]));

    /// <summary>e^(isq²/2): p → p + sq.</summary>
    public static void Shear(Mode m, double s) => Machine.Run(new(nameof(Shear), [m], [s]));

    /// <summary>The cubic phase gate e^(iγq³/3): p → p + γq².</summary>
    public static void Cubic(Mode m, double gamma) => Machine.Run(new(nameof(Cubic), [m], [gamma]));

    /// <summary>e^(iκn²): the number state |n⟩ gains the phase κn².</summary>
    public static void Kerr(Mode m, double kappa) => Machine.Run(new(nameof(Kerr), [m], [kappa]));

    /// <summary>e^(iκ·n_a·n_b): each mode turns by κ for every photon in the other.</summary>
    public static void CrossKerr(Mode a, Mode b, double kappa) => Machine.Run(new(nameof(CrossKerr), [a, b], [kappa]));

    /// <summary>a → a cos θ − b e^(−iφ) sin θ and b → b cos θ + a e^(iφ) sin θ. It is balanced at θ = π/4.</summary>
    public static void Beamsplitter(Mode a, Mode b, double theta, double phi = 0) =>
        Machine.Run(new(nameof(Beamsplitter), [a, b], [theta, phi]));

    /// <summary>a → a cosh r + b† e^(iφ) sinh r and b → b cosh r + a† e^(iφ) sinh r.</summary>
    public static void TwoModeSqueeze(Mode a, Mode b, double r, double phi = 0) =>
        Machine.Run(new(nameof(TwoModeSqueeze), [a, b], [r, phi]));

    /// <summary>e^(−ig·q_c·p_t), with g the gain: q_t → q_t + g·q_c and p_c → p_c − g·p_t.</summary>
    public static void Sum(Mode control, Mode target, double gain = 1) => Machine.Run(new(nameof(Sum), [control, target], [gain]));

    /// <summary>e^(ig·q_a·q_b), with g the gain: p_a → p_a + g·q_b and p_b → p_b + g·q_a.</summary>
    public static void CZ(Mode a, Mode b, double gain = 1) => Machine.Run(new(nameof(CZ), [a, b], [gain]));

    /// <summary>
    /// a → √t·a + √(1 − t)·b, where b is a thermal bath of nbar photons that is then discarded. Needs 0 ≤ t ≤ 1 and nbar ≥ 0.
    /// </summary>
    public static void Loss(Mode m, double t, double nbar = 0) => Machine.Run(new(nameof(Loss), [m], [t, nbar]));

    /// <summary>|0⟩⟨0| + |1⟩⟨1|·e^(−ixp): q → q + x where the qubit is 1.</summary>
    public static void ControlledShiftQ(Qubit control, Mode m, double x) => Machine.Run(new(nameof(ControlledShiftQ), [control, m], [x]));

    /// <summary>|0⟩⟨0| + |1⟩⟨1|·e^(ixq): p → p + x where the qubit is 1.</summary>
    public static void ControlledShiftP(Qubit control, Mode m, double x) => Machine.Run(new(nameof(ControlledShiftP), [control, m], [x]));

    /// <summary>|0⟩⟨0| + |1⟩⟨1|·e^(iθn): a → e^(iθ)a where the qubit is 1.</summary>
    public static void ControlledRotate(Qubit control, Mode m, double theta) =>
        Machine.Run(new(nameof(ControlledRotate), [control, m], [theta]));
}
