using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Blackbird.Gates;

/// <summary>
/// The operations of Strawberry Fields, with its names for their arguments and its defaults, as operations of Cvq.
/// Its quadratures have ħ = 2, so they are √2 times those of Cvq.
/// </summary>
internal static class Catalogue
{
    private const int AnyNumber = 0;

    private static readonly Real RootTwo = Real.Of(2).Sqrt();

    private static readonly string[] WithoutMeaning =
    [
        "BipartiteGraphEmbed", "Bosonic", "Del", "DensityMatrix", "Gaussian", "GaussianTransform", "Ggate", "GKP", "GraphEmbed", "Ket",
        "MSgate", "New", "PassiveChannel",
    ];

    private static readonly Dictionary<string, Entry> Entries = new Entry[]
    {
        new("Xgate", 1, "x", c => c.Write("ShiftQ", c.A, c.Real("x") / RootTwo)),
        new("Zgate", 1, "p", c => c.Write("ShiftP", c.A, c.Real("p") / RootTwo)),
        new("Dgate", 1, "r phi", c => c.Displace(c.Amplitude("r", "phi"))),
        new("Sgate", 1, "r phi", c => c.Write("Squeeze", c.A, c.Real("r"), c.Real("phi", 0))),
        new("Rgate", 1, "theta", c => c.Listing.Rotate(c.A, c.Angle("theta"))),
        new("Fouriergate Fourier", 1, "", c => c.Write("Fourier", c.A)),
        new("Pgate", 1, "s", c => c.Write("Shear", c.A, c.Real("s"))),
        new("Vgate", 1, "gamma", c => c.Write("Cubic", c.A, RootTwo * c.Real("gamma"))),
        new("Kgate", 1, "kappa", c => c.Write("Kerr", c.A, c.Real("kappa"))),
        new("BSgate", 2, "theta phi", c => c.Listing.Mix(c.A, c.B, c.Angle("theta", Real.Pi / 4), c.Angle("phi", 0))),
        new("S2gate", 2, "r phi", c => c.Write("TwoModeSqueeze", c.A, c.B, c.Real("r"), c.Real("phi", 0))),
        new("CXgate", 2, "s", c => c.Write("Sum", c.A, c.B, c.Real("s", 1))),
        new("CZgate", 2, "s", c => c.Write("CZ", c.A, c.B, c.Real("s", 1))),
        new("CKgate", 2, "kappa", c => c.Write("CrossKerr", c.A, c.B, c.Real("kappa"))),
        new("MZgate", 2, "phi_in phi_ex", MachZehnder),
        new("sMZgate", 2, "phi_in phi_ex", SymmetricMachZehnder),
        new("Interferometer", AnyNumber, "U mesh drop_identity tol", Interferometer.Write),
        new("LossChannel", 1, "T", c => c.Write("Loss", c.A, c.Real("T"))),
        new("ThermalLossChannel", 1, "T nbar", c => c.Write("Loss", c.A, c.Real("T"), c.Real("nbar"))),
        new("Vacuum Vac", 1, "", c => c.Write("Reset", c.A)),
        new("Coherent", 1, "r phi", c => c.Cohere(c.Amplitude("r", "phi", 0))),
        new("Squeezed", 1, "r p", c => c.Prepare("Squeezed", c.Real("r", 0), c.Real("p", 0))),
        new("DisplacedSqueezed", 1, "r_d phi_d r_s phi_s", c => c.DisplaceSqueezed(c.Amplitude("r_d", "phi_d", 0), "r_s", "phi_s")),
        new("Thermal", 1, "n", c => c.Prepare("Thermal", c.Real("n", 0))),
        new("Fock", 1, "n", c => c.Prepare("Basis", c.Listing.Whole(c.Get("n", 0), c.Role("n")))),
        new("Catstate", 1, "a phi p representation ampl_cutoff D", c => c.Cat("a", c.Angle("phi", 0))),
        new("MeasureX", 1, "", c => c.Homodyne($"MeasureQ({c.A})")),
        new("MeasureP", 1, "", c => c.Homodyne($"MeasureP({c.A})")),
        new("MeasureHomodyne", 1, "phi select", c => c.Homodyne($"MeasureQuadrature({c.A}, {c.Real("phi")})")),
        new("MeasureHeterodyne MeasureHD", 1, "select", Heterodyne),
        new("MeasureFock Measure", AnyNumber, "select dark_counts", c => c.Count(mode => $"Measure({mode})")),
        new("MeasureThreshold", AnyNumber, "select", c => c.Count(mode => $"Measure({mode}) > 0 ? 1 : 0")),
    }.SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry))).ToDictionary();

    /// <summary>The signatures from before amplitudes were given in polar form. Each starts with the amplitude.</summary>
    private static readonly Dictionary<string, Entry> Older = new Entry[]
    {
        new("Dgate", 1, "a phi", c => c.Displace(c.Amplitude("a", "phi"))),
        new("Coherent", 1, "a p", c => c.Cohere(c.Amplitude("a", "p"))),
        new("DisplacedSqueezed", 1, "alpha r p", c => c.DisplaceSqueezed(c.Get("alpha").AsNumber(c.Role("alpha")), "r", "p")),
        new("Catstate", 1, "alpha p", c => c.Cat("alpha", new Angle.Radians(0))),
    }.ToDictionary(entry => entry.Names);

    public static void Apply(Call call)
    {
        var entry = Older.GetValueOrDefault(call.Name) is { } older && call.HasAmplitude(older.Parameters.Split(' ')[0])
            ? older
            : Entries.GetValueOrDefault(call.Name) ?? throw Unknown(call.Name);
        call.Bind(entry.Parameters.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        call.Wires(entry.Modes == AnyNumber ? Math.Max(call.Modes.Count, 1) : entry.Modes);
        if (call.Has("select"))
        {
            throw new RefusalException(
                $"{call.Name} with 'select' has no meaning in Cvq, whose claims average over all outcomes. Remove the post-selection.");
        }

        if (call.Has("dark_counts"))
        {
            throw new RefusalException(
                $"{call.Name} with 'dark_counts' has no meaning in Cvq. Remove them, or model the noise with ThermalLossChannel.");
        }

        entry.Write(call);
    }

    private static RefusalException Unknown(string name) => new(
        WithoutMeaning.Contains(name) ? $"{name} has no meaning in Cvq. Write it out as gates, channels and preparations."
        : Misspelling.Nearest(name, Entries.Keys) is { } meant ? $"Cvq knows no operation '{name}'. Did you mean '{meant}'?"
        : $"Cvq knows no operation '{name}'. If another file defines it, include that file.");

    private static void Write(this Call c, string operation, params object[] arguments) => c.Listing.Write(operation, arguments);

    private static void Prepare(this Call c, string state, params object[] arguments) =>
        c.Write("Prepare", c.A, $"State.{state}({string.Join(", ", arguments)})");

    private static void Displace(this Call c, Number alpha) => c.Write("Displace", c.A, alpha.Re, alpha.Im);

    private static void Cohere(this Call c, Number alpha) => c.Prepare("Coherent", alpha.Re, alpha.Im);

    private static void DisplaceSqueezed(this Call c, Number alpha, string r, string phi)
    {
        c.Prepare("Squeezed", c.Real(r, 0), c.Real(phi, 0));
        c.Displace(alpha);
    }

    /// <summary>|α⟩ + e^(iπp)|−α⟩ is the cat of |α|, rotated by the argument of α.</summary>
    private static void Cat(this Call c, string amplitude, Angle phase)
    {
        var alpha = c.Get(amplitude, 0).AsNumber(c.Role(amplitude));
        var size = alpha.Im.IsZero ? alpha.Re : alpha.Norm().Sqrt();
        if (c.Real("p", 0).Fraction is not { IsInteger: true } parity)
        {
            throw new RefusalException("Catstate has a meaning in Cvq only for even and odd cats. Write p=0 or p=1.");
        }

        c.Prepare("Cat", size, parity.Numerator.IsEven ? 0 : 1);
        c.Listing.RotateUnlessZero(c.A, alpha.Im.IsZero ? phase : Angle.Of(alpha.Re / size, alpha.Im / size));
    }

    private static void MachZehnder(Call c)
    {
        foreach (string phase in new[] { "phi_ex", "phi_in" })
        {
            c.Listing.Rotate(c.A, c.Angle(phase));
            c.Couple();
        }
    }

    private static void SymmetricMachZehnder(Call c)
    {
        c.Couple();
        c.Write("Rotate", c.A, c.Real("phi_in") - (Real.Pi / 2));
        c.Write("Rotate", c.B, c.Real("phi_ex") - (Real.Pi / 2));
        c.Couple();
    }

    private static void Couple(this Call c) => c.Write("Beamsplitter", c.A, c.B, Real.Pi / 4, Real.Pi / 2);

    private static void Homodyne(this Call c, string measurement) => c.Measure((name, _) => RootTwo * c.Listing.Local(name, measurement));

    private static void Heterodyne(Call c) => c.Measure((name, mode) =>
    {
        string alpha = c.Listing.Local(name, $"Heterodyne({mode})", "var").Code;
        c.Write("Reset", mode);
        return new(Real.Unknown($"{alpha}.Re"), Real.Unknown($"{alpha}.Im"), NumberKind.Complex);
    });

    private static void Count(this Call c, Func<string, string> measurement) => c.Measure((name, mode) =>
    {
        var count = c.Listing.Local(name, measurement(mode));
        c.Write("Reset", mode);
        return new(count, 0, NumberKind.Int);
    });

    /// <summary>An operation, under any of its names. Names and parameters have spaces between them.</summary>
    private sealed record Entry(string Names, int Modes, string Parameters, Action<Call> Write);
}
