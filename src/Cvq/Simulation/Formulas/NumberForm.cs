using System.Numerics;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>Finds the photon number in q² + p² and a†a, so that a function of it is seen to have an argument that commutes.</summary>
internal static class NumberForm
{
    public static Operand Of(Operand operand)
    {
        if (operand is not (Sum or Product) || Diagonal.Of(operand) is not null)
        {
            return operand;
        }

        var byMode = Algebra.Expand(operand).ToLookup(ModeOfQuadratic);
        return Algebra.Add(byMode.SelectMany(part => part.Key is { } mode && Rewrite(mode, part) is { } number
            ? [number]
            : part.Select(term => Algebra.Multiply([term.Coefficient, term.IsInfinite ? new Infinity() : 1.0, .. term.Factors]))));
    }

    private static Site? ModeOfQuadratic(Monomial term) =>
        term is { IsInfinite: false, Factors: [Linear { Parts: [var x] } u, Linear { Parts: [var y] } v] }
        && x.Mode == y.Mode && u.Offset == 0 && v.Offset == 0
            ? x.Mode
            : null;

    /// <summary>c·(q² + p²) + d·(qp − pq) = c·(2n + 1) + id. Null for any other quadratic.</summary>
    private static Operand? Rewrite(Site mode, IEnumerable<Monomial> terms)
    {
        Complex qq = 0, qp = 0, pq = 0, pp = 0;
        foreach (var (c, factors, _) in terms)
        {
            var (x, y) = (((Linear)factors[0]).Parts[0], ((Linear)factors[1]).Parts[0]);
            (qq, qp, pq, pp) = (qq + (c * x.Q * y.Q), qp + (c * x.Q * y.P), pq + (c * x.P * y.Q), pp + (c * x.P * y.P));
        }

        return (qq - pp).Magnitude + (qp + pq).Magnitude <= 1e-13 * (qq.Magnitude + qp.Magnitude)
            ? Algebra.Add([Algebra.Multiply([2 * qq, new Label(mode)]), qq + (Complex.ImaginaryOne * qp)])
            : null;
    }
}
