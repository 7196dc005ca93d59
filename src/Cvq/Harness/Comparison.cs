using Cvq.Harness.Runs;
using Cvq.Harness.Statistics;

namespace Cvq.Harness;

/// <summary>
/// A claim on one input, put in the form E[burden] ≤ allowance with a burden that is never negative. For an upper bound the burden
/// is the postcondition and the cost; for a lower bound, how far the postcondition falls short of its ceiling. Every doubt
/// lightens it: numerical error is taken off, and what a run did not reach counts as 0.
/// </summary>
internal sealed class Comparison
{
    private const double Rounding = 1e-9;

    private readonly Contract contract;
    private readonly double ceiling;
    private readonly double unit;
    private readonly double lostOnInput;

    public Comparison(Contract contract, Simulator input, IReadOnlyDictionary<string, object> names)
    {
        this.contract = contract;
        Pre = input.Expect(contract.Pre, names);
        ceiling = contract.BoundsFromBelow ? Ceiling.Of(contract.Post, input, names) : 0;
        unit = 1 + Size(input.Expect(contract.Post, names));
        lostOnInput = input.LostProbability;
    }

    /// <summary>The mean of the precondition on the input.</summary>
    public double Pre { get; }

    /// <summary>Whether a burden is defined. Without a ceiling, only a sum over all the branches can be judged.</summary>
    public bool HasBurden => double.IsFinite(ceiling);

    public double Allowance => (contract.BoundsFromBelow ? ceiling - Pre : Pre) + Error(Pre, lostOnInput);

    /// <summary>The steps after which a run's cost alone is many times the allowance.</summary>
    public long Patience => contract.Cost > 0 ? (long)Math.Min(50 * Pre / contract.Cost, Pacing.LongLimit) : 0;

    /// <summary>What a run adds to the side that is compared with the precondition, as far as the run shows it.</summary>
    public double Value(Shot shot) =>
        shot.Ending == Ending.Aborted && contract.Cost > 0 ? double.PositiveInfinity : shot.Post + (contract.Cost * shot.Steps);

    public double Burden(Shot shot)
    {
        double value = Value(shot);
        double shortfall = shot.Ending == Ending.Unfinished ? 0 : ceiling - value;
        double excess = contract.BoundsFromBelow ? shortfall : value;
        return Math.Max(0, excess - Error(value, shot.Lost));
    }

    /// <summary>Dropping a probability ε moves the state by √ε, and a mean by about that much of its scale.</summary>
    public double Error(double value, double lost) => (Rounding + (4 * Math.Sqrt(lost))) * (unit + Size(value));

    private static double Size(double value) => double.IsFinite(value) ? Math.Abs(value) : 0;
}
