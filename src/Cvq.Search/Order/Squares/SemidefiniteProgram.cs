using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Search.Terms;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Search.Order.Squares;

/// <summary>
/// Sums of Hermitian squares in the Weyl algebra, with Pauli letters, and with parameters as commuting variables. A Gram
/// matrix is found in floating point and rounded. When every solution is singular, as for a tight claim, its range is
/// rounded instead and the search starts again within it.
/// </summary>
internal static class SemidefiniteProgram
{
    private const int MostCandidates = 100;
    private const int MostVectors = 32;
    private const int MostReductions = 3;
    private const double Noise = 1e-9;
    private const double Negligible = 1e-3;
    private const double Gap = 50;

    private static readonly ImmutableArray<double> Tolerances = [1e-2, 1e-4, 1e-6, 1e-9];

    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        var support = goal.Symbol.Collect(_ => true).Select(term => term.Part).ToList();
        static bool IsVariable(Symbol symbol) => symbol is not Coordinate { Role: Role.Label or Role.Step };
        bool isPolynomial = support.TrueForAll(part => part.IsProductOf(IsVariable));
        bool isQuadratic = support.TrueForAll(part => part.Degree() <= 2 && part.Coordinates().All(OperatorTerms.IsQuadrature));
        return isPolynomial && !isQuadratic && goal.Modes().Any() && Basis(goal, support) is { Count: <= MostVectors } vectors
            ? Within(vectors, goal, MostReductions)
            : [];
    }

    private static IEnumerable<SumOfSquares> Within(List<Operator> vectors, Operator goal, int reductions)
    {
        int size = vectors.Count;
        if (GramEquations.Of(goal, vectors) is not { } equations || InteriorPoint.Solve(size, equations.InFloats()) is not { } gram)
        {
            return [];
        }

        var (values, directions) = Floats.Eigen(gram);
        double scale = values[size - 1];
        var exact =
            from tolerance in Tolerances
            let rounded = equations.Round(gram, tolerance * Math.Min(scale, 1))
            where Floats.LeastEigenvalue(size, [.. rounded.Entries], Approximation.Of) > -1e-13 * scale
            select new SumOfSquares([new GramForm(vectors, rounded)]);

        // Eigenvalues that should be 0 come out at many scales, and the range is about as wrong as the root of the largest.
        var reduced =
            from nullity in Enumerable.Range(1, reductions > 0 ? size - 1 : 0).Reverse()
            let error = Math.Max(values[nullity - 1] / scale, Noise)
            where error < Negligible && values[nullity] / scale > Gap * error
            let range = directions.SubMatrix(0, size, nullity, size - nullity).ConjugateTranspose()
            from proposal in Within(Span(vectors, range, 4 * Math.Sqrt(error)), goal, reductions - 1)
            select proposal;
        return exact.Concat(reduced);
    }

    // The monomials of at most half the degree, less those whose square nothing could cancel, times the Pauli strings.
    private static List<Operator>? Basis(Operator goal, List<Monomial> support)
    {
        static bool IsLetter(Atom atom) => atom is Coordinate { IsPauli: true };
        var parts = new HashSet<Monomial>(support.Select(part => part.Without(IsLetter)));
        int degree = parts.Max(part => part.Degree()) / 2;
        List<Scalar> monomials = [Scalar.One];
        foreach (var variable in goal.Symbol.Symbols.Where(symbol => !IsLetter(symbol)).TakeWhile(_ => monomials.Count <= MostCandidates))
        {
            monomials =
            [
                .. from monomial in monomials
                   let highest = Math.Min(goal.Symbol.DegreeIn(variable) / 2, degree - monomial.Terms[0].Monomial.Degree())
                   from power in Enumerable.Range(0, 1 + highest)
                   select monomial * ((Scalar)variable).Pow(power),
            ];
        }

        if (monomials.Count > MostCandidates)
        {
            return null;
        }

        var products = (
            from j in Enumerable.Range(0, monomials.Count)
            from x in monomials.Take(j)
            from term in (new Operator(x) * new Operator(monomials[j])).Symbol.Terms
            select (Part: (Scalar)term.Monomial, X: x, Y: monomials[j])).ToLookup(product => product.Part);
        var kept = new HashSet<Scalar>(monomials);
        bool IsNeedless(Scalar x) => !x.IsOne && !parts.Contains((x * x).Terms[0].Monomial)
            && !products[x * x].Any(product => kept.Contains(product.X) && kept.Contains(product.Y))
            && !kept.Any(y => y != x && (new Operator(y) * new Operator(y)).Symbol.Terms.Any(term => (Scalar)term.Monomial == x * x));
        while (monomials.Find(IsNeedless) is { } needless)
        {
            kept.Remove(needless);
            monomials.Remove(needless);
        }

        var qubits = goal.Coordinates().Where(IsLetter).GroupBy(letter => letter.Register);
        foreach (var letters in qubits.TakeWhile(_ => monomials.Count <= MostVectors))
        {
            IEnumerable<Role> roles = letters.Count() == 1 ? [letters.First().Role] : [Role.X, Role.Y, Role.Z];
            var withLetter = from role in roles from monomial in monomials select monomial * Coordinate.Pauli(letters.Key, role);
            monomials = [.. monomials, .. withLetter];
        }

        return monomials.ConvertAll(monomial => new Operator(monomial));
    }

    // A subspace has one reduced echelon form on given columns, and that has simple entries if any of its bases has.
    private static List<Operator> Span(List<Operator> vectors, Matrix<Complex> rows, double tolerance)
    {
        for (int k = 0; k < rows.RowCount; k++)
        {
            int column = Enumerable.Range(0, rows.ColumnCount).OrderByDescending(j => rows[k, j].Magnitude).First();
            var unit = rows.Row(k) / rows[k, column];
            rows -= rows.Column(column).OuterProduct(unit);
            rows.SetRow(k, unit);
        }

        Scalar Exact(Complex x) =>
            new ComplexRational(Rationalisation.Simplest(x.Real, tolerance), Rationalisation.Simplest(x.Imaginary, tolerance));
        return [.. rows.EnumerateRows().Select(row => Operator.Sum(vectors.Select((vector, j) => Exact(row[j]) * vector)))];
    }
}
