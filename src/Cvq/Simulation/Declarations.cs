using System.Runtime.CompilerServices;
using Cvq.Execution;
using Cvq.Simulation.Formulas;
using Cvq.Simulation.Waves;
using static System.FormattableString;

namespace Cvq.Simulation;

/// <summary>Runs a <c>[Unitary]</c> or an <c>[Instrument]</c> from its formulas.</summary>
internal static class Declarations
{
    /// <summary>Probabilities that miss 1 by more than this are the declaration's fault, or its arguments', and not the grid's.</summary>
    private const double Slack = 1e-4;

    public static double Run(DeclaredPrimitive primitive, Engine engine, Simulator simulator)
    {
        Arguments.Check(primitive, simulator);
        var names = new Names(primitive.Scope.ToDictionary(entry => entry.Name, entry => entry.Value), simulator);
        try
        {
            return primitive.Outcome is { } outcome ? Continuous(primitive, outcome, names, engine) : Discrete(primitive, names, engine);
        }
        catch (FormatException fault)
        {
            throw new ArgumentException($"'{primitive.Name}' cannot be run with these arguments. {fault.Message}", fault);
        }
    }

    private static int Discrete(DeclaredPrimitive primitive, Names names, Engine engine)
    {
        Operand[] operators = [.. primitive.Operators.Select(text => Reader.Read(text, names))];
        double[] chances = [.. operators.Select(kraus => Instruments.Probability(kraus, engine.Budget.Afresh()))];
        double blur = HasEdges(operators) ? 4 * operators.Length * engine.Budget.Options.EdgeTolerance : 0;
        CheckTotal(primitive, chances.Sum(), Slack + blur);
        int index = engine.Chance.Pick(chances);
        Instruments.Apply(operators[index], engine);
        return index;
    }

    private static bool HasEdges(Operand[] operators) =>
        operators.SelectMany(Algebra.Expand).SelectMany(monomial => monomial.Factors)
            .Any(factor => Diagonal.Of(factor)?.IsPiecewise == true);

    private static double Continuous(DeclaredPrimitive primitive, string outcome, Names names, Engine engine)
    {
        Operand Kraus(Operand x) => Reader.Read(primitive.Operators[0], names, (outcome, x));
        double DensityAt(double x) => Instruments.Probability(Kraus(x), engine.Budget.Afresh());
        var density = Conditional(Kraus, engine.Budget.Afresh(), engine.Chance) ?? new Density(DensityAt, hints: [0]);
        CheckTotal(primitive, density.Total, Slack);
        double drawn = density.Quantile(engine.Chance.Uniform());
        Instruments.Apply(Kraus(drawn), engine);
        return drawn;
    }

    /// <summary>
    /// When K(x) is a function f(x, A) of observables that commute, x has the density |f(x, a)|² for a reading a of them. The
    /// reading is taken on a copy. Null for any other K.
    /// </summary>
    private static Density? Conditional(Func<Operand, Operand> kraus, Budget budget, Chance chance)
    {
        var x = new StrongBox<double>();
        Operand whole;
        try
        {
            whole = kraus(new Operand.Undrawn(x));
        }
        catch (Exception fault) when (fault is FormatException or NotSupportedException)
        {
            return null;
        }

        if (Diagonal.Of(whole) is not { } function)
        {
            return null;
        }

        var scratch = new Scratch(whole.Sites, budget);
        var (basis, reader) = (new Eigenbasis(function, site => scratch[site]), new Engine(budget, chance));
        double Read((Site Site, double? Angle) axis) =>
            axis.Angle is { } phi ? Readout.Exact(axis.Site, phi, chance) : reader.Measure(axis.Site);
        double[] values = basis.Variables([.. basis.Axes.Select(Read)]);
        double DensityAt(double outcome)
        {
            x.Value = outcome;
            return Math.Pow(function.Value(values).Magnitude, 2);
        }

        return new(DensityAt, hints: [0, .. values]);
    }

    private static void CheckTotal(DeclaredPrimitive primitive, double total, double slack)
    {
        if (!(Math.Abs(total - 1) <= slack))
        {
            throw new ArgumentException(
                Invariant($"With these arguments the probabilities of '{primitive.Name}' add up to {total:G6}, not 1. ") +
                "Check them against its Requires, and build with analyzers on to have the declaration checked.");
        }
    }
}
