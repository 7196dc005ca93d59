using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Cli.Blackbird.Values;
using Cvq.Syntax.Limits;

namespace Cvq.Cli.Blackbird.Gates;

/// <summary>A unitary as a phase on each mode, followed by beamsplitters on neighbouring modes.</summary>
internal sealed record Mesh(List<Angle> Phases, List<(int First, Angle Theta, Angle Phi)> Beamsplitters)
{
    /// <summary>For a matrix that is exactly unitary.</summary>
    public static Mesh Exact(Scalar[][] matrix) => new Exactly().Factor(matrix);

    /// <summary>For a nearly unitary matrix: the unitary factor of its QR decomposition, with rounded angles.</summary>
    public static Mesh Rounded(Complex[][] matrix) => new InDoubles().Factor(matrix);

    private abstract class Givens<T>
    {
        /// <summary>
        /// Clears each entry y under the diagonal against the x above it, by the inverse of the beamsplitter with tan θ = |y/x| and
        /// φ = arg(y/x). A triangular unitary is diagonal, so U is the product of those beamsplitters and the phases that are left.
        /// </summary>
        public Mesh Factor(T[][] matrix)
        {
            var rows = matrix.Select(row => row.ToArray()).ToArray();
            var beamsplitters = new List<(int, Angle, Angle)>();
            for (int column = 0; column < rows.Length; column++)
            {
                for (int upper = rows.Length - 2; upper >= column; upper--)
                {
                    var (x, y) = (rows[upper][column], rows[upper + 1][column]);
                    if (IsZero(y))
                    {
                        continue;
                    }

                    Effort.Spend(rows.Length);
                    var (size, phase) = (Length(x, y), Times(Unit(y), Conjugate(Unit(x))));
                    var (cos, sin) = (Over(Length(x), size), Over(Length(y), size));
                    var cross = Times(sin, phase);
                    (rows[upper], rows[upper + 1]) = (
                        [.. rows[upper].Zip(rows[upper + 1], (a, b) => Combine(cos, a, Conjugate(cross), b))],
                        [.. rows[upper].Zip(rows[upper + 1], (a, b) => Combine(cos, b, Negate(cross), a))]);
                    beamsplitters.Add((upper, AngleOf(cos, sin), AngleOf(phase)));
                }
            }

            beamsplitters.Reverse();
            return new([.. rows.Select((row, mode) => AngleOf(Unit(row[mode])))], beamsplitters);
        }

        protected abstract bool IsZero(T z);

        protected abstract T Conjugate(T z);

        protected abstract T Negate(T z);

        protected abstract T Times(T x, T y);

        protected abstract T Over(T z, T size);

        /// <summary>a·x + b·y</summary>
        protected abstract T Combine(T a, T x, T b, T y);

        protected abstract T Length(params T[] vector);

        /// <summary>z/|z|, and 1 for 0.</summary>
        protected abstract T Unit(T z);

        protected abstract Angle AngleOf(T cos, T sin);

        protected abstract Angle AngleOf(T unit);
    }

    private sealed class Exactly : Givens<Scalar>
    {
        protected override bool IsZero(Scalar z) =>
            z.Vanishes || (Enclosure.Of(z, 128).IsNonZero ? false : throw new UnsupportedException("an unknown sign"));

        protected override Scalar Conjugate(Scalar z) => z.Conjugate();

        protected override Scalar Negate(Scalar z) => -z;

        protected override Scalar Times(Scalar x, Scalar y) => x * y;

        protected override Scalar Over(Scalar z, Scalar size) => z / size;

        protected override Scalar Combine(Scalar a, Scalar x, Scalar b, Scalar y) => (a * x) + (b * y);

        protected override Scalar Length(params Scalar[] vector) => vector is [{ IsReal: true } real]
            ? Functions.Abs(real)
            : Root.Of(Scalar.Sum(vector.Select(z => z * z.Conjugate())));

        protected override Scalar Unit(Scalar z) => IsZero(z) ? Scalar.One : z / Length(z);

        protected override Angle AngleOf(Scalar cos, Scalar sin) => AngleOf(cos + (Scalar.I * sin));

        protected override Angle AngleOf(Scalar unit) => Angle.Of(Number.Of(unit.RealPart()).Re, Number.Of(unit.ImaginaryPart()).Re);
    }

    private sealed class InDoubles : Givens<Complex>
    {
        protected override bool IsZero(Complex z) => Length(z).Real < 1e-14;

        protected override Complex Conjugate(Complex z) => Complex.Conjugate(z);

        protected override Complex Negate(Complex z) => -z;

        protected override Complex Times(Complex x, Complex y) => x * y;

        protected override Complex Over(Complex z, Complex size) => z / size.Real;

        protected override Complex Combine(Complex a, Complex x, Complex b, Complex y) => (a * x) + (b * y);

        protected override Complex Length(params Complex[] vector) => Math.Sqrt(vector.Sum(z => (z * Conjugate(z)).Real));

        protected override Complex Unit(Complex z) => IsZero(z) ? 1 : Over(z, Length(z));

        protected override Angle AngleOf(Complex cos, Complex sin) => AngleOf(new Complex(cos.Real, sin.Real));

        protected override Angle AngleOf(Complex unit) => Angle.Near(unit);
    }
}
