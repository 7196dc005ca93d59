namespace Cvq.Syntax.Programs;

/// <summary>Text in the predicate language, with what its names mean where it was written.</summary>
/// <param name="Text">As the user wrote it.</param>
/// <param name="Scope">The names that it may use.</param>
/// <param name="Site">Which string in the source this is; see <see cref="Command.Site"/>.</param>
public sealed record Formula(string Text, ValueList<Binding> Scope, int Site = 0);

/// <summary>What a name in the user's source stands for.</summary>
public abstract record Binding
{
    private Binding(string name) => Name = name;

    public string Name { get; }

    public ValueList<Register> AllRegisters() => this switch
    {
        OfRegister single => [single.Register],
        OfArray array => array.Registers,
        _ => default,
    };

    public sealed record OfRegister(string Name, Register Register) : Binding(Name);

    public sealed record OfArray(string Name, ValueList<Register> Registers) : Binding(Name);

    public sealed record OfValue(string Name, Expression Value) : Binding(Name);
}
