using System;
using Cvq;
using static Cvq.Ops;

namespace Protocols;

/// <summary>GKP error correction in q with the modular decoder, which moves the data to the nearest point of the lattice.</summary>
public static class ModularDecoder
{
    private const double Width = 0.3;

    /// <summary>Whatever comes in, what goes out lies close to the lattice, and its stabilizer is close to 1.</summary>
    [Pre("0.05512", Name = "Residual"), Post("mod(q(data), sqrt(pi))^2", Name = "Residual")]
    [Pre("0.29265", Name = "Stabilizer"), Post("1 - cos(2*sqrt(pi)*q(data))", Name = "Stabilizer")]
    public static void Correct(Mode data, Mode ancilla)
    {
        Prepare(ancilla, State.Gkp(Width, Width));
        Fourier(ancilla);
        Sum(data, ancilla);
        double syndrome = Homodyne(ancilla, sigma: 0.1);
        ShiftQ(data, -Math.IEEERemainder(syndrome, Math.Sqrt(Math.PI)));
    }

    /// <summary>The nearest point may be the wrong one. That flips the logical bit, here for every shift up to 0.2.</summary>
    [Requires("abs(error) <= 0.2")]
    [Pre("0.0154"), Post("[abs(mod(q(data), 2*sqrt(pi))) > sqrt(pi)/2]")]
    public static void ShiftAndCorrect(Mode data, double error)
    {
        Prepare(data, State.Gkp(Width, Width));
        ShiftQ(data, error);
        Correct(data, new Mode());
    }
}
