using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Loops;

/// <summary>What became of a loop, for the messages. No verdict rests on a note.</summary>
internal abstract record LoopNote(Command.While Loop)
{
    /// <summary>Its written invariant I is not shown to meet I ⊒ Φ(I).</summary>
    public sealed record NotInductive(Command.While Loop, Predicate Invariant, Predicate Needed, Facts Facts) : LoopNote(Loop);

    /// <summary>It has an invariant that nobody wrote.</summary>
    public sealed record Found(Command.While Loop, Predicate Invariant) : LoopNote(Loop);

    /// <summary>It has a bound that another <see cref="Tactic"/> may better.</summary>
    public sealed record Bounded(Command.While Loop) : LoopNote(Loop);

    /// <summary>It has no invariant on the wanted side.</summary>
    public sealed record Unsolved(Command.While Loop) : LoopNote(Loop);
}
