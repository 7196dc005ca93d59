using Cvq.Algebra.Signs;
using Cvq.Kernel.Signs;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Kernel.Signs;

/// <summary>Reads "value >= 0" or "value > 0", and after it any "if condition; condition".</summary>
internal static class Goals
{
    public static SignQuestion Ask(string text) => new(Parse(text));

    public static Goal Parse(string text)
    {
        string[] parts = text.Split(" if ");
        var region = parts.Length > 1 ? Given(parts[1]).Regions.Single() : Region.Everywhere;
        bool isStrict = parts[0].EndsWith(" > 0", StringComparison.Ordinal);
        return new(region, Value(parts[0][..^(isStrict ? " > 0" : " >= 0").Length]), isStrict);
    }
}
