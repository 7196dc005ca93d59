using Cvq;
using static Cvq.Ops;

namespace Protocols;

/// <summary>Continuous-variable teleportation at unit gain.</summary>
public static class Teleportation
{
    /// <summary>
    /// Moves the state of input to bob, even when it is entangled with something else. Finite squeezing adds e^(−2r) to the
    /// second moment of a quadrature, and as many photons.
    /// </summary>
    [Pre("q(input)^2 + exp(-2*r)", Name = "Position"), Post("q(bob)^2", Name = "Position")]
    [Pre("n(input) + exp(-2*r)", Name = "Energy"), Post("n(bob)", Name = "Energy")]
    public static void Teleport(Mode input, Mode bob, double r)
    {
        var alice = new Mode();
        Entangle(alice, bob, r);

        Beamsplitter(input, alice, Math.PI / 4);
        double x = MeasureQ(input);
        double y = MeasureP(alice);

        ShiftQ(bob, Math.Sqrt(2) * x);
        ShiftP(bob, Math.Sqrt(2) * y);
    }

    /// <summary>Makes an EPR pair: the positions agree and the momenta are opposite, up to noise that squeezing removes.</summary>
    [Pre("2*exp(-2*r)"), Post("(q(alice) - q(bob))^2 + (p(alice) + p(bob))^2")]
    public static void Entangle(Mode alice, Mode bob, double r)
    {
        Prepare(alice, State.Squeezed(-r));
        Prepare(bob, State.Squeezed(r));
        Beamsplitter(alice, bob, Math.PI / 4);
    }
}
