using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>Value &gt; 0 if strict, and Value ≥ 0 otherwise.</summary>
public readonly record struct Inequality(Scalar Value, bool IsStrict)
{
    public Extent Allowed => new(0, !IsStrict, null, false);

    public static Inequality Positive(Scalar x) => new(x, IsStrict: true);

    /// <summary>One inequality for each finite end.</summary>
    public static IEnumerable<Inequality> Within(Scalar x, Extent extent)
    {
        if (extent.Low is { } low)
        {
            yield return new(x - low, !extent.HasLow);
        }

        if (extent.High is { } high)
        {
            yield return new(high - x, !extent.HasHigh);
        }
    }
}
