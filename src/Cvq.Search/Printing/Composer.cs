using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;

namespace Cvq.Search.Printing;

/// <summary>
/// Chooses how a scalar is written. Each pass proposes the same value over other <see cref="Glyph"/>s, and the proposal
/// with the shortest text is kept. One composer serves one formula, and remembers the parts that it has written.
/// </summary>
internal sealed class Composer
{
    private readonly Dictionary<Scalar, Scalar> polished = [];
    private readonly Typesetter typesetter;
    private readonly Waves waves;
    private readonly CommonFactors factoring;

    /// <param name="names">What to call the things that have no name of their own.</param>
    /// <param name="polishes">Whether to search at all, or to write the terms as they stand.</param>
    public Composer(Naming names, bool polishes)
    {
        (Names, Polishes) = (names, polishes);
        (typesetter, waves, factoring) = (new(this), new(this), new(this));
    }

    public Naming Names { get; }

    public bool Polishes { get; }

    public string Write(Scalar x) => Typesetter.Unwrap(Verbatim(Polish(x)));

    /// <summary>The terms as they stand.</summary>
    public string Verbatim(Scalar x) => typesetter.Write(x);

    /// <summary>Text that can stand on either side of a <c>^</c>.</summary>
    public string Tight(Scalar x) => Polish(x) is var best && Typesetter.IsTight(best) ? Verbatim(best) : $"({Verbatim(best)})";

    public Glyph Call(string function, params Scalar[] arguments) =>
        Glyph.Of($"{function}({string.Join(", ", arguments.Select(Write))})", arguments[0]);

    /// <summary>The first among those with the shortest text.</summary>
    public Scalar Shortest(params IEnumerable<Scalar?> proposals)
    {
        var distinct = proposals.OfType<Scalar>().Distinct().ToList();
        return distinct.Count == 1 ? distinct[0] : distinct.OrderBy(proposal => Verbatim(proposal).Length).First();
    }

    /// <summary>The same value as one term: in parentheses if it is a sum, and then with few minus signs inside.</summary>
    public Scalar Enclose(Scalar x)
    {
        if (x.Terms.Length < 2)
        {
            return x;
        }

        int sign = typesetter.Orientation(x);
        return sign * (Scalar)Glyph.Of($"({Verbatim(sign * x)})", x, GlyphShape.Bracket);
    }

    /// <summary>The square of a sum, as one term.</summary>
    public Scalar Square(Scalar x) => Enclose(typesetter.LeadingSign(x) * x).Pow(2);

    public Scalar Polish(Scalar x)
    {
        if (!Polishes || x.AsNumber is not null || x.AsSymbol is not null)
        {
            return x;
        }

        if (!polished.TryGetValue(x, out var best))
        {
            polished[x] = best = Shortest(new[] { x, Fraction.Reduce(x) }.Distinct()
                .Select(form => Kinks.Respell(PowerText.Respell(form, this), this))
                .SelectMany(waves.Respell)
                .Select(form => factoring.Arrange(waves.Tangents(Divide(form)))));
        }

        return best;
    }

    /// <summary>The same with <paramref name="image"/> in the place of each factor that has one.</summary>
    public static Scalar Replace(Scalar x, Func<Factor, Scalar?> image) => x.Map(monomial =>
    {
        var replaced = monomial.Factors
            .Select(factor => (factor.Atom, Image: image(factor)))
            .Where(pair => pair.Image is not null)
            .ToList();
        return monomial.Without(atom => replaced.Exists(pair => pair.Atom.Equals(atom)))
            * Scalar.Product(replaced.Select(pair => pair.Image!));
    });

    private Scalar Divide(Scalar x) =>
        Replace(x, factor => factor.Atom is Reciprocal reciprocal ? Enclose(Polish(reciprocal.Divisor)).Pow(-factor.Power) : null);
}
