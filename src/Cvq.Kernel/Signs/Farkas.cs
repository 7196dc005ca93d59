using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Farkas's lemma: inequalities contradict each other if a combination with weights ≥ 0 says that 0 &gt; 0.</summary>
public sealed class Farkas
{
    private const int Precision = 40;

    private readonly SignQuestion question;
    private readonly bool withProducts;

    /// <param name="question">The goal, whose exceptions are to be ruled out.</param>
    /// <param name="withProducts">Whether products of two constraints join the hypotheses, as in Handelman's theorem.</param>
    public Farkas(SignQuestion question, bool withProducts)
    {
        (this.question, this.withProducts) = (question, withProducts);
        var region = question.IsSmooth ? question.Exceptions : Region.Everywhere;
        var given = region.Inequalities.ToList();
        given = withProducts ? [.. given, .. Products(given)] : given;
        Hypotheses = [new(1, IsStrict: true), .. given, .. TermBounds(region, given)];
    }

    /// <summary>What holds wherever the goal fails.</summary>
    public ValueList<Inequality> Hypotheses { get; }

    /// <param name="weights">One for each hypothesis.</param>
    public SignTheorem? Prove(ValueList<Rational> weights)
    {
        using var inference = new Inference(Rule.Farkas, withProducts, weights);
        bool isCertificate = weights.Count == Hypotheses.Count
            && weights.All(weight => weight.Sign >= 0)
            && Hypotheses.Where((inequality, i) => inequality.IsStrict && weights[i].Sign > 0).Any()
            && Scalar.Sum(Hypotheses.Select((inequality, i) => weights[i] * inequality.Value)).IsZero;
        return isCertificate ? new(inference, question) : null;
    }

    // The square of a long form only adds monomials that nothing cancels.
    private static IEnumerable<Inequality> Products(List<Inequality> given) => given
        .SelectMany(
            (x, i) => given.Take(x.Value.Terms.Length <= 3 ? i + 1 : i),
            (x, y) => new Inequality(x.Value * y.Value, x.IsStrict && y.IsStrict));

    /// <summary>What is known of the real part of each term by itself.</summary>
    private static IEnumerable<Inequality> TermBounds(Region region, List<Inequality> given)
    {
        var enclosure = new Enclosure(region.Box(region.Symbols, Precision), Precision);
        var parts = given.SelectMany(inequality => inequality.Value.Terms)
            .Where(term => !term.Monomial.IsOne && ((Scalar)term.Monomial).AsSymbol is null)
            .Select(term => ((Scalar)term).RealPart())
            .Where(part => !part.IsZero)
            .Select(part => part * (1 / part.SignedContent()))
            .Distinct();
        foreach (var part in parts)
        {
            var signs = PlainSigns.Of(part, region);
            if (!signs.HasFlag(SignSet.Positive | SignSet.Negative))
            {
                yield return new(signs.HasFlag(SignSet.Negative) ? -part : part, !signs.HasFlag(SignSet.Zero));
            }

            var bounds = Inequality.Within(part, enclosure.Of(part).Re.ToExtent());
            foreach (var bound in bounds.Where(bound => bound.Value != part && bound.Value != -part))
            {
                yield return bound;
            }
        }
    }
}
