using Cvq.Algebra.Scalars;
using Cvq.Kernel.Signs;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Signs;

/// <summary>The rules that settle a smooth goal in one step: Sturm's, and Farkas's with weights from the simplex method.</summary>
internal static class DecisionProcedures
{
    private const int MostFactors = 9;
    private const int MostTerms = 24;

    /// <param name="question">A smooth goal.</param>
    /// <param name="isFalse">Whether the rules are complete for such a goal, and fail.</param>
    public static SignTheorem? Prove(SignQuestion question, out bool isFalse)
    {
        var theorem = Sturm.Prove(question);
        if (theorem is not null || Sturm.IsComplete(question))
        {
            isFalse = theorem is null;
            return theorem;
        }

        var given = question.Exceptions.Inequalities.ToList();
        bool isSmall = given.Count <= MostFactors && given.TrueForAll(inequality => inequality.Value.Terms.Length <= MostTerms);
        bool isLinear = given.TrueForAll(inequality => Domain.IsLinear(inequality.Value));
        theorem = ByFarkas(new(question, withProducts: false))
            ?? (isSmall && !isLinear ? ByFarkas(new(question, withProducts: true)) : null);
        isFalse = theorem is null && isLinear && !question.Exceptions.Symbols.Any(symbol => symbol.IsInteger);
        return theorem;
    }

    private static SignTheorem? ByFarkas(Farkas farkas)
    {
        var all = farkas.Hypotheses;
        var monomials = all.SelectMany(inequality => inequality.Value.Terms).Select(term => term.Monomial).Distinct().ToList();
        Effort.Spend(monomials.Count * (long)all.Count / 4);
        var rows = monomials
            .Select(monomial => all.Select(inequality => inequality.Value.CoefficientOf(monomial)).ToList())
            .SelectMany(row => new Rational[][] { [.. row.Select(entry => entry.Re)], [.. row.Select(entry => entry.Im)] })
            .Where(row => row.Any(entry => !entry.IsZero))
            .ToList();
        return Simplex.Balance(rows, [.. all.Select(inequality => (Rational)(inequality.IsStrict ? 1 : 0))]) is { } weights
            ? farkas.Prove([.. weights])
            : null;
    }
}
