namespace Cvq.Execution;

/// <summary>One operation or measurement of a running program.</summary>
/// <param name="Name">Its name in <see cref="Ops"/>, or that of the method that declares it.</param>
/// <param name="Registers">Its registers, in the order of its parameters.</param>
/// <param name="Arguments">Its numbers, in the order of its parameters.</param>
internal sealed record Step(string Name, IReadOnlyList<QuantumRegister> Registers, IReadOnlyList<double> Arguments)
{
    /// <summary>What <see cref="Ops.Prepare"/> prepares.</summary>
    public State? State { get; init; }

    /// <summary>What <see cref="Ops.Test"/> asks.</summary>
    public Event? Event { get; init; }

    /// <summary>What it does, when it is the user's own.</summary>
    public DeclaredPrimitive? Declaration { get; init; }
}
