using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>Finds the photon numbers and ladder operators that a symbol holds as quadratures.</summary>
internal static class PhotonNumbers
{
    /// <summary>The same operator, with each mode in the form that has the fewest terms on it.</summary>
    public static Scalar Respell(Scalar symbol) => symbol.Symbols
        .OfType<Coordinate>()
        .Where(coordinate => coordinate.Role == Role.Position && symbol.Symbols.Contains(Coordinate.Momentum(coordinate.Register)))
        .Aggregate(symbol, (whole, q) =>
        {
            Effort.Spend(whole.Terms.Length);
            var mode = q.Register;
            var p = Coordinate.Momentum(mode);
            var acting = whole.Where(monomial => monomial.Symbols.Any(mode.Owns));
            var onLadder = Effort.Attempt(Shares.PhotonNumbers, () => Representation.OnLadder(acting, mode, Facts.None)).Value;
            var best = new[] { acting, onLadder, Without(acting, p, q), Without(acting, q, p) }
                .OfType<Scalar>()
                .OrderBy(form => Cost(form, mode))
                .First();
            return whole - acting + best;
        });

    // A term with steps is longer than one without.
    private static int Cost(Scalar form, Register mode) => form.Collect(mode.Owns)
        .Where(term => !term.Part.IsOne)
        .Sum(term => term.Part.Mentions(Coordinate.Step(mode)) ? 5 : term.Part.Mentions(Coordinate.Label(mode)) ? 3 : 4);

    // x² = 2n + 1 − y², where x² is all that a term has of the mode.
    private static Scalar Without(Scalar symbol, Coordinate x, Coordinate y) => symbol.Map(monomial =>
        monomial.PowerOf(x) == 2 && monomial.Without(x.Equals) is var rest && !rest.Symbols.Any(x.Register.Owns)
            ? rest * ((2 * (Scalar)Coordinate.Label(x.Register)) + 1 - ((Scalar)y).Pow(2))
            : monomial);
}
