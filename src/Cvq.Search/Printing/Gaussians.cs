using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>
/// Names the parts of a Weyl symbol that are not functions of commuting quadratures, and so would mean something else
/// if they were written as they stand: projectors on Gaussian states, and otherwise <c>weyl(…)</c>.
/// </summary>
internal static class Gaussians
{
    public static Scalar Respell(Scalar symbol, Composer composer) => symbol.Map(monomial =>
    {
        if (IsOrdinary(monomial))
        {
            return monomial;
        }

        var x = new Operator(monomial.Exponent).Registers.Where(register => register.Kind == RegisterKind.Mode)
            .Aggregate((Scalar)monomial, (rest, mode) => Projector(rest, mode, composer) ?? rest);
        return x.Map(rest => IsOrdinary(rest) ? rest : Weyl(rest, composer));
    });

    private static Monomial Core(Monomial monomial) => monomial
        .Without(atom => atom is Symbol && monomial.PowerOf(atom) > 0)
        .Split(symbol => symbol is Coordinate { IsQuadrature: true }).Chosen;

    private static bool IsOrdinary(Monomial monomial) => Core(monomial) is var core && (core.IsOne || Quadratures.Commute([core], [core]));

    private static Scalar? Projector(Scalar x, Register mode, Composer composer)
    {
        var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
        var exponent = x.Terms[0].Monomial.Exponent;
        if (x.Terms.Length > 1 || x.Atoms.Any(atom => atom is not Symbol && atom.Symbols.Any(mode.Owns)))
        {
            return null;
        }

        var (re, im) = (exponent.CoefficientOf(q, 1) / (2 * Root.Of(2)), exponent.CoefficientOf(p, 1) / (2 * Root.Of(2)));
        var width = -exponent.CoefficientOf(q, 2);
        var r = width.Terms is [{ Coefficient: { IsReal: true, Re.Sign: > 0 }, Monomial.Factors.IsEmpty: true }] && width.IsReal
            ? Log.Of(width) / 2
            : 0;
        Scalar[] arguments = r.IsZero ? [re, im] : [r];
        if (!arguments.All(argument => new Operator(argument).IsScalar && argument.IsReal))
        {
            return null;
        }

        var kind = r.IsZero ? StateKind.Coherent : StateKind.Squeezed;
        var rest = x / State.Of(kind, arguments)!.Projector(mode)!.Symbol;
        string state = arguments.All(argument => argument.IsZero) ? "0" : composer.Call(kind.ToString(), arguments).Text;
        return rest.Terms.Any(term => term.Monomial.Exponent.Symbols.Any(mode.Owns))
            ? null
            : rest * new Glyph($"proj({mode}, {state})", GlyphShape.Call, [(mode, GlyphAxis.Position), (mode, GlyphAxis.Momentum)]);
    }

    private static Scalar Weyl(Monomial monomial, Composer composer)
    {
        var core = Core(monomial);
        var renamed = Letters.Rename(core);
        var rest = monomial.Without(atom => core.PowerOf(atom) != 0).WithoutExponential()
            * Exponential.Of(monomial.Exponent - core.Exponent);
        return rest * Glyph.Of($"weyl({composer.Verbatim(renamed)})", renamed);
    }
}
