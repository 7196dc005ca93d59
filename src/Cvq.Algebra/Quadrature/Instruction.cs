using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.Quadrature;

/// <summary>A step in the real arithmetic that computes an integrand. It refers to earlier steps by their places.</summary>
internal abstract record Instruction
{
    /// <summary>An argument of the integrand: 0 is its variable, and the others are its slots.</summary>
    public sealed record Input(int Index) : Instruction;

    /// <summary>Σ coefficient·Π factors. Guards come first among the factors.</summary>
    public sealed record Sum(ImmutableArray<(Ball Coefficient, ImmutableArray<int> Factors)> Terms) : Instruction;

    public sealed record Floor(int Argument) : Instruction;

    /// <summary>1 strictly between the ends and 0 strictly outside them.</summary>
    public sealed record Guard(int Argument, Ball? Low, Ball? High) : Instruction;

    /// <summary>An exponential, whose argument is never above the ceiling.</summary>
    public sealed record Exp(int Argument, int Ceiling) : Instruction;

    public sealed record Cos(int Argument, int QuarterTurns) : Instruction;

    public sealed record Erf(int Argument) : Instruction;

    public sealed record Root(int Argument) : Instruction;

    /// <summary>One over an argument that is at least <paramref name="Least"/> in size.</summary>
    public sealed record Reciprocal(int Argument, double Least) : Instruction;

    /// <summary>The logarithm of an argument that is never below <paramref name="Least"/>.</summary>
    public sealed record Log(int Argument, double Least) : Instruction;

    public sealed record Mean(Integrand Integrand, ImmutableArray<int> Arguments) : Instruction;
}
