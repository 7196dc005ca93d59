using Cvq;
using static Cvq.Ops;

namespace Protocols;

/// <summary>Sending a coherent state that neither party knows, with and without entanglement.</summary>
public static class Fidelity
{
    /// <summary>Measuring and preparing anew reaches the classical limit of 1/2, and no more.</summary>
    [Pre("1/2", Name = "AtMost"), Post("proj(bob, Coherent(re, im))", Name = "AtMost")]
    [Pre("1/2", Bound = Bound.Lower, Name = "AtLeast"), Post("proj(bob, Coherent(re, im))", Name = "AtLeast")]
    public static void Classical(Mode input, Mode bob, double re, double im)
    {
        Prepare(input, State.Coherent(re, im));
        var (x, y) = Heterodyne(input);
        Prepare(bob, State.Coherent(x, y));
    }

    /// <summary>Teleportation beats that limit with any squeezing at all.</summary>
    [Requires("r > 0")]
    [Pre("1/2 + tanh(r)/2", Bound = Bound.Lower), Post("proj(bob, Coherent(re, im))")]
    public static void Quantum(Mode input, Mode bob, double r, double re, double im)
    {
        Prepare(input, State.Coherent(re, im));
        Teleportation.Teleport(input, bob, r);
    }
}
