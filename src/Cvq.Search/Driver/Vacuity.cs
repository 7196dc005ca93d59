using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Loops;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>Looks for a trivial reason why a proved claim holds. It only ever adds a warning, so it is not trusted.</summary>
internal static class Vacuity
{
    public static Finding? Warning(Proof proof, ProofSearch search)
    {
        var (contract, routine) = (proof.Contract, proof.Contract.Inquiry.Routine);
        var (messages, place) = (new Messages(routine, contract.Inquiry.Variables.Inputs), new Place(contract.Claim.Site));
        if (MayRestOnNotEnding(contract) && NeverEnds(proof, search))
        {
            return new(FindingKind.Trivial, place, messages.NeverEnds());
        }

        return SpentMode(routine, contract.Post) is { } measurement ? new(FindingKind.Trivial, place, messages.Spent(measurement)) : null;
    }

    // A mode of the postcondition that every run leaves in the vacuum by measuring a quadrature, and how.
    private static Operation? SpentMode(Routine routine, Predicate post)
    {
        var read = new HashSet<Register>(post.Finite.Registers.Concat(post.Infinite.Registers));
        if (!routine.Body.SelfAndDescendants().Any(command => Spends(command)?.Registers.Any(read.Contains) == true))
        {
            return null;
        }

        return LastUses(routine.Body)?.Where(use => read.Contains(use.Key)).OrderBy(use => use.Key.Name, StringComparer.Ordinal)
            .Select(use => use.Value).FirstOrDefault(measurement => measurement is not null);
    }

    // Whether the chance of ending is shown to be 0 from every input. It has a small budget of its own.
    private static bool NeverEnds(Proof proof, ProofSearch search)
    {
        var contract = proof.Contract;
        if (!contract.Inquiry.Routine.Body.SelfAndDescendants().Any(command => command is Command.Abort or Command.While))
        {
            return false;
        }

        try
        {
            using var budget = Effort.Begin(Shares.Vacuity);
            var known = proof.Premises.Select(premise => premise.Theorem).OfType<Estimate>().FirstOrDefault(each => each.IsExact);
            if (contract.Cost.IsZero && known?.Value.Finite.VanishesUnder(contract.Facts) == false)
            {
                return false;
            }

            search.Loops = new(Tactic.Solved, guesses: []);
            return Domination.Prove(Predicate.Zero, Estimate.Derive(contract, Target.Ending, Side.Above).Value, contract.Facts) is not null;
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException or FaultException)
        {
            return false;
        }
    }

    // Most proofs show in passing that some run ends. And {0} S {1} says in so many words that none does.
    private static bool MayRestOnNotEnding(Contract contract) => contract.Claim switch
    {
        Claim.LowerBound => contract.Pre == Predicate.Zero,
        Claim.UpperBound { Cost.IsZero: false } => !contract.Pre!.Infinite.IsZero,
        Claim.UpperBound => !(contract.Pre == Predicate.Zero && contract.Post.Finite.IsScalar),
        var other => other is Claim.InfiniteCost,
    };

    private static Operation? Spends(Command command) =>
        command is Command.Bind { Measurement: var measurement } && measurement.Code.Has(Traits.LeavesVacuum)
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
