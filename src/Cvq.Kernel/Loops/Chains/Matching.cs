using Cvq.Algebra.Scalars;
using Cvq.Kernel.Circuits;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>The linear equations that join lanes: as many as the unknowns, with one solution for each value of the parameters.</summary>
internal sealed class Matching
{
    private readonly HashSet<Symbol> unknowns = [];
    private readonly List<Scalar> equations = [];
    private readonly Dictionary<Symbol, Scalar> deferred = [];

    public Scalar NewUnknown()
    {
        var unknown = new Symbol(FormattableString.Invariant($"#amplitude{unknowns.Count}"));
        unknowns.Add(unknown);
        return unknown;
    }

    /// <summary>A name for a long length until the solution is known, since zⁿ written out may be huge and then have no weight.</summary>
    public Scalar Defer(Scalar length)
    {
        var name = new Symbol(FormattableString.Invariant($"#length{deferred.Count}"), isInteger: true);
        deferred.Add(name, length);
        return name;
    }

    public void Equate(Scalar left, Scalar right) => equations.Add(left - right);

    /// <summary>Elimination. A pivot is shown not to be 0, or is alone in its row or column and so divides the determinant.</summary>
    public IReadOnlyDictionary<Symbol, Scalar> Solve(Regime regime)
    {
        var rows = equations.ConvertAll(Tidy);
        var solved = new Stack<(Symbol Unknown, Scalar Value)>();
        while (rows.Count > 0)
        {
            var entries = rows.SelectMany((row, j) => row.Symbols.Where(unknowns.Contains)
                .Select(unknown => (Row: j, Unknown: unknown, Weight: row.CoefficientOf(unknown, 1)))).ToList();
            Effort.Spend(entries.Count);
            var (inRow, inColumn) = (entries.ToLookup(entry => entry.Row), entries.ToLookup(entry => entry.Unknown));
            int Fill(int row, Symbol unknown) => (inRow[row].Count() - 1) * (inColumn[unknown].Count() - 1);
            var (chosen, pivot, weight) = entries
                .OrderBy(entry => (entry.Weight.AsNumber is null, entry.Weight.Terms.Length, Fill(entry.Row, entry.Unknown)))
                .FirstOrDefault(entry =>
                    Fill(entry.Row, entry.Unknown) == 0 || regime.Facts.ProvesNonZero(entry.Weight.Substitute(deferred)));
            var value = pivot is null
                ? throw new UnsupportedException("the boundary conditions of the walk are not shown to fix its solution")
                : Tidy(rows[chosen].CoefficientOf(pivot, 0) / -weight);
            solved.Push((pivot, value));
            rows = [.. rows.Where((_, j) => j != chosen).Select(row => row.Mentions(pivot) ? Tidy(row.Substitute(pivot, value)) : row)];
        }

        var values = new Dictionary<Symbol, Scalar>();
        foreach (var (unknown, value) in solved)
        {
            values[unknown] = Tidy(value.Substitute(values));
        }

        var solution = values.ToDictionary(pair => pair.Key, pair => pair.Value.Substitute(deferred));
        static IEnumerable<Reciprocal> Divisors(IEnumerable<Scalar> all) => all.SelectMany(x => x.Atoms).OfType<Reciprocal>();
        regime.Determinants.AddRange(Divisors(solution.Values).Except(Divisors(equations)));
        return solution;
    }

    private Scalar Tidy(Scalar row) => Scalar.Sum(row.Collect(unknowns.Contains)
        .Where(term => !term.Coefficient.Vanishes)
        .Select(term => term.Part * Fraction.Reduce(term.Coefficient)));
}
