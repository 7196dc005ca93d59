using Cvq.Simulation.Gaussians;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation.Formulas;

/// <summary>A copy, as waves, of the state of some registers. Working on it leaves the run as it is.</summary>
internal sealed class Scratch
{
    private readonly Dictionary<Site, Site> copies = [];

    public Scratch(IEnumerable<Site> sites, Budget budget)
    {
        foreach (var group in sites.Distinct().GroupBy(site => site.Group))
        {
            if (group.Key is GaussianState state)
            {
                budget.ReserveGrids(group.Count());
                new Purification(state, [.. group]).Whole(group.Select(Copy), budget);
            }
            else
            {
                ((Wave)group.Key!).Copy(Copy, budget);
            }
        }
    }

    public Site this[Site site] => copies[site];

    /// <summary>The squared norm.</summary>
    public double Weight => Waves.Aggregate(1.0, (weight, wave) => weight * wave.Values.Weight());

    private IEnumerable<Wave> Waves => copies.Values.Select(site => site.Wave).Distinct();

    /// <summary>Gives the memory back. The copy may not be used afterwards.</summary>
    public void Release() => Waves.ToList().ForEach(wave => wave.Values.Release());

    private Site Copy(Site site) => copies[site] = new(site.Space);
}
