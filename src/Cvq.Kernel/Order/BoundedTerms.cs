using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Order;

/// <summary>The terms of a symbol that stand for bounded operators by their form.</summary>
internal static class BoundedTerms
{
    /// <summary>Whether a term is bounded for each parameter value.</summary>
    public static bool Includes(Monomial term, Facts facts)
    {
        var (part, rest) = term.Split(IsInfinite);
        var variables = part.Symbols.Where(IsInfinite).Cast<Coordinate>().ToList();
        var quadratures = variables.Where(variable => variable.IsQuadrature).ToList();
        var labels = variables.Except(quadratures).Select(variable => Coordinate.Label(variable.Register)).Distinct().ToList();
        var growth = part.Exponent.RealPart();
        var smooth = part.Without(atom => atom is Indicator);

        bool IsTame(Coordinate x) => !growth.Mentions(x) && smooth.Factors.Where(factor => factor.Atom.Mentions(x)).All(IsRealErf);
        bool IsConfined(Coordinate x) => smooth.IsEntireIn(x)
            && part.Indicators.Any(guard => x.Equals(guard.Form.AsSymbol) && guard.Extent is { Low: not null, High: not null });
        bool Decays(Coordinate n) => n.Register.Kind == RegisterKind.Mode && smooth.IsEntireIn(n) && growth.DegreeIn(n) == 1
            && IsNegativeRate(growth.CoefficientOf(n, 1), rest, facts);

        // A mode's step grows as a power of its label does.
        if (!labels.All(n => (IsTame(n) && !variables.Contains(Coordinate.Step(n.Register))) || IsConfined(n) || Decays(n)))
        {
            return false;
        }

        // Commuting quadratures, such as that of a plane wave, give a multiplication operator. A Gaussian gives a compact one.
        return (Quadratures.Commute([part], [part]) && quadratures.All(x => IsTame(x) || IsConfined(x)))
            || (labels.Count == 0 && quadratures.All(part.IsEntireIn) && IsNegativeDefinite(growth, quadratures, facts));
    }

    // Qubits, qudits and a lattice's shifts never make a term unbounded.
    private static bool IsInfinite(Symbol symbol) =>
        symbol is Coordinate { Register.IsFinite: false } and not Coordinate { Role: Role.Step, Register.Kind: RegisterKind.Lattice };

    private static bool IsRealErf(Factor factor) => factor is (Erf, > 0) && factor.Atom.Arguments[0].IsReal;

    // Where a guard among the term's other factors fails, the term is 0.
    private static bool IsNegativeRate(Scalar rate, Monomial others, Facts facts) => !rate.Symbols.Any(IsInfinite)
        && facts.And(Scalar.Product(others.Indicators.Select(guard => (Scalar)guard))).ProvesPositive(-rate);

    private static bool IsNegativeDefinite(Scalar quadratic, List<Coordinate> variables, Facts facts)
    {
        var hessian = new SparseMatrix(
            from i in Enumerable.Range(0, variables.Count)
            from j in Enumerable.Range(0, variables.Count)
            select new Entry(i, j, -quadratic.Derivative(variables[i]).Derivative(variables[j])));
        bool isQuadratic = hessian.Entries.All(entry => !entry.Value.Symbols.Any(IsInfinite));
        for (int pivot = 0; isQuadratic && pivot < variables.Count; pivot++)
        {
            if (!facts.ProvesPositive(hessian[pivot, pivot]))
            {
                return false;
            }

            hessian.Eliminate(pivot, hessian.Ratios(pivot));
        }

        return isQuadratic;
    }
}
