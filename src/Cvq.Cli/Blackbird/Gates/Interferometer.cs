using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Syntax.Limits;

namespace Cvq.Cli.Blackbird.Gates;

/// <summary>
/// <c>Interferometer(U)</c> takes a_j to Σ U_jk·a_k. A matrix of rounded decimals is not unitary, and so is no operation at all.
/// It stands for a mesh with definite angles, and the user is told so: verdicts are theorems about that mesh.
/// </summary>
internal static class Interferometer
{
    private const double DefaultTolerance = 1e-6;
    private const double LargestTolerance = 1e-2;
    private const int StepsForExactMesh = 2_000_000;

    public static void Write(Call call)
    {
        var matrix = Read(call);
        var mesh = Effort.Attempt(Share.Fixed(StepsForExactMesh), () => IsUnitary(matrix) ? Mesh.Exact(matrix) : null).Value
            ?? Round(call, matrix);
        var modes = call.Wires(matrix.Length).ConvertAll(Listing.Mode);
        foreach (var (mode, phase) in modes.Zip(mesh.Phases))
        {
            call.Listing.RotateUnlessZero(mode, phase);
        }

        foreach (var (first, theta, phi) in mesh.Beamsplitters)
        {
            call.Listing.Mix(modes[first], modes[first + 1], theta, phi);
        }
    }

    private static Scalar[][] Read(Call call)
    {
        var matrix = call.Get("U") as Matrix ?? throw call.Get("U").Misfit(call.Role("U"), "an array");
        int size = call.Modes.Count;
        if (matrix.Rows != size || matrix.Columns != size)
        {
            throw new RefusalException($"Interferometer is given {size} modes, but a matrix of {matrix.Rows} by {matrix.Columns}.");
        }

        return [.. matrix.Entries.Select(Constant).Chunk(size)];
    }

    private static Scalar Constant(Value entry) => entry.AsNumber("Each entry of the matrix") is { Re.Exact: { } re, Im.Exact: { } im }
        ? re + (Scalar.I * im)
        : throw new RefusalException("The matrix of Interferometer must hold constants. Write it out as BSgate and Rgate.");

    private static bool IsUnitary(Scalar[][] rows)
    {
        var gaps =
            from j in Enumerable.Range(0, rows.Length)
            from k in Enumerable.Range(0, j + 1)
            select Scalar.Sum(rows[j].Zip(rows[k], (x, y) => x * y.Conjugate())) - (j == k ? 1 : 0);
        return gaps.All(gap => gap.Vanishes);
    }

    /// <summary>With U = QR and E = U†U − 1 small, ‖U − Q‖ = ‖R − 1‖ is at most about ‖E‖/√2, in the Frobenius norm.</summary>
    private static Mesh Round(Call call, Scalar[][] matrix)
    {
        int size = matrix.Length;
        Effort.Spend((long)size * size * size / 10);
        var rows = matrix.Select(row => row.Select(Angle.Approximate).ToArray()).ToArray();
        var squares = (from j in Enumerable.Range(0, size)
                       from k in Enumerable.Range(0, size)
                       let gap = rows.Aggregate(j == k ? -Complex.One : 0, (sum, row) => sum + (Complex.Conjugate(row[j]) * row[k]))
                       select (gap * Complex.Conjugate(gap)).Real).ToList();
        double worst = squares.Exists(double.IsNaN) ? double.PositiveInfinity : Math.Sqrt(squares.Max());
        double tolerance = !call.Has("tol") ? DefaultTolerance : call.Real("tol").Fraction?.ToDouble() ?? DefaultTolerance;
        if (worst > Math.Min(tolerance, LargestTolerance))
        {
            throw new RefusalException($"The matrix of Interferometer is not unitary: an entry of U†U is off by {worst:G2}. "
                + (worst > LargestTolerance ? "Check its entries." : $"Give more digits, or allow for that with tol={LargestTolerance}."));
        }

        var mesh = Mesh.Rounded(rows);
        double distance = Math.Sqrt(squares.Sum()) + (((3 * mesh.Beamsplitters.Count) + 1) * Angle.Rounding);
        call.Listing.Note("The matrix of this Interferometer is read as rounded. What is proved is the mesh of Rotate and Beamsplitter "
            + $"that 'cvq import' prints for it, whose entries are within about {distance:0.0e0} of those written.");
        return mesh;
    }
}
