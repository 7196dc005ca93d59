namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>
/// The shapes of random programs. Each is small, and has a mean that the simulator can sum instead of sampling.
/// </summary>
internal static class Families
{
    public static IReadOnlyList<Func<Random, Specimen>> All { get; } =
        [.. StraightFamilies.All, .. LoopFamilies.All, .. GuardedFamilies.All, .. DeclaredFamilies.All];

    /// <summary>A program with a parameter. On every other turn it has a partial function.</summary>
    public static Specimen WithParameter(Random random, int turn) =>
        Draw(random, each => each.Parameters.Count > 0, turn % 2 == 0 ? GuardedFamilies.All : All);

    /// <summary>A program of one of the families, or of any, that suits.</summary>
    public static Specimen Draw(
        Random random, Func<Specimen, bool> suits, IReadOnlyList<Func<Random, Specimen>>? families = null)
    {
        while (true)
        {
            var specimen = random.Pick(families ?? All)(random);
            if (suits(specimen))
            {
                return specimen;
            }
        }
    }
}
