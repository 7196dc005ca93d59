using Cvq.Algebra.Scalars;

namespace Cvq.Search.Printing;

/// <summary>Weight·Root², where the weight has no operators and the square of the root's symbol is the symbol of its square.</summary>
internal readonly record struct CompletedSquare(Scalar Weight, Scalar Root)
{
    /// <summary>The square that accounts for A·v^2d + B·v^d in <paramref name="x"/>, if it needs no new divisor.</summary>
    public static CompletedSquare? Of(Scalar x, Atom v)
    {
        int degree = x.DegreeIn(v);
        if (degree < 2 || degree % 2 != 0 || x.CoefficientOf(v, degree / 2) is not { IsZero: false } middle)
        {
            return null;
        }

        var (weight, lead) = Extract(x.CoefficientOf(v, degree));
        var divisor = 2 * weight * lead;
        if (weight.Symbols.Any(Glyph.IsOperator) || Quotient(middle, divisor) is not { } shift
            || shift.Terms.SelectMany(term => term.Monomial.Factors).Any(factor => IsNewDivisor(factor, x)))
        {
            return null;
        }

        var root = (lead * Monomial.Of(v, degree / 2)) + shift;
        return root.Terms.Length > 1 && root.DegreeIn(v) > 0 && SquaresPlainly(root) ? new(weight, root) : null;
    }

    private static Scalar? Quotient(Scalar x, Scalar divisor) =>
        divisor.HasIndicator || !divisor.IsReal ? null
        : divisor.Terms.Length == 1 ? x / divisor
        : x.HasIndicator ? null
        : ExactDivision.Quotient(x, divisor);

    private static bool IsNewDivisor(Factor factor, Scalar x) => factor.Atom is Reciprocal
        || (factor.Power < 0 && !factor.Atom.Symbols.IsEmpty && x.Terms.All(term => term.Monomial.PowerOf(factor.Atom) >= 0));

    // Writes it as weight·root², with as much in the root as is plainly a square.
    private static CompletedSquare Extract(Scalar x)
    {
        if (x.Terms is not [var (_, monomial)])
        {
            var squares = x.Atoms.Select(atom => Of(x, atom));
            return squares.FirstOrDefault(square => square is var (weight, root) && weight * root * root == x) ?? new CompletedSquare(x, 1);
        }

        var half = Scalar.Product(monomial.Factors.Select(factor => (Scalar)Monomial.Of(factor.Atom, factor.Power / 2)))
            * Exponential.Of(monomial.Exponent / 2);
        return new(x / (half * half), half);
    }

    // In L⋆L the odd orders cancel, and each even one pairs a second derivative with its conjugate's. So it is L² when
    // what L holds other than linearly in the quadratures commutes, and no other observable meets a conjugate.
    private static bool SquaresPlainly(Scalar root)
    {
        ImmutableArray<Symbol> curved = [.. root.Collect(Glyph.IsOperator)
            .Where(pair => ((Scalar)pair.Part).AsSymbol is not Glyph { IsQuadrature: true })
            .SelectMany(pair => pair.Part.Symbols)
            .Distinct()];
        var discrete = root.Symbols.RemoveAll(symbol => Glyph.FootprintOf([symbol]).All(touch => touch.Axis < GlyphAxis.Label));
        return Glyph.Commute(curved, curved) && Glyph.Commute(discrete, root.Symbols);
    }
}
