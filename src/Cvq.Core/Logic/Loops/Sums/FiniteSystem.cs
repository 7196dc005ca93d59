using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Operators;
using Cvq.Core.Scalars;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// 1 − T as a sparse matrix, on the terms that T(b) leads to. They are products of Pauli letters, shifts and matrix units
/// of finitely many labels, so all are bounded. Registers that the loop leaves alone ride along in the coefficients.
/// </summary>
internal sealed class FiniteSystem
{
    private const int MostTerms = 10_000;

    private readonly List<List<(int Index, Scalar Value)>> rows = [];
    private readonly Dictionary<Scalar, Operator> images = [];
    private readonly List<Register> confined;
    private List<int>? order;

    private FiniteSystem(Series series)
    {
        Series = series;
        Basis = new(series.Registers, monomial => monomial.Split(series.Moves));

        // |T(X)| ≤ ‖X‖·T(1), so no term strays from the labels that T(1) covers.
        var staying = Basis.TakeApart(series.Next(Operator.Identity).Symbol);
        confined = [.. series.Registers.Where(register =>
            register.IsFinite || staying.Terms.All(term => TermBasis.Pins(term.Monomial, Coordinate.Label(register))))];
    }

    public Series Series { get; }

    public TermBasis Basis { get; }

    /// <summary>(1 − T) of each term of the basis.</summary>
    public IReadOnlyList<List<(int Index, Scalar Value)>> Rows => rows;

    /// <summary>All the terms, in a good order for elimination.</summary>
    public List<int> Order => order ??= [.. MinimumDegree.Order([.. rows.Select(row => row.Select(element => element.Index))])
        .Union(Enumerable.Range(0, rows.Count))];

    /// <exception cref="UnsupportedException">The terms are not of that kind, or are too many.</exception>
    public static FiniteSystem Of(Series series) => new(series);

    /// <summary>The vector of T(x). The matrix grows until it holds all that this leads to.</summary>
    public List<(int Index, Scalar Value)> Image(Operator x)
    {
        var image = Basis.VectorOf(Series.Next(x));
        while (rows.Count < Basis.Terms.Count)
        {
            var term = new Operator(Basis.Terms[rows.Count]);
            if (Basis.Terms.Count > MostTerms || !IsFinite(term))
            {
                throw new UnsupportedException("the loop does not keep to finitely many states");
            }

            rows.Add(Basis.VectorOf(term - Next(term)));
            order = null;
        }

        return image;
    }

    // T(x†) = T(x)†, which spares half of the terms their round.
    private Operator Next(Operator term) => images.TryGetValue(Basis.TakeApart(term.Adjoint().Symbol), out var mirrored)
        ? mirrored.Adjoint()
        : images[term.Symbol] = Series.Next(term);

    private bool IsFinite(Operator term) => term.Symbol.Symbols.All(symbol => symbol is Coordinate { Register: var register }
        && confined.Contains(register)
        && (register.IsFinite || TermBasis.Pins(term.Symbol.Terms[0].Monomial, Coordinate.Label(register))));
}
