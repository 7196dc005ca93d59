namespace Cvq.Syntax.Programs;

/// <summary>A gate or a measurement, applied.</summary>
/// <param name="Name">Its name in <c>Ops</c>, or that of the method that declares it.</param>
/// <param name="Registers">Its registers, in the order of its parameters.</param>
/// <param name="Arguments">Its other arguments, in the order of its parameters and with defaults filled in.</param>
/// <param name="Declaration">What it does, when it is the user's own.</param>
public sealed record Operation(
    string Name, ValueList<Register> Registers, ValueList<Expression> Arguments, Declaration? Declaration = null);

/// <summary>The formulas of a <c>[Unitary]</c> or an <c>[Instrument]</c>, with their names bound to the call's arguments.</summary>
/// <param name="Operators">The unitary, the Kraus operators, or the one Kraus density.</param>
/// <param name="Outcome">The name of the real outcome in a Kraus density.</param>
public sealed record Declaration(ValueList<Formula> Operators, string? Outcome = null);
