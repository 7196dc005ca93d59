using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>Looks for a trivial reason why a proved claim holds. It only ever adds a warning, so it is not trusted.</summary>
internal static class Vacuity
{
    private const long EffortForEnding = 250_000;

    /// <summary>A mode of the postcondition that every run leaves in the vacuum by measuring a quadrature, and how.</summary>
    public static Operation? SpentMode(Routine routine, Predicate post)
    {
        var read = new HashSet<Register>(post.Finite.Registers.Concat(post.Infinite.Registers));
        if (!routine.Body.SelfAndDescendants().Any(command => Spends(command)?.Registers.Any(read.Contains) == true))
        {
            return null;
        }

        return LastUses(routine.Body)?.Where(use => read.Contains(use.Key)).OrderBy(use => use.Key.Name, StringComparer.Ordinal)
            .Select(use => use.Value).FirstOrDefault(measurement => measurement is not null);
    }

    /// <summary>Whether the chance of ending is shown to be 0 from every input. It has a small budget of its own.</summary>
    /// <param name="inquiry">Into the routine.</param>
    /// <param name="known">The exact wp of some postcondition, if one is at hand. Unless it is 0, some run ends.</param>
    /// <param name="facts">What the routine requires.</param>
    public static bool NeverEnds(Inquiry inquiry, Predicate? known, Facts facts)
    {
        if (!inquiry.Body.SelfAndDescendants().Any(command => command is Command.Abort or Command.While))
        {
            return false;
        }

        try
        {
            using var budget = Effort.Begin(EffortForEnding);
            if (known?.Finite.VanishesUnder(facts) == false)
            {
                return false;
            }

            var ending = Estimator.Run<Above>(inquiry, inquiry.Body, Predicate.Of(1), 0, facts).Value;
            return Domination.Prove(Predicate.Zero, ending, facts) is not null;
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException or FindingException)
        {
            return false;
        }
    }

    private static Operation? Spends(Command command) =>
        command is Command.Bind { Measurement: { Declaration: null, Name: "MeasureQ" or "MeasureP" or "MeasureQuadrature" } measurement }
            ? measurement
            : null;

    // For a register that is last measured on every path, such a measurement; null for one that some path uses otherwise; and no
    // entry for the rest. There is no table for a command that always aborts.
    private static Dictionary<Register, Operation?>? LastUses(Command command) => command switch
    {
        Command.Abort => null,
        Command.Sequence sequence => InTurn(sequence.Steps),
        Command.If branch => Either(LastUses(branch.Then), LastUses(branch.Else)),
        Command.While loop => Repeated(loop),
        _ => command.OwnRegisters().Distinct().ToDictionary(register => register, _ => Spends(command)),
    };

    private static Dictionary<Register, Operation?>? Repeated(Command.While loop)
    {
        var round = InTurn([loop.Body, loop.Guard]);
        return loop.BodyFirst ? round : Either(round, LastUses(loop.Guard));
    }

    private static Dictionary<Register, Operation?>? InTurn(IEnumerable<Command> steps)
    {
        var uses = new Dictionary<Register, Operation?>();
        foreach (var step in steps)
        {
            if (LastUses(step) is not { } later)
            {
                return null;
            }

            foreach (var (register, use) in later)
            {
                uses[register] = use;
            }
        }

        return uses;
    }

    private static Dictionary<Register, Operation?>? Either(Dictionary<Register, Operation?>? one, Dictionary<Register, Operation?>? other)
    {
        if (one is null || other is null)
        {
            return one ?? other;
        }

        return one.Concat(other)
            .GroupBy(use => use.Key, use => use.Value)
            .Where(uses => uses.Count() == 2 || uses.Contains(null))
            .ToDictionary(uses => uses.Key, uses => uses.Contains(null) ? null : uses.First());
    }
}
