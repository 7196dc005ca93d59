using Cvq.Core.Scalars.Integrals;

namespace Cvq.Core.Scalars.Enclosures.Quadrature;

/// <summary>A step in the real arithmetic that computes an integrand. It refers to earlier steps by their places.</summary>
internal abstract record Node
{
    /// <summary>An argument of the integrand: 0 is its variable, and the others are its slots.</summary>
    public sealed record Input(int Index) : Node;

    /// <summary>Σ coefficient·Π factors. Guards come first among the factors.</summary>
    public sealed record Sum(ImmutableArray<(Ball Coefficient, ImmutableArray<int> Factors)> Terms) : Node;

    public sealed record Floor(int Argument) : Node;

    /// <summary>1 strictly between the ends and 0 strictly outside them.</summary>
    public sealed record Guard(int Argument, Ball? Low, Ball? High) : Node;

    /// <summary>An exponential, whose argument is never above the ceiling.</summary>
    public sealed record Exp(int Argument, int Ceiling) : Node;

    public sealed record Cos(int Argument, int QuarterTurns) : Node;

    public sealed record Erf(int Argument) : Node;

    public sealed record Root(int Argument) : Node;

    /// <summary>One over an argument that is at least <paramref name="Least"/> in size.</summary>
    public sealed record Reciprocal(int Argument, double Least) : Node;

    /// <summary>The logarithm of an argument that is never below <paramref name="Least"/>.</summary>
    public sealed record Log(int Argument, double Least) : Node;

    public sealed record Mean(Integrand Integrand, ImmutableArray<int> Arguments) : Node;
}
