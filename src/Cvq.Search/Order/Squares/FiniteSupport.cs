using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order.Squares;

/// <summary>Operators that move only finitely many labels of a mode or a lattice: a matrix on those, and diagonal elsewhere.</summary>
internal static class FiniteSupport
{
    private const int MostLabels = 512;

    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        if (goal.Registers.Length > OperatorTerms.MostQubitsInOneMatrix
            || goal.Symbol.Terms.All(term => !term.Monomial.HasIndicator && term.Monomial.Exponent.IsZero))
        {
            return [];
        }

        var banded = goal.OnLadders(facts);
        var windows = banded.Coordinates()
            .Where(coordinate => coordinate is { Role: Role.Step, Register.IsFinite: false })
            .Select(step => Window(banded, step))
            .ToList();
        if (windows.Count == 0 || windows.Contains(null))
        {
            return [];
        }

        var finite = banded.Registers.Where(register => register.IsFinite).Select(Axis.Whole);
        var matrix = OperatorMatrix.Of(banded, finite.Concat(windows)!, facts);
        var inside = new GramForm([.. Enumerable.Range(0, matrix.Dimension).Select(matrix.Reader)], new(matrix.Entries));
        return [new([inside], Rewritten: banded)];
    }

    // The guard on the label names a term's row on a lattice, and the lower of its row and column on a mode.
    private static Axis? Window(Operator banded, Coordinate step)
    {
        var label = Coordinate.Label(step.Register);
        var labels = new SortedSet<int>();
        foreach (var monomial in banded.Symbol.Terms.Select(term => term.Monomial).Where(monomial => monomial.PowerOf(step) != 0))
        {
            var extent = monomial.Indicators.FirstOrDefault(guard => label.Equals(guard.Form.AsSymbol))?.Extent;
            if (extent is not { Low: { } low, High: { } high } || high - low > MostLabels || ((Scalar)low).AsInt32 is not { } first)
            {
                return null;
            }

            int reach = step.Register.Kind == RegisterKind.Mode ? Math.Abs(monomial.PowerOf(step)) : -monomial.PowerOf(step);
            labels.UnionWith(Enumerable.Range(first, (int)(high - low).Numerator + 1).SelectMany(k => new[] { k, k + reach }));
        }

        return labels.Count <= MostLabels ? new(step.Register, [.. labels]) : null;
    }
}
