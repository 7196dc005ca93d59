using System.Numerics;
using Cvq.Simulation.Gaussians;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation;

/// <summary>
/// Prepares, measures and discards registers. A mode stays Gaussian, and exact, until a step needs its wave function; then
/// it and the modes correlated with it become a wave.
/// </summary>
internal sealed class Engine(Budget budget, Chance chance)
{
    public Budget Budget => budget;

    public Chance Chance => chance;

    public Site Allocate(Space space)
    {
        var site = new Site(space);
        SetBasis(site, 0);
        return site;
    }

    /// <summary>Makes sure that a register is held as a wave.</summary>
    public Site AsWave(Site site)
    {
        if (site.Group is GaussianState state)
        {
            var modes = state.CorrelatedWith(site);
            budget.ReserveGrids(modes.Count);
            var purification = new Purification(state, modes);
            modes.ForEach(state.Remove);
            purification.Drawn(modes, chance, budget);
        }

        return site;
    }

    public void Prepare(Site site, string state, IReadOnlyList<double> x)
    {
        Discard(site);
        switch (state)
        {
            case nameof(State.Basis):
                SetBasis(site, x[0]);
                break;
            case nameof(State.Coherent):
                SetThermal(site, 0).Shift(site, Math.Sqrt(2) * x[0], Math.Sqrt(2) * x[1]);
                break;
            case nameof(State.Squeezed):
                SetThermal(site, 0);
                ModeGates.Squeeze(site, x[0], x.Count > 1 ? x[1] : 0);
                break;
            case nameof(State.Thermal):
                SetThermal(site, x[0]);
                break;
            case nameof(State.Cat) when x[0] == 0:
                SetBasis(site, 0);
                break;
            case nameof(State.Cat):
                Preparations.Cat(site, x[0], x[1] % 2 != 0, budget);
                break;
            case nameof(State.Gkp):
                Preparations.Gkp(site, x[0], x[1], budget);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(state), state, "There is no such state.");
        }
    }

    public void Reset(Site site)
    {
        Discard(site);
        SetBasis(site, 0);
    }

    public double Measure(Site site)
    {
        var wave = Fock.ToLabels(AsWave(site));
        int row = wave.Head.Count == 1 ? 0 : chance.Pick(wave.Marginal(site));
        double label = wave.Head[row];
        wave.Collapse(row);
        SetBasis(site, label);
        return label;
    }

    public double Homodyne(Site mode, double sigma, double phi) =>
        mode.Group is GaussianState state ? state.Read(mode, phi, sigma, chance) : Readout.Noisy(mode, phi, sigma, chance);

    public double MeasureQuadrature(Site mode, double phi)
    {
        var state = mode.Group as GaussianState;
        double x = state?.Read(mode, phi, 0, chance) ?? Readout.Exact(mode, phi, chance);
        state?.Remove(mode);
        SetBasis(mode, 0);
        return x;
    }

    /// <summary>⟨α| is the Kraus operator of a reading of q with σ² = 1/2, followed by ⟨p|.</summary>
    public Complex Heterodyne(Site mode)
    {
        double q = Homodyne(mode, Math.Sqrt(0.5), 0), p = MeasureQuadrature(mode, Math.PI / 2);
        ModeGates.Shift(mode, new(q, p));
        return new Complex(q, p) / Math.Sqrt(2);
    }

    /// <summary>A thermal bath is a mixture of coherent states, so on a wave it is pure loss and then a random displacement.</summary>
    public void Loss(Site mode, double t, double nbar)
    {
        if (mode.Group is GaussianState state)
        {
            state.Transform([mode], [Math.Sqrt(t), 0, 0, Math.Sqrt(t)]);
            state.AddNoise(mode, (1 - t) * (nbar + 0.5));
        }
        else if (t < Chance.Negligible)
        {
            Prepare(mode, nameof(State.Thermal), [nbar]);
        }
        else if (t < 1)
        {
            Action<Site, double, Chance> lose = mode.Axis.IsGrid ? Readout.Lose : Photons.Lose;
            lose(mode, t, chance);
            if (nbar > 0)
            {
                Grid.Shift(mode, Math.Sqrt((1 - t) * nbar) * new Complex(chance.Normal(), chance.Normal()));
            }
        }
    }

    private void Discard(Site site)
    {
        (site.Group as GaussianState)?.Remove(site);
        (site.Group as Wave)?.Lead(site).Discard(chance);
    }

    private GaussianState SetThermal(Site mode, double nbar) => new(mode, nbar, budget);

    private void SetBasis(Site site, double label) =>
        site.Group = site.IsMode && label == 0 ? SetThermal(site, 0) : Wave.Basis(site, label, budget);
}
