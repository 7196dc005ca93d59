using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Witnesses.Families;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>A low state that was found in floating point.</summary>
/// <param name="Energy">The mean that it seems to give.</param>
/// <param name="Rounded">The state, with so many decimal places.</param>
internal sealed record WitnessCandidate(double Energy, Func<int, InputState> Rounded)
{
    private const double Tolerance = 1e-9;

    /// <summary>A state whose mean is below a level, found exactly. It serves where no rounding is fine enough.</summary>
    public Func<Scalar, InputState?> Below { get; init; } = _ => null;

    /// <summary>The exact states that are worth checking, the shortest first.</summary>
    public IEnumerable<InputState> Proposals() => Energy > Tolerance ? [] : Decimals.Lengths
        .Select(Rounded)
        .Concat(new[] { Scalar.Zero }.Select(Below).OfType<InputState>())
        .Distinct();
}
