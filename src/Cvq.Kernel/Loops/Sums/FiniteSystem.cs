using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;
using SparseVector = Cvq.Syntax.Collections.ValueList<(int Index, Cvq.Algebra.Scalars.Scalar Value)>;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// A theorem: finitely many terms span T(b), T(1) and all that those lead to, and 1 − T has a certain sparse matrix on them. They are
/// products of Pauli letters, shifts and matrix units of finitely many labels, so all are bounded. Registers that the loop leaves
/// alone ride along in the coefficients.
/// </summary>
public sealed class FiniteSystem : Theorem
{
    private const int MostTerms = 10_000;

    private readonly TermBasis basis;

    private FiniteSystem(
        Inference inference, Series series, TermBasis basis, SparseVector second, SparseVector staying, List<SparseVector> rows)
        : base(inference) => (Series, this.basis, Second, Staying, Rows) = (series, basis, second, staying, [.. rows]);

    public Series Series { get; }

    /// <summary>(1 − T) of each term of the basis.</summary>
    public ValueList<SparseVector> Rows { get; }

    /// <summary>T(b).</summary>
    public SparseVector Second { get; }

    /// <summary>T(1).</summary>
    public SparseVector Staying { get; }

    internal IReadOnlyList<Scalar> Terms => basis.Terms;

    /// <summary>Null if the terms are not of that kind, or are too many.</summary>
    public static FiniteSystem? Of(Series series)
    {
        using var inference = new Inference(Rule.FiniteSystem);
        var basis = new TermBasis(series.Registers, monomial => monomial.Split(series.Moves));
        var (rows, images, survival) = (new List<SparseVector>(), new Dictionary<Scalar, Operator>(), series.Next(Operator.Identity));

        // |T(X)| ≤ ‖X‖·T(1), so no term strays from the labels that T(1) covers.
        var covered = basis.TakeApart(survival.Symbol).Terms;
        var confined = series.Registers
            .Where(register => register.IsFinite || covered.All(term => TermBasis.Pins(term.Monomial, Coordinate.Label(register))))
            .ToList();

        // T(x†) = T(x)†, which spares half of the terms their round.
        Operator Next(Operator term) => images.TryGetValue(basis.TakeApart(term.Adjoint().Symbol), out var mirrored)
            ? mirrored.Adjoint()
            : images[term.Symbol] = series.Next(term);

        // The matrix grows until it holds all that a vector leads to.
        SparseVector? Close(Operator x)
        {
            SparseVector vector = [.. basis.VectorOf(x)];
            while (rows.Count < basis.Terms.Count)
            {
                var term = new Operator(basis.Terms[rows.Count]);
                if (basis.Terms.Count > MostTerms || !IsFinite(term, confined))
                {
                    return null;
                }

                rows.Add([.. basis.VectorOf(term - Next(term))]);
            }

            return vector;
        }

        return series.Source.Infinite.IsZero && Close(series.Next(series.First)) is { } second && Close(survival) is { } staying
            ? new(inference, series, basis, second, staying, rows)
            : null;
    }

    internal Operator OperatorOf(IEnumerable<(int Index, Scalar Value)> vector) => basis.OperatorOf(vector);

    private static bool IsFinite(Operator term, List<Register> confined) => term.Symbol.Symbols.All(symbol =>
        symbol is Coordinate { Register: var register } && confined.Contains(register)
        && (register.IsFinite || TermBasis.Pins(term.Symbol.Terms[0].Monomial, Coordinate.Label(register))));
}
