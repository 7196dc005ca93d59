namespace Cvq.Core.Scalars.Signs;

/// <summary>What is known of the symbols. An answer of true is a theorem for all values that meet it.</summary>
public sealed record Facts(Scalar Known)
{
    public static Facts None { get; } = new(Scalar.One);

    public bool IsContradictory => Known.IsZero;

    public Facts And(Scalar condition) => new(Known * condition);

    public bool Proves(Scalar condition) => (Known * Condition.Not(condition)).IsZero;

    public bool ProvesNonNegative(Scalar x) => Proves(Condition.NonNegative(x));

    public bool ProvesPositive(Scalar x) => Proves(Condition.Positive(x));

    public bool ProvesNonZero(Scalar x) => Proves(Condition.NonZero(x));

    public bool ProvesZero(Scalar x) => (Known * x).Vanishes;
}
