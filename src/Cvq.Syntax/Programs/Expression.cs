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

    /// <summary>A parameter, an outcome or a local.</summary>
    /// <param name="Name">What it is shown as.</param>
    /// <param name="Kind">Which values it takes.</param>
    /// <param name="Id">Tells it from others of its name. In a reduced routine there are none, and this is 0.</param>
    public sealed record Variable(string Name, ValueKind Kind, int Id = 0) : Expression;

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
