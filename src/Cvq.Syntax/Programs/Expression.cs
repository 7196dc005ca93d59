using Cvq.Syntax.Numbers;

namespace Cvq.Syntax.Programs;

/// <summary>
/// A classical value: a measurable function of parameters and outcomes. It is kept as written, because simplifying
/// x/x would hide that x must not be 0. Numbers are real numbers, and truth values are 0 and 1.
/// </summary>
public abstract record Expression
{
    private Expression()
    {
    }

    public sealed record Number(Rational Value) : Expression;

    /// <summary>A parameter, an outcome or the target of a <see cref="Command.Let"/>. No two in a routine share a name.</summary>
    public sealed record Variable(string Name, ValueKind Kind) : Expression;

    /// <summary>What an event asks of a register. It occurs only in the argument of <c>Test</c>.</summary>
    public sealed record Observable(Register Register, Quantity Quantity) : Expression;

    public sealed record Call(Function Function, ValueList<Expression> Arguments) : Expression;
}

public enum ValueKind
{
    Real,
    Integer,
    Boolean,
}

public enum Quantity
{
    /// <summary>The basis label: <c>K</c>, or <c>N</c> on a mode.</summary>
    Label,
    Position,
    Momentum,
}
