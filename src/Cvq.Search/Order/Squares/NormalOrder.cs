using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order.Squares;

/// <summary>
/// A polynomial in normal order, Σ c_αβ·a†^α·a^β, is already a Gram form of its coefficients. That settles n² ≥ n and its
/// images under passive optics, for all angles at once.
/// </summary>
internal static class NormalOrder
{
    private const int MostRegisters = 32;

    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        var modes = goal.Modes().ToList();
        var infinite = goal.Symbol.Collect(symbol => symbol is Coordinate { Register.IsFinite: false });
        if (modes.Count == 0 || goal.Registers.Length > MostRegisters
            || !infinite.All(term => term.Part.IsProductOf(OperatorTerms.IsQuadrature)))
        {
            return [];
        }

        var bras = modes.ConvertAll(mode => new Symbol($"#bra({mode})"));
        var kets = modes.ConvertAll(mode => new Symbol($"#ket({mode})"));
        var normal = goal.Symbol;
        for (int j = 0; j < modes.Count; j++)
        {
            normal = NormalSymbol.OfPhaseSpace(normal, modes[j], facts).At(bras[j], kets[j]);
        }

        var matrix = OperatorMatrix.Of(new(normal));
        var places = new Dictionary<Scalar, int>();
        var vectors = new List<Operator>();
        int IndexOf(Monomial part, List<Symbol> letters, int state)
        {
            // Powers of annihilators commute, so their symbols multiply.
            var vector = matrix.Reader(state).Symbol
                * Scalar.Product(modes.Select((mode, j) => Operator.Annihilation(mode).Symbol.Pow(part.PowerOf(letters[j]))));
            if (!places.TryGetValue(vector, out int place))
            {
                places[vector] = place = vectors.Count;
                vectors.Add(new(vector));
            }

            return place;
        }

        var gram = new SparseMatrix(
            from entry in matrix.Entries
            from term in entry.Value.Collect(symbol => bras.Contains(symbol) || kets.Contains(symbol))
            select new Entry(IndexOf(term.Part, bras, entry.Row), IndexOf(term.Part, kets, entry.Column), term.Coefficient));
        return [new([new GramForm(vectors, gram)])];
    }
}
