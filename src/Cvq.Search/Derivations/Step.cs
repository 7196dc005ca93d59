using Cvq.Algebra.Operators;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Derivations;

/// <summary>The paper's rules, and the two for the classical glue that C# adds.</summary>
public enum HoareRule
{
    Skip,
    Abort,
    Init,
    Unitary,
    Bind,
    While,

    /// <summary>Stands for a run of statements that is not shown one by one.</summary>
    Seq,

    /// <summary>Each arm's predicate, where that arm is taken.</summary>
    If,

    /// <summary>A value put in for its name.</summary>
    Let,
}

/// <summary>Statements in a row, by the rule Seq: each one's predicate is the postcondition of the one before.</summary>
/// <param name="Steps">In the order in which they run.</param>
/// <param name="After">The postcondition of the last. Null if the rules did not get back this far.</param>
public sealed record Block(ValueList<Step> Steps, Predicate? After)
{
    public Predicate? Before => Steps.Count > 0 ? Steps[0].Before : After;
}

/// <summary>One use of a rule.</summary>
/// <param name="Command">The statement.</param>
/// <param name="Before">The predicate that the rule gives. Null if it gave none, or was not reached.</param>
/// <param name="Parts">The two arms of a branch, or the guard and the body of a loop.</param>
public sealed record Step(Command Command, Predicate? Before, ValueList<Block> Parts = default)
{
    /// <summary>Of a loop, what holds each time its condition is about to be tested.</summary>
    public Predicate? Invariant { get; init; }

    /// <summary>Whether <see cref="Invariant"/> is the least fixed point, and not just a bound on it.</summary>
    public bool IsLeast { get; init; }

    public HoareRule Rule => Command switch
    {
        Command.Skip => HoareRule.Skip,
        Command.Abort => HoareRule.Abort,
        Command.Init => HoareRule.Init,
        Command.Channel => HoareRule.Unitary,
        Command.Bind => HoareRule.Bind,
        Command.While => HoareRule.While,
        Command.If => HoareRule.If,
        Command.Let => HoareRule.Let,
        _ => HoareRule.Seq,
    };
}
