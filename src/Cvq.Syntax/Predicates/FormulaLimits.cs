using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Predicates;

/// <summary>How large a formula may be. Each is checked before the work that it bounds.</summary>
public static class FormulaLimits
{
    public const int Length = 100_000;

    public const int Nesting = 200;

    /// <summary>The degree in one register.</summary>
    public const int Degree = 64;

    /// <summary>The digits of a constant, powers included.</summary>
    public const int Digits = 100_000;

    /// <summary>The terms that all the <c>sum</c>s of a formula stand for.</summary>
    public const int Summands = 100_000;

    public static LimitException TooLong() => new(
        "the limit of 100,000 characters in a predicate", "Write repeated terms with sum(j, first, last, term)");

    public static LimitException TooDeep() => new(
        "the limit of 200 on a predicate's nesting", "Write it with fewer levels of parentheses, signs and powers");

    public static LimitException DegreeTooHigh() => new(
        "the limit of 64 on a predicate's degree in one register", "State the claim for a lower moment");

    public static LimitException TooManyDigits() => new(
        "the limit of 100,000 digits in a constant, powers included", "Use a smaller constant, or a parameter in its place");

    public static LimitException TooManySummands() => new(
        "the limit of 100,000 terms in a predicate's sums", "Shorten the range, or write the sum in closed form");
}
