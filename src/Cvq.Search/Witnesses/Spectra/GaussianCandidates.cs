using Cvq.Algebra.Numbers;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>Low states of a quadratic form: its Gaussian ground state, or coherent states far out if it has no floor.</summary>
internal static class GaussianCandidates
{
    private const double Noise = 1e-14;

    private static readonly double[] Distances = [1, 10, 100, 1e3, 1e4, 1e6, 1e8, 1e12, 1e16, 1e32, 1e64, 1e128];

    // Adding ε·ξ²/2 gives a ground state to a form that only approaches its floor under ever more squeezing.
    private static readonly double[] Stiffenings = [1e-2, 1e-4, 1e-6, 1e-9, 1e-12, 1e-15, 1e-24, 1e-48, 1e-96];

    public static IEnumerable<WitnessCandidate> Of(QuadraticEnergy form)
    {
        var spectrum = Symmetric.Spectrum(form.A);
        double lowest = spectrum.D[0, 0];
        return lowest < -Noise ? Distances.Select(distance => FarOut(form, spectrum.EigenVectors.Column(0), distance))
            : (lowest > Noise ? [0.0] : Stiffenings).SelectMany(stiffening => Ground(form, spectrum, stiffening));
    }

    private static WitnessCandidate FarOut(QuadraticEnergy form, Vector<double> direction, double distance)
    {
        var alpha = direction * (distance / direction[Lanczos.Leading([.. direction.Select(Math.Abs)])]);
        alpha = form.B.DotProduct(alpha) > Noise * distance ? -alpha : alpha;
        int scale = (int)Math.Round(Math.Log10(distance));
        Scalar Rounded(int index, int places) => Decimals.ToPlaces(alpha[index], places - scale);
        InputState State(int places) =>
            new([.. form.Modes.Select((mode, j) => Prepared.Coherent(mode, Rounded(2 * j, places), Rounded((2 * j) + 1, places)))]);
        return new(form.Mean(alpha * Math.Sqrt(2), Matrix<double>.Build.DenseDiagonal(alpha.Count, 0.5)), State);
    }

    // By Williamson's theorem the ground state has covariance ½·R⁻¹·|RΩR|·R⁻¹ for R = √A, and its centre is −A⁻¹b.
    private static IEnumerable<WitnessCandidate> Ground(QuadraticEnergy form, Evd<double> spectrum, double stiffening)
    {
        int size = form.B.Count;
        Effort.Spend(50 + ((long)size * size * size / 8));
        double Stiff(double value) => (value > Noise ? value : 0) + stiffening;
        var root = Symmetric.Apply(spectrum, value => Math.Sqrt(Stiff(value)));
        var inverse = Symmetric.Apply(spectrum, value => 1 / Math.Sqrt(Stiff(value)));
        var twisted = root * Matrix<double>.Build.Dense(size, size, (i, j) => (i ^ 1) == j ? j - i : 0) * root;
        var modulus = Symmetric.Apply(Symmetric.Spectrum(twisted.Transpose() * twisted), value => Math.Sqrt(Math.Abs(value)));
        var covariance = inverse * modulus * inverse / 2;
        var centre = -(inverse * (inverse * form.B));
        if (Circuit(form.Modes, covariance, centre) is { } rounded)
        {
            yield return new(form.Mean(centre, covariance), rounded);
        }
    }

    // A pure Gaussian state has Σqq = L·D·Lᵀ and p = V·q + noise. Squeezing gives D, Sum gates L, and Shear and CZ gates V.
    private static Func<int, InputState>? Circuit(IReadOnlyList<Register> modes, Matrix<double> covariance, Vector<double> centre)
    {
        int count = modes.Count;
        var positions = Matrix<double>.Build.Dense(count, count, (i, j) => covariance[2 * i, 2 * j]);
        var phases = positions.Solve(Matrix<double>.Build.Dense(count, count, (i, j) => covariance[2 * i, (2 * j) + 1]));
        var gates = new List<(InputGateKind Kind, int[] Modes, double Argument)>();
        double[] squeezing = new double[count];
        for (int j = 0; j < count; j++)
        {
            var column = positions.Column(j);
            squeezing[j] = -Math.Log(2 * column[j]) / 2;
            positions -= column.OuterProduct(column) * (1 / column[j]);
            gates.InsertRange(
                0, Enumerable.Range(j + 1, count - j - 1).Select(i => (InputGateKind.Sum, new[] { j, i }, column[i] / column[j])));
        }

        for (int j = 0; j < count; j++)
        {
            gates.Add((InputGateKind.Shear, [j], phases[j, j]));
            gates.AddRange(Enumerable.Range(0, j).Select(i => (InputGateKind.CZ, new[] { i, j }, phases[i, j])));
        }

        gates.AddRange(centre.Select((x, i) => (i % 2 == 0 ? InputGateKind.ShiftQ : InputGateKind.ShiftP, new[] { i / 2 }, x)));
        return !squeezing.Concat(gates.Select(gate => gate.Argument)).All(Approximation.IsFinite) ? null : places => new(
            [.. modes.Select((mode, j) => Prepared.Squeezed(mode, Decimals.ToPlaces(squeezing[j], places), 0))],
            [.. from gate in gates
                let argument = Decimals.ToPlaces(gate.Argument, places)
                where !argument.IsZero
                select new InputGate(gate.Kind, [.. gate.Modes.Select(j => modes[j])], [argument])]);
    }
}
