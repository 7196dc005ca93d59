using System.Numerics;
using Cvq.Simulation.Gaussians;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation;

/// <summary>Each gate on modes: its symplectic matrix on (q, p) or (q_a, p_a, q_b, p_b), and what it does to a wave.</summary>
internal static class ModeGates
{
    private const double Q = 0;
    private const double P = Math.PI / 2;

    /// <summary>A beamsplitter takes N³ work on N photons, and past this many the grid is quicker.</summary>
    private const int FewPhotons = 200;

    /// <summary>Adds to q + ip.</summary>
    public static void Shift(Site m, Complex by)
    {
        if (m.Group is GaussianState state)
        {
            state.Shift(m, by.Real, by.Imaginary);
        }
        else if (by != 0)
        {
            Grid.Shift(m, by);
        }
    }

    public static void Rotate(Site m, double theta)
    {
        var (sin, cos) = Math.SinCos(theta);
        if (!Gaussian(m, [cos, -sin, sin, cos]))
        {
            Couplings.Rotate(m, theta);
        }
    }

    /// <summary>The quadrature at φ/2 shrinks by e^(−r).</summary>
    public static void Squeeze(Site m, double r, double phi)
    {
        var (sin, cos) = Math.SinCos(phi / 2);
        double down = Math.Exp(-r), up = Math.Exp(r), cross = (down - up) * sin * cos;
        if (!Gaussian(m, [(down * cos * cos) + (up * sin * sin), cross, cross, (down * sin * sin) + (up * cos * cos)]))
        {
            bool isConjugate = m.Axis.IsGrid && Math.Abs(Math.Cos(m.Axis.Angle - (phi / 2))) < 1e-12;
            Grid.Turn(m, isConjugate ? m.Axis.Angle : phi / 2);
            Grid.Stretch(m, isConjugate ? up : down);
        }
    }

    public static void Shear(Site m, double s)
    {
        if (!Gaussian(m, [1, 0, s, 1]))
        {
            Grid.Imprint(m, Q, q => s * q * q / 2, range => s * range);
        }
    }

    /// <summary>Beyond the classical kick γq², an Airy tail of scale ∛γ spills over.</summary>
    public static void Cubic(Engine engine, Site m, double gamma)
    {
        var tail = Interval.Around(0, engine.Budget.Deviations * Math.Cbrt(Math.Abs(gamma)));
        Grid.Imprint(engine.AsWave(m), Q, q => gamma * q * q * q / 3, q => (gamma * new Interval(q.Gap * q.Gap, q.Reach * q.Reach)) + tail);
    }

    public static void Kerr(Engine engine, Site m, double kappa) => Fock.ToLabels(engine.AsWave(m)).Multiply(n => Wave.Cis(kappa * n * n));

    public static void Beamsplitter(Engine engine, Site a, Site b, double theta, double phi)
    {
        var (sin, cos) = Math.SinCos(theta);
        double x = sin * Math.Cos(phi), y = sin * Math.Sin(phi);
        if (Gaussian(a, b, [cos, 0, -x, -y, 0, cos, y, -x, x, -y, cos, 0, y, x, 0, cos]))
        {
            return;
        }

        bool counts = (a.Group is Wave && !a.Axis.IsGrid) || (b.Group is Wave && !b.Axis.IsGrid);
        engine.AsWave(a);
        engine.AsWave(b);
        counts = counts && IsCountable(a.Axis) && IsCountable(b.Axis);
        Couplings.Rotate(b, -phi);
        if (counts && Fock.ToLabels(a).Head.Last + Fock.ToLabels(b).Head.Last <= FewPhotons)
        {
            Photons.Split(a, b, theta);
        }
        else
        {
            Couplings.Split(a, b, theta);
        }

        Couplings.Rotate(b, phi);
    }

    public static void TwoModeSqueeze(Engine engine, Site a, Site b, double r, double phi)
    {
        double cosh = Math.Cosh(r), sinh = Math.Sinh(r), x = sinh * Math.Cos(phi), y = sinh * Math.Sin(phi);
        if (!Gaussian(a, b, [cosh, 0, x, y, 0, cosh, y, -x, x, y, cosh, 0, y, -x, 0, cosh]))
        {
            Couplings.Rotate(engine.AsWave(b), -phi);
            Couplings.Mix(engine.AsWave(a), b, Q, cosh, sinh, sinh);
            Couplings.Rotate(b, phi);
        }
    }

    public static void Sum(Engine engine, Site control, Site target, double g)
    {
        if (!Gaussian(control, target, [1, 0, 0, 0, 0, 1, 0, -g, g, 0, 1, 0, 0, 0, 0, 1]))
        {
            Couplings.Add(engine.AsWave(control), Q, engine.AsWave(target), Q, g);
        }
    }

    public static void CZ(Engine engine, Site a, Site b, double g)
    {
        if (!Gaussian(a, b, [1, 0, 0, 0, 0, 1, g, 0, 0, 0, 1, 0, g, 0, 0, 1]))
        {
            Couplings.Phase(engine.AsWave(a), Q, engine.AsWave(b), Q, g);
        }
    }

    /// <summary>e^(iκ·k·n), for k the label of the control. A control in a basis state leaves a Gaussian mode Gaussian.</summary>
    public static void ControlledRotate(Engine engine, Site control, Site m, double kappa)
    {
        if (Fock.ToLabels(engine.AsWave(control)).Head is { Count: 1 } definite)
        {
            Rotate(m, kappa * definite.Start);
        }
        else
        {
            Couplings.Phase(control, null, engine.AsWave(m), null, kappa);
        }
    }

    /// <summary>Adds x to the quadrature at φ where the control is 1.</summary>
    public static void ControlledShift(Engine engine, Site control, Site m, double phi, double x)
    {
        if (control.Axis.Count == 1)
        {
            Shift(m, control.Axis.Start * x * Wave.Cis(phi));
        }
        else
        {
            Couplings.Phase(control, null, engine.AsWave(m), phi + P, -x);
        }
    }

    /// <summary>Whether a mode is on photon numbers, or may cheaply be put there.</summary>
    private static bool IsCountable(Axis axis) =>
        !axis.IsGrid || Math.Pow(Math.Max(axis.Range.Reach, axis.Conjugate.Reach), 2) <= FewPhotons;

    private static bool Gaussian(Site m, ReadOnlySpan<double> matrix)
    {
        (m.Group as GaussianState)?.Transform([m], matrix);
        return m.Group is GaussianState;
    }

    private static bool Gaussian(Site a, Site b, ReadOnlySpan<double> matrix)
    {
        if ((a.Group, b.Group) is not (GaussianState first, GaussianState second))
        {
            return false;
        }

        GaussianState.Join(first, second).Transform([a, b], matrix);
        return true;
    }
}
