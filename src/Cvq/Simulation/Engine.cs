using System.Numerics;
using Cvq.Execution;
using Cvq.Simulation.Gaussians;

namespace Cvq.Simulation;

internal sealed class Engine(Budget budget, Chance chance)
{
    public Budget Budget => budget;

    public Chance Chance => chance;

    public Site Allocate(Space space)
    {
        var site = new Site(space);
        site.Group = site.IsMode ? new GaussianState(site, 0, budget) : null;
        return site;
    }
}

internal static class Instructions
{
    public static Complex Run(Step step, Site[] sites, Engine engine, Simulator simulator) => step.Name switch
    {
        nameof(Ops.Skip) or nameof(Ops.Abort) => 0,
        nameof(Ops.Homodyne) => ((GaussianState)sites[0].Group!).Read(sites[0], step.Arguments[1], step.Arguments[0], engine.Chance),
        _ => throw new NotSupportedException($"'{step.Name}' cannot be run after {simulator.Steps} steps."),
    };
}
