using MathNet.Numerics;

namespace Cvq.Simulation.Waves;

/// <summary>The states of a mode that are not Gaussian.</summary>
internal static class Preparations
{
    /// <summary>αⁿ/√(n!) on the photon numbers of one parity, for α ≠ 0. The sign of α is a global phase.</summary>
    public static void Cat(Site mode, double alpha, bool isOdd, Budget budget)
    {
        double size = Math.Abs(alpha), reach = budget.Deviations * (size + 3), first = Math.Max(0, Math.Floor((size * size) - reach));
        double Logarithm(double n) => (n * Math.Log(size)) - (SpecialFunctions.GammaLn(n + 1) / 2);
        double peak = Logarithm(Math.Max(Math.Floor(size * size), isOdd ? 1 : 0));
        var axis = new Axis(mode, first, budget.Reserve(Math.Ceiling(2 * reach)));
        Finish(Wave.Of(axis, n => n % 2 == (isOdd ? 1 : 0) ? Math.Exp(Logarithm(n) - peak) : 0, budget));
    }

    /// <summary>|ψ|² has the envelope e^(−κ²q²) with teeth of variance Δ²/2, and in momentum the envelope e^(−Δ²p²).</summary>
    public static void Gkp(Site mode, double delta, double kappa, Budget budget)
    {
        double spacing = 2 * Math.Sqrt(Math.PI), spread = budget.Deviations / Math.Sqrt(2), tooth = 9 * delta;
        double reach = spread * Math.Sqrt((1 / (kappa * kappa)) + (delta * delta)) + (spread * delta), step = Math.PI * delta / spread;
        int half = budget.Reserve(Math.Ceiling(reach / step));
        var axis = Axis.Centred(mode, half, step, spread / delta);
        Finish(Wave.Of(axis, x => Teeth(x), budget));

        double Teeth(double x)
        {
            double sum = 0, end = Math.Min(x + tooth, 9 / kappa);
            for (double s = Math.Ceiling(Math.Max(x - tooth, -9 / kappa) / spacing); s * spacing <= end; s++)
            {
                double envelope = kappa * s * spacing, distance = (x - (s * spacing)) / delta;
                sum += Math.Exp(-((envelope * envelope) + (distance * distance)) / 2);
            }

            return sum;
        }
    }

    private static void Finish(Wave wave)
    {
        wave.Normalise();
        wave.Settle();
    }
}
