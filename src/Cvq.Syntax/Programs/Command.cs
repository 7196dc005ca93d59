namespace Cvq.Syntax.Programs;

/// <summary>
/// The paper's language, and the classical glue that C# adds to it:
/// S ::= skip | abort | S; S | r := ψ | r := U[r] | bind(M[r], x. S) | while M[r] = 1 do S.
/// </summary>
/// <remarks>
/// A variable is bound once on each path, and is in scope for all that runs after it, up to the end of the enclosing
/// loop's guard or body. So a bind's S is the rest of the program, and n measurements in a row nest no deeper than one.
/// <see cref="Call"/>, <see cref="Assign"/> and <see cref="Jump"/> go beyond this, and are reduced to the rest before a proof.
/// </remarks>
public abstract record Command
{
    private Command()
    {
    }

    /// <summary>Which piece of source this came from: an index into a table that the front end keeps.</summary>
    public int Site { get; init; }

    /// <summary>The step that applies an operation without an outcome.</summary>
    public static Channel Apply(Operation gate) => gate.Code.Has(Traits.Channel) ? new Channel(gate) : new Unitary(gate);

    /// <summary>One step that does nothing. The empty <see cref="Sequence"/> does nothing for free.</summary>
    public sealed record Skip : Command;

    public sealed record Abort : Command;

    public sealed record Sequence(ValueList<Command> Steps) : Command;

    /// <summary>Discards a register and prepares it anew.</summary>
    public sealed record Init(Register Register, StateKind State, ValueList<Expression> Arguments) : Command;

    /// <summary>An operation that keeps the trace and has no outcome, such as <c>Loss</c>.</summary>
    public record Channel(Operation Gate) : Command;

    /// <summary>A channel that can be undone.</summary>
    public sealed record Unitary(Operation Gate) : Channel(Gate);

    /// <summary>A measurement, with a variable for each component of its outcome.</summary>
    public sealed record Bind(Operation Measurement, ValueList<Expression.Variable> Outcomes) : Command;

    /// <summary>
    /// Runs <paramref name="Guard"/>, and goes round again when <paramref name="Condition"/> holds of its outcomes. A path that
    /// does so has taken a step in the guard. A <c>do</c> loop, <paramref name="BodyFirst"/>, is S; while.
    /// </summary>
    public sealed record While(Command Guard, Expression Condition, Command Body, Formula? Invariant, bool BodyFirst) : Command;

    /// <summary>A classical branch: how the S of a bind depends on its outcome. It is free.</summary>
    public sealed record If(Expression Condition, Command Then, Command Else) : Command;

    /// <summary>Names a value, for free. Both arms of a branch may bind one variable, which then carries their results out.</summary>
    public sealed record Let(Expression.Variable Variable, Expression Value) : Command;

    /// <summary>The <c>Requires</c> of an inlined callee, which must be proved to hold here. It does nothing.</summary>
    public sealed record Require(string Callee, Formula Condition) : Command;

    /// <summary>Runs a method of another assembly, and binds a variable to each component of its result.</summary>
    public sealed record Call(Callee Callee, ValueList<Binding> Arguments, ValueList<Expression.Variable> Results) : Command;

    /// <summary>Gives a variable, which may be a parameter, a value that it keeps until the next assignment. It is free.</summary>
    public sealed record Assign(Expression.Variable Variable, Expression Value) : Command;

    /// <summary>Leaves the body of the innermost loop, or the routine, whose results are then read. It is free.</summary>
    public sealed record Jump(JumpKind Kind) : Command;
}

public enum JumpKind
{
    Continue,
    Break,
    Return,
}
