using System.Numerics;
using Cvq.Simulation.Formulas;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation;

/// <summary>Steps that are given by operators: a test, and the user's own gates and measurements.</summary>
internal static class Instruments
{
    /// <summary>The integral over a window of a quadrature is good to about this much.</summary>
    private const double WindowError = 1e-9;

    public static bool Test(Operand projector, Engine engine)
    {
        var function = Diagonal.Of(projector) ?? throw new ArgumentException(
            "'Test' was given an event about observables that do not commute, such as a.Q and a.P. Test them one after the other.");
        if (function.Variables.All(variable => variable is Operand.Label { Site: { Group: Wave, Axis: { Count: 1, IsGrid: false } } }))
        {
            return function.Value([.. function.Variables.Select(variable => ((Operand.Label)variable).Site.Axis.Start)]) == 1;
        }

        // Photon numbers are needed either way, so they are found once and not again on a copy.
        foreach (var label in function.Variables.OfType<Operand.Label>())
        {
            Fock.ToLabels(engine.AsWave(label.Site));
        }

        double yes = Expectation.Of(projector, engine.Budget.Afresh()).Real;
        double floor = function.IsPiecewise ? WindowError : Chance.Negligible;
        if (Math.Min(yes, 1 - yes) < floor)
        {
            return yes > 0.5;
        }

        bool holds = engine.Chance.Pick([1 - yes, yes]) == 1;
        Apply(holds ? projector : Algebra.Not(projector), engine);
        return holds;
    }

    /// <summary>‖Kψ‖², which leaves the state as it is.</summary>
    public static double Probability(Operand kraus, Budget budget)
    {
        if (Diagonal.Of(kraus) is not null)
        {
            return Expectation.Of(Algebra.Apply(z => z * Complex.Conjugate(z), kraus), budget).Real;
        }

        var scratch = new Scratch(kraus.Sites, budget);
        new Application(site => scratch[site]).Apply(kraus);
        double weight = scratch.Weight;
        scratch.Release();
        return weight;
    }

    /// <summary>ψ → Kψ/‖Kψ‖.</summary>
    public static void Apply(Operand kraus, Engine engine)
    {
        List<Site> sites = [.. kraus.Sites.Distinct().Select(engine.AsWave)];
        if (sites.Count == 0)
        {
            return;
        }

        new Application(site => site).Apply(kraus);
        double weight = 1;
        foreach (var wave in sites.Select(site => site.Wave).Distinct().ToList())
        {
            weight *= wave.Values.Weight();
            wave.Normalise();
            wave.Settle();
        }

        if (!(weight > 0))
        {
            throw engine.Budget.OutOfRange();
        }
    }
}
