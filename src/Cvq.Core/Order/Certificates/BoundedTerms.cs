using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Certificates;

/// <summary>The terms of a symbol that stand for bounded operators by their form.</summary>
internal static class BoundedTerms
{
    /// <summary>
    /// Whether a term is bounded for each parameter value. Qubits, qudits and a lattice's shifts never make it unbounded.
    /// </summary>
    public static bool Includes(Monomial term, Facts facts)
    {
        var part = term.Split(IsInfinite).Chosen;
        var variables = part.Symbols.Where(IsInfinite).Cast<Coordinate>().ToList();
        var quadratures = variables.Where(variable => variable.IsQuadrature).ToList();
        var growth = part.Exponent.RealPart();

        // A mode's step grows as a power of its label does.
        bool IsTame(Symbol x) => !growth.Mentions(x)
            && part.Factors.All(factor => !factor.Atom.Mentions(x) || factor is (Indicator, _)
                || (factor is (Erf erf, > 0) && erf.Arguments[0].IsReal))
            && (x is not Coordinate { Role: Role.Label } label || !variables.Contains(Coordinate.Step(label.Register)));
        var smooth = part.Without(atom => atom is Indicator);
        var labels = variables
            .Where(variable => !variable.IsQuadrature)
            .Select(variable => Coordinate.Label(variable.Register))
            .Distinct()
            .ToList();
        bool IsConfined(Coordinate x) => smooth.IsEntireIn(x)
            && part.Indicators.Any(guard => x.Equals(guard.Form.AsSymbol) && guard.Extent is { Low: not null, High: not null });
        bool Decays(Coordinate n) => n.Register.Kind == RegisterKind.Mode && smooth.IsEntireIn(n) && growth.DegreeIn(n) == 1
            && growth.CoefficientOf(n, 1) is var rate && !rate.Symbols.Any(IsInfinite)
            && facts.And(Scalar.Product(term.Indicators.Where(guard => !guard.Symbols.Any(IsInfinite)).Select(guard => (Scalar)guard)))
                .ProvesPositive(-rate);
        if (!labels.All(label => IsTame(label) || IsConfined(label) || Decays(label)))
        {
            return false;
        }

        // Commuting quadratures give a multiplication operator, a plane wave a displacement, and a rapidly decreasing symbol a compact one.
        bool isPlaneWave = growth.IsZero && !part.Factors.Any(factor => quadratures.Any(factor.Atom.Mentions))
            && part.Exponent.Terms
                .All(wave => quadratures.All(wave.Monomial.IsPolynomialIn) && quadratures.Sum(wave.Monomial.PowerOf) <= 1);
        return isPlaneWave
            || (Quadratures.Commute([part], [part]) && quadratures.All(x => IsTame(x) || IsConfined(x)))
            || (labels.Count == 0 && quadratures.All(part.IsEntireIn) && IsNegativeDefinite(growth, quadratures, facts));
    }

    private static bool IsInfinite(Symbol symbol) =>
        symbol is Coordinate { Register.IsFinite: false } and not Coordinate { Role: Role.Step, Register.Kind: RegisterKind.Lattice };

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
