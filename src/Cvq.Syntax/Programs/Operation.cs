namespace Cvq.Syntax.Programs;

/// <summary>A gate, a channel or a measurement, applied.</summary>
public sealed record Operation
{
    private readonly string? declaredName;

    /// <summary>A built-in operation.</summary>
    public Operation(Opcode code, ValueList<Register> registers, ValueList<Expression> arguments) =>
        (Code, Registers, Arguments) = (code, registers, arguments);

    /// <summary>The user's own, under the name of the method that declares it.</summary>
    public Operation(string name, ValueList<Register> registers, ValueList<Expression> arguments, Declaration declaration)
        : this(Opcode.Declared, registers, arguments) => (declaredName, Declaration) = (name, declaration);

    public Opcode Code { get; }

    /// <summary>For messages. A declared operation may share it with a built-in one.</summary>
    public string Name => declaredName ?? Code.ToString();

    /// <summary>In the order of its parameters.</summary>
    public ValueList<Register> Registers { get; init; }

    /// <summary>Its other arguments, in the order of its parameters and with defaults filled in.</summary>
    public ValueList<Expression> Arguments { get; init; }

    /// <summary>What it does, when it is the user's own.</summary>
    public Declaration? Declaration { get; init; }

    /// <summary>Whether its outcome is that of a qubit, and so 0 or 1.</summary>
    public bool GivesBit => this is { Code: Opcode.Measure, Registers: [{ Kind: RegisterKind.Qubit }] };
}

/// <summary>The formulas of a <c>[Unitary]</c> or an <c>[Instrument]</c>, with their names bound to the call's arguments.</summary>
/// <param name="Operators">The unitary, the Kraus operators, or the one Kraus density.</param>
/// <param name="Outcome">The name of the real outcome in a Kraus density.</param>
public sealed record Declaration(ValueList<Formula> Operators, string? Outcome = null);
