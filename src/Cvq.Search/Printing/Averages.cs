using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;

namespace Cvq.Search.Printing;

/// <summary>Writes a deferred integral for a reader. A predicate has no way to say it.</summary>
internal static class Averages
{
    private const int LongestBody = 200;

    public static string Spell(Integral integral, Composer composer)
    {
        var (law, arguments) = (integral.Integrand.Law, integral.Arguments);
        string name = FormattableString.Invariant($"{(law == Law.Normal ? 'x' : 'j')}_{Nesting(integral)}");
        var variable = new Glyph(name, GlyphShape.Call, [], isInteger: law != Law.Normal);
        string body = Nesting(integral) > 2 ? "…" : composer.Write(integral.Integrand.BodyAt(variable, arguments));
        var distribution = law == Law.Normal ? composer.Call("Normal", arguments[1], arguments[0])
            : law.Counts() ? composer.Call(law.ToString(), arguments[0])
            : composer.Call(law.ToString(), arguments[0], arguments[1]);
        return $"average({(body.Length > LongestBody ? "…" : body)}, {name} ~ {distribution.Text})";
    }

    private static int Nesting(Integral integral) =>
        1 + Domain.FactorsWithin(integral.Integrand.Body).Select(factor => factor.Atom).OfType<Integral>().Take(1).Sum(Nesting);
}
