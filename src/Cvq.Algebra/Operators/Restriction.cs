using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Operators;

/// <summary>What one argument of a state or an operation must satisfy.</summary>
/// <param name="Argument">Its index among the arguments that are not registers.</param>
/// <param name="Name">Its name.</param>
/// <param name="Condition">1 where it is allowed.</param>
/// <param name="Requirement">The condition for the user, with {0} where the argument goes: "{0} &gt; 0".</param>
public sealed record Restriction(int Argument, string Name, Scalar Condition, string Requirement)
{
    public static Restriction Positive(int argument, string name, Scalar value) =>
        new(argument, name, Scalars.Condition.Positive(value), "{0} > 0");

    public static Restriction NonNegative(int argument, string name, Scalar value) =>
        new(argument, name, Scalars.Condition.NonNegative(value), "{0} >= 0");

    public static Restriction AtMost(int argument, string name, Scalar value, int highest) =>
        new(argument, name, Scalars.Condition.NonNegative(highest - value), FormattableString.Invariant($"{{0}} <= {highest}"));

    public static Restriction Whole(int argument, string name, Scalar value) =>
        new(argument, name, Scalars.Condition.Zero(value - Floor.Of(value)), "{0} == floor({0})");
}
