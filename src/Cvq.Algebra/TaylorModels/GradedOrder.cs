namespace Cvq.Algebra.TaylorModels;

/// <summary>
/// The monomials in so many variables, by rising degree. Π tᵢ^eᵢ has the code Σ eᵢ·(Order + 1)^i whatever the number of
/// variables, so the code of a product of degree at most <see cref="Order"/> is the sum of its factors' codes.
/// </summary>
internal sealed class GradedOrder
{
    public const int Order = 12;
    public const int MostVariables = 3;

    private const int Radix = Order + 1;

    private static readonly int[] Units = [1, Radix, Radix * Radix, Radix * Radix * Radix];
    private static readonly int[] Degrees =
        [.. Enumerable.Range(0, Units[MostVariables]).Select(code => Units.Sum(unit => code / unit % Radix))];

    private static readonly GradedOrder[] All = [.. Enumerable.Range(0, MostVariables + 1).Select(variables => new GradedOrder(variables))];

    private readonly int[] counts;

    private GradedOrder(int variables)
    {
        Variables = variables;
        Codes = [.. Enumerable.Range(0, Units[variables]).Where(code => Degrees[code] <= Order).OrderBy(DegreeOf)];
        counts = [.. Enumerable.Range(0, Radix).Select(degree => Codes.Count(code => Degrees[code] <= degree))];
        Places = [.. Enumerable.Range(0, Units[variables]).Select(code => Array.IndexOf(Codes, code))];
    }

    public int Variables { get; }

    /// <summary>The code at each place.</summary>
    public int[] Codes { get; }

    /// <summary>The place of each code.</summary>
    public int[] Places { get; }

    public static GradedOrder Of(int variables) => All[variables];

    /// <summary>The code of one variable.</summary>
    public static int Unit(int variable) => Units[variable];

    /// <summary>The code of the product of the variables whose bits are set.</summary>
    public static int ProductOf(int set) => (set & 1) + ((set >> 1 & 1) * Units[1]) + ((set >> 2) * Units[2]);

    public static int DegreeOf(int code) => Degrees[code];

    public int CountUpTo(int degree) => counts[degree];
}
