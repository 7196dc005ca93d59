using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Order.Quadratics;

/// <summary>
/// Quadratics in q and p as sums of squares. For a real antisymmetric A, ξᵀ(G + iA)ξ = ξᵀGξ − Σ A(q_k, p_k), so each A
/// that keeps G + iA positive gives a floor.
/// </summary>
internal static class QuadraticForms
{
    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next)
    {
        var summands = goal.Summands();
        var terms = summands.FindAll(term => QuadraticForm.Admits(term.Part));
        var others = summands.Where(term => !term.Part.IsOne).Except(terms).ToList();
        if (terms.Count == 0 || others.Any(term => term.Part.Factors.Any(IsQuadrature)))
        {
            return null;
        }

        if (others.Count > 0 || terms.Any(term => term.Part.Coordinates().Any(coordinate => !coordinate.IsQuadrature)))
        {
            return Positivity.Sum(goal, facts, Floors(terms, facts), next);
        }

        var (form, constant) = (QuadraticForm.Of(terms), (goal - goal.WithoutConstant()).Symbol);
        Positivity? Whole(SparseMatrix a) =>
            Effort.Attempt(ShareOf(form), () => Positivity.Sum(goal, facts, [Bordered(form, a, constant, facts)], Positivity.Zero)).Value;
        return Whole(new([]))
            ?? Effort.Attempt(
                Shares.FloorOfAQuadraticForm(form.Gram.Entries.Count()),
                () => Positivity.Sum(goal, facts, Floors(terms, facts), next)).Value
            ?? Uncertainties.Spread(form, -constant).Select(Whole).FirstTheorem();
    }

    /// <summary>A − λ ≥ 0, if A is a quadratic form with numbers for coefficients.</summary>
    public static Positivity? Floor(Operator a, Facts facts)
    {
        var terms = a.Summands();
        bool isForm = terms.TrueForAll(term => term.Part.IsProductOf(OperatorTerms.IsQuadrature) && QuadraticForm.Admits(term.Part));
        return isForm ? Floor(QuadraticForm.Of(terms), facts) : null;
    }

    private static bool IsQuadrature(Factor factor) => factor.Atom is Coordinate { IsQuadrature: true };

    private static Share ShareOf(QuadraticForm form) => Shares.QuadraticForm(form.Gram.Entries.Count());

    private static List<Positivity?> Floors(List<(Monomial Part, Scalar Coefficient)> terms, Facts facts) =>
        Components.Of(terms, term => QuadraticForm.Modes(term.Part)).ConvertAll(block => Floor(QuadraticForm.Of(block), facts));

    private static Positivity? Floor(QuadraticForm form, Facts facts)
    {
        var share = ShareOf(form);
        if (Effort.Attempt(share, form.Centred).Value is not { } vectors
            || Positivity.Sandwich(vectors, form.Gram, facts) is not { } classical)
        {
            return null;
        }

        Positivity? Raised(SparseMatrix? a) => a is null ? null : Positivity.Sandwich(vectors, form.Gram + (Scalar.I * a), facts);
        return Uncertainties.Best(form, facts)
            .Select(guess => Effort.Attempt(share, () => Raised(guess())).Value).FirstTheorem() ?? classical;
    }

    // With 1 among the vectors nothing has to be divided, so a pivot that may vanish is left to the checker.
    private static Positivity? Bordered(QuadraticForm form, SparseMatrix a, Scalar constant, Facts facts)
    {
        int last = form.Variables.Length;
        var border = form.Linear.SelectMany((b, i) => new Entry[] { new(i, last, b), new(last, i, b) })
            .Append(new(last, last, constant - ((form.Omega * a).Trace() / 2)));
        Operator[] vectors = [.. form.Variables.Select(variable => new Operator(variable)), Operator.Identity];
        return Positivity.Sandwich(vectors, form.Gram + (Scalar.I * a) + new SparseMatrix(border), facts);
    }
}
