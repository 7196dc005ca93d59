namespace Cvq.Syntax.Programs;

/// <summary>A quantum method, with its <c>for</c> loops unrolled.</summary>
/// <param name="Name">The method's name, for messages.</param>
/// <param name="Parameters">In order. A classical one is bound to an <see cref="Expression.Variable"/>.</param>
/// <param name="Requires">The conditions on the classical parameters, all of which hold.</param>
/// <param name="Body">What it does. A register that is no parameter is an ancilla, and starts with an init.</param>
/// <param name="Results">What it returns, a component each, in terms of variables that the body binds.</param>
public sealed record Routine(
    string Name,
    ValueList<Binding> Parameters,
    ValueList<Formula> Requires,
    Command Body,
    ValueList<Expression> Results = default)
{
    public bool HasLoop() => Body.SelfAndDescendants().Any(command => command is Command.While);
}
