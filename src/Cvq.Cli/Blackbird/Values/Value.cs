using Cvq.Cli.Blackbird.Syntax;

namespace Cvq.Cli.Blackbird.Values;

/// <summary>What a Blackbird expression stands for.</summary>
internal abstract record Value
{
    public Number AsNumber(string role) => this as Number ?? throw Misfit(role, "a number");

    public Real AsReal(string role) => AsNumber(role) is { Im.IsZero: true } number ? number.Re : throw Misfit(role, "a real number");

    public Angle AsAngle(string role) => this as Angle ?? new Angle.Radians(AsReal(role));

    public int AsInt(string role) => this is Number { Kind: NumberKind.Int, Re.Varies: false } number
        ? number.Re.Exact?.AsInt32 ?? throw new RefusalException($"{role} is too large.")
        : throw Misfit(role, "a constant int");

    public RefusalException Misfit(string role, string wanted) => new($"{role} must be {wanted}, but is " + this switch
    {
        Number { Im.IsZero: false } => "complex.",
        Number { Re.Varies: true } => "computed from a template parameter or an outcome.",
        Number number => $"of type {number.Kind.ToString().ToLowerInvariant()}.",
        Matrix => "an array.",
        Word word => $"a {word.Type}.",
        _ => "an arcsin, arccos or arctan. Cvq takes those only as the whole angle of Rgate or BSgate, or in sin and cos. Write a decimal.",
    });
}

/// <summary>A <c>str</c> or a <c>bool</c>. No operation depends on one.</summary>
internal sealed record Word(string Type) : Value;

/// <summary>An array, row by row.</summary>
internal sealed record Matrix(int Columns, ImmutableArray<Value> Entries) : Value
{
    public int Rows => Entries.Length / Math.Max(Columns, 1);
}
