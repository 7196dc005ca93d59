using Cvq.Core.Order.Witnesses.Inputs;

namespace Cvq.Core.Order.Witnesses.Spectra;

/// <summary>A low state that was found in floating point.</summary>
/// <param name="Energy">The mean that it seems to give.</param>
/// <param name="Rounded">The state, with so many decimal places.</param>
internal sealed record Draft(double Energy, Func<int, InputState> Rounded)
{
    private const double Tolerance = 1e-9;

    /// <summary>A state found by exact means, for a violation that is too slight for any rounding.</summary>
    public Func<InputState?> Exact { get; init; } = () => null;

    /// <summary>The exact states that are worth checking, the shortest first.</summary>
    public IEnumerable<InputState> Proposals() => Energy > Tolerance ? [] : Decimals.Lengths
        .Select(Rounded)
        .Concat(new[] { Exact }.Select(search => search()).OfType<InputState>())
        .Distinct();
}
