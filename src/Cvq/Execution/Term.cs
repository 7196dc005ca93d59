namespace Cvq.Execution;

/// <summary>An observable or an event, as the user wrote it.</summary>
internal abstract record Term
{
    private Term()
    {
    }

    public static implicit operator Term(double value) => new Number(value);

    public static Term Of(string symbol, params Term[] operands) => new Application(symbol, operands);

    public sealed record Number(double Value) : Term;

    /// <summary>The property <c>K</c>, <c>N</c>, <c>Q</c> or <c>P</c> of a register.</summary>
    public sealed record Quantity(QuantumRegister Register, string Name) : Term;

    /// <summary>A C# operator, by its symbol.</summary>
    public sealed record Application(string Symbol, IReadOnlyList<Term> Operands) : Term;
}
