using Cvq.Core.Logic.Loops;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;

namespace Cvq.Core.Logic;

/// <summary>What the rules share during one pass over a routine.</summary>
internal sealed class Inquiry(Variables variables, Formulas formulas)
{
    public Variables Variables { get; } = variables;

    public Formulas Formulas { get; } = formulas;

    /// <summary>
    /// Those of the routine's claims, as guesses at an invariant. Nothing is assumed of them but that they are self-adjoint.
    /// </summary>
    public IEnumerable<Predicate> Preconditions { get; init; } = [];

    /// <summary>The whole routine, in which a loop may look up the steps before it.</summary>
    public Command Body { get; init; } = new Command.Sequence([]);

    public Tactic Tactic { get; init; }

    /// <summary>What earlier passes have worked out.</summary>
    public LoopMemory Loops { get; init; } = new();

    public List<LoopNote> Notes { get; } = [];

    /// <summary>What one operation may cost before the attempt is given up, if there is another way to go.</summary>
    public long? EffortForOneStep { get; set; }

    /// <summary>The statement that is being worked on, or that could not be.</summary>
    public Command? Current { get; set; }
}
