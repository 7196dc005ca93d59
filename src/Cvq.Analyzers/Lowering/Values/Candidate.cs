using Cvq.Syntax.Numbers;

namespace Cvq.Analyzers.Lowering.Values;

/// <summary>A constant that a value may be: its only one, or one of a few among which outcomes and parameters choose.</summary>
/// <param name="Exact">The real number, when it is known to be a fraction.</param>
/// <param name="Compiled">What the compiled method has in its place.</param>
internal readonly record struct Candidate(Rational? Exact, Doubles Compiled)
{
    /// <summary>Past this many, a value counts as any other function of outcomes.</summary>
    public const int Most = 64;

    /// <summary>Holds both numbers.</summary>
    public Doubles Reach => Exact is { } exact ? Compiled.Hull(Doubles.Just(exact.ToDouble())) : Compiled;

    public static Candidate Of(Rational literal) => new(literal, Doubles.Nearest(literal));
}
