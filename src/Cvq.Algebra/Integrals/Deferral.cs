using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Integrals;

/// <summary>Writes a mean that has no closed form with <see cref="Integral"/> atoms, each of as few arguments as can be found.</summary>
public static class Deferral
{
    private const int MostSlots = 24;

    /// <summary>The mean of f over x, under a law with the two given arguments. Those may mention x, which is free in them.</summary>
    /// <exception cref="UnsupportedException">It is not shown to converge.</exception>
    public static Scalar Mean(Scalar f, Symbol x, Law law, Scalar first, Scalar second, Facts facts) =>
        Scalar.Sum(Factor(ImpliedGuards.Collect(f, x, facts))
            .Select(product => product.Outside * Whole(product.Inside, x, law, first, second)));

    /// <summary>The mean of f over a count n, under a law of counts with the given argument.</summary>
    public static Scalar OverCounts(Scalar f, Symbol n, Law law, Scalar mean, Facts facts) =>
        Mean(CountFunctions.Simplify(ImpliedGuards.WriteOut(f, n, facts), n), n, law, mean, 0, facts);

    /// <summary>
    /// Writes Σ part·coefficient as Σ outside·inside, with one term for each product of symbols in the coefficients. A decaying
    /// exponential stays with a part that it may be balancing.
    /// </summary>
    internal static IEnumerable<(Scalar Outside, Scalar Inside)> Factor(IEnumerable<(Monomial Part, Scalar Coefficient)> terms) =>
        from term in terms
        from each in term.Coefficient.Collect(_ => true)
        let balance = term.Part.Exponent.RealPart().IsZero ? Scalar.Zero : each.Part.Exponent.RealPart()
        group term.Part * each.Coefficient * Exponential.Of(balance) by each.Part * Exponential.Of(-balance) into alike
        select (alike.Key, Scalar.Sum(alike));

    /// <summary>The same with all of f inside.</summary>
    internal static Scalar Whole(Scalar f, Symbol x, Law law, Scalar first, Scalar second) =>
        OfReal(f.RealPart(), x, law, first, second) + (Scalar.I * OfReal(f.ImaginaryPart(), x, law, first, second));

    private static Scalar OfReal(Scalar f, Symbol x, Law law, Scalar first, Scalar second)
    {
        if (f.IsZero || (!f.Mentions(x) && law.HasUnitMass()))
        {
            return f;
        }

        var free = f.Symbols.Remove(x);
        if (free.Length > MostSlots)
        {
            throw new UnsupportedException($"{What(x, law)} has no closed form, and depends on more than {MostSlots} quantities");
        }

        var variable = Integrand.VariableOf(law);
        List<(Symbol Name, Scalar Value)> inputs = [(variable, second), .. free.Select((symbol, i) => (Integrand.Slot(i), (Scalar)symbol))];
        var body = Absorb(Rename(f, [x, .. free], inputs.Select(input => input.Name)), inputs, hosts: law == Law.Normal ? 0 : 1);
        body = Rename(body, [.. inputs.Skip(1).Select(input => input.Name)], inputs.Skip(1).Select((_, i) => Integrand.Slot(i)));
        if (body.IsZero)
        {
            return body;
        }

        var scale = body.SignedContent().Sign * body.Terms.Max(term => term.Coefficient.Re.Abs() + term.Coefficient.Im.Abs());
        var integrand = new Integrand(law, body * (1 / scale), inputs.Count - 1);
        return integrand.ConvergesAlong([])
            ? scale * Integral.Of(integrand, [first, .. inputs.Select(input => input.Value)])
            : throw new UnsupportedException($"{What(x, law)} is not shown to converge");
    }

    private static string What(Symbol x, Law law) =>
        law == Law.Normal ? $"an integral over {x}" : law.Counts() ? $"a sum over {x}" : "a sum over the teeth of a GKP state";

    private static Scalar Rename(Scalar f, ImmutableArray<Symbol> symbols, IEnumerable<Symbol> names) =>
        f.Substitute(symbols.Zip(names, (symbol, name) => (symbol, name)).ToDictionary(pair => pair.symbol, pair => (Scalar)pair.name));

    // If the body depends on s and t only through s + c·t, one input does for both. A normal variable takes t into its mean.
    private static Scalar Absorb(Scalar body, List<(Symbol Name, Scalar Value)> inputs, int hosts)
    {
        for (int host = hosts; host < inputs.Count; host++)
        {
            for (int guest = inputs.Count - 1; guest > host; guest--)
            {
                var (s, t) = (inputs[host].Name, inputs[guest].Name);
                if (Ratio(body, s, t) is { } c && body.Substitute(s, s - (c * t)) is var moved && !moved.Mentions(t))
                {
                    (body, inputs[host]) = (moved, (s, inputs[host].Value + (c * inputs[guest].Value)));
                    inputs.RemoveAt(guest);
                }
            }
        }

        return body;
    }

    private static Scalar? Ratio(Scalar body, Symbol s, Symbol t) => (
        from argument in Domain.FactorsWithin(body).SelectMany(factor => factor.Atom.Arguments)
        let own = argument.CoefficientOf(s, 1)
        let other = argument.CoefficientOf(t, 1)
        where own.IsConstant && other is { IsConstant: true, IsZero: false, IsReal: true } && Sign.OfConstant(own) is 1 or -1 && own.IsReal
        select other / own).FirstOrDefault();
}
