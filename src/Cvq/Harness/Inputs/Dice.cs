using Cvq.Simulation;

namespace Cvq.Harness.Inputs;

/// <summary>Seeded choices of inputs and parameter values.</summary>
internal sealed class Dice(long seed)
{
    private readonly Chance chance = new(seed);

    public double Uniform() => chance.Uniform();

    /// <summary>Both ends are included.</summary>
    public int Whole(int least, int most) => least + (int)(Uniform() * (most - least + 1));

    public T Among<T>(params IReadOnlyList<T> choices) => choices[Whole(0, choices.Count - 1)];

    /// <summary>A multiple of 1/16: short to print, and the same number as a double and as a real.</summary>
    public double Between(double least, double most) => Whole((int)(16 * least), (int)(16 * most)) / 16.0;

    public double Signed(double least, double most) => Among(1, -1) * Between(least, most);
}
