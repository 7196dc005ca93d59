using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Loops;
using Cvq.Search.Printing;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>Tells the user what became of the loops in a pass over a routine.</summary>
internal sealed class LoopReport(Contract contract, IReadOnlyList<LoopNote> notes)
{
    private const int LongestInvariant = 64;

    private readonly Claim claim = contract.Claim;
    private readonly Variables variables = contract.Inquiry.Variables;

    /// <summary>The tactics that may give closer bounds than <see cref="Tactic.Written"/> has just done.</summary>
    public ValueList<Tactic> Alternatives => !notes.OfType<LoopNote.Bounded>().Any() ? []
        : Written.Any() ? [Tactic.Solved, Tactic.Fitted, Tactic.Sharpened]
        : [Tactic.Fitted, Tactic.Sharpened];

    private IEnumerable<Command.While> Written =>
        contract.Inquiry.Routine.Body.SelfAndDescendants().OfType<Command.While>().Where(loop => loop.Invariant is not null);

    /// <summary>
    /// Whether an invariant at fault can only have been meant for this claim: the method's own loop, and its only upper bound.
    /// </summary>
    public bool AnswersFor(Finding fault) => fault.Kind == FindingKind.NotInductive
        && !claim.Siblings.Any(other => other is Claim.UpperBound or Claim.LowerBound or Claim.Inference)
        && Written.Any(loop => loop.Invariant!.Site == fault.Place.Site && claim.OwnLoops.Contains(loop.Site));

    /// <summary>The fault of a written invariant that did not serve, unless the cause is a later loop that has no bound.</summary>
    public Finding? NotInductive()
    {
        if (notes.TakeWhile(note => note is not LoopNote.Unsolved).OfType<LoopNote.NotInductive>().FirstOrDefault()
            is not { Loop.Invariant: { } formula, Invariant: var invariant, Needed: var needed, Facts: var facts })
        {
            return null;
        }

        string Show(Predicate predicate) => Printer.Abridge(predicate, variables.Evaluator.ScopeOf(formula.Scope));
        if (Refutation.Find(invariant, needed, facts) is not { } counterexample)
        {
            return new(FindingKind.Unproved, new Place(formula.Site), "The invariant is not shown to be inductive. What is left to show is "
                + $"{Show(invariant)} >= {Show(needed)}. Leave it more room, or narrow the parameters with [Requires].");
        }

        var (has, needs) = Messages.Apart(counterexample.Larger, counterexample.Smaller);
        string gap =
            counterexample.Smaller is { } reached ? $", which is {Printer.Approximate(reached - counterexample.Larger)} more" : "";
        return new(FindingKind.NotInductive,
            new Place(formula.Site), $"The invariant is not inductive: with {counterexample.Setting()}, its mean is {has}, "
            + $"but one more test of the condition and what follows it need {needs}{gap}. It must be at least {Show(needed)}. "
            + "Raise it, or remove it and let Cvq look for one.");
    }

    /// <summary>What to say if some loop was left without a bound.</summary>
    public string? Unsolved() => notes.OfType<LoopNote.Unsolved>().FirstOrDefault() is { Loop: var loop }
        ? $"No invariant was found for the '{loop.Title()}' loop on {string.Join(", ", LoopMap.RegistersOf(loop))}. "
            + "Write one, as Invariant(\"…\") at the start of its body."
        : null;

    /// <summary>
    /// The invariants that were found for the method's own loops, where they are short and can be written with its parameters.
    /// </summary>
    public ValueList<FoundInvariant> Invariants() =>
    [
        .. from note in notes.OfType<LoopNote.Found>()
           group note by note.Loop.Site into copies
           where copies.Count() == 1 && claim.OwnLoops.Contains(copies.Key) && IsWritable(copies.First().Invariant)
           select new FoundInvariant(copies.Key, Printer.Print(copies.First().Invariant, variables.Inputs)),
    ];

    private bool IsWritable(Predicate invariant) => new[] { invariant.Finite.Symbol, invariant.Infinite.Symbol }.All(part =>
        part.Terms.Length <= LongestInvariant && part.Symbols.All(variables.IsInput));
}
