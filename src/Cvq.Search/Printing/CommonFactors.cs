using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Printing;

/// <summary>Shortens a sum with parentheses: squares, common factors, and one coefficient for each operator.</summary>
internal sealed class CommonFactors(Composer composer)
{
    private readonly Dictionary<Scalar, Scalar> arranged = [];

    public Scalar Arrange(Scalar x) =>
        x.Terms.Length < 2 ? x
        : arranged.TryGetValue(x, out var known) ? known
        : arranged[x] = composer.Shortest(Squared(x), Factored(x), x, Collected(x), Guarded(x));

    // A factor that is not defined everywhere must stay beside the guard that protects it.
    private static bool CanLeave(Factor factor, Scalar x) =>
        Glyph.Commute(factor.Atom.Symbols, x.Symbols)
        && (Glyph.IsGuard(factor.Atom) || factor.Atom.Symbols.IsEmpty || !x.Atoms.Any(Glyph.IsGuard)
            || factor is (Symbol and (not Glyph or Glyph { Shape: GlyphShape.Coordinate }), > 0));

    private static bool IsOutermost(Atom atom) => Glyph.IsOperator(atom) || Glyph.IsGuard(atom);

    private static Scalar Lowered(Scalar x, Factor by) => x.Map(monomial =>
        monomial.Without(by.Atom.Equals) * (Scalar)Monomial.Of(by.Atom, monomial.PowerOf(by.Atom) - by.Power));

    private Scalar Times(Scalar x, Scalar y) => composer.Enclose(Arrange(x)) * composer.Enclose(Arrange(y));

    private Scalar? Squared(Scalar x)
    {
        bool hasOperator = x.Symbols.Any(Glyph.IsOperator);
        var (squares, rest) = (Scalar.Zero, x);
        foreach (var variable in x.Atoms.Where(atom => !hasOperator || Glyph.IsOperator(atom)))
        {
            Effort.Spend(rest.Terms.Length);
            if (CompletedSquare.Of(rest, variable) is not var (weight, root))
            {
                continue;
            }

            var remainder = rest - (weight * root * root);
            if (remainder.Terms.Length + root.Terms.Length > rest.Terms.Length || root.Terms.Length >= x.Terms.Length)
            {
                continue;
            }

            var lead = root.Terms.First(term => term.Monomial.PowerOf(variable) > 0).Coefficient;
            Rational?[] scales = [lead.IsReal ? lead.Re : 1, root.Content(), Root.Of(Rational.One / weight.Content()).AsRational];
            var square = composer.Shortest(scales.OfType<Rational>().Select(scale =>
                composer.Enclose(Arrange(weight * (scale * scale))) * composer.Square(Arrange(root / scale))));
            if (composer.Shortest(rest, square + remainder) != rest)
            {
                (squares, rest) = (squares + square, remainder);
            }
        }

        return squares.IsZero ? null : squares + (rest.Terms.Length < x.Terms.Length ? Arrange(rest) : rest);
    }

    private Scalar? Factored(Scalar x)
    {
        // 0.01*(9*x + 100) is short, but nobody writes it.
        var content = x.Content();
        bool isUsual = content.Denominator <= 8 || x.Terms.All(term => term.Coefficient.Re.Abs() == content);
        var (common, rest) = isUsual ? (content, x / content) : (Scalar.One, x);
        foreach (var (atom, _) in x.Terms[0].Monomial.Factors)
        {
            var powers = x.Terms.Select(term => term.Monomial.PowerOf(atom)).ToList();
            var shared = new Factor(atom, powers[0] > 0 ? Math.Max(powers.Min(), 0) : Math.Min(powers.Max(), 0));
            if (shared.Power != 0 && CanLeave(shared, x))
            {
                (common, rest) = (common * Monomial.Of(atom, shared.Power), Lowered(rest, shared));
            }
        }

        if (x.Terms[0].Monomial.Exponent is { IsZero: false } exponent && x.Terms.All(term => term.Monomial.Exponent == exponent)
            && Glyph.Commute(exponent.Symbols, x.Symbols))
        {
            (common, rest) = (common * Exponential.Of(exponent), rest.Map(monomial => monomial.WithoutExponential()));
        }

        return common.IsOne ? null : common * composer.Enclose(Arrange(rest));
    }

    private Scalar? Guarded(Scalar x) =>
        x.Atoms.Where(Glyph.IsGuard).ToList() is [_, ..] guards && guards.TrueForAll(guard => Glyph.Commute(guard.Symbols, x.Symbols))
            ? Collected(x, Glyph.IsGuard)
            : null;

    // By the operators and guards if there are any, and otherwise by the factor that most terms have.
    private Scalar? Collected(Scalar x)
    {
        if (x.Atoms.Any(IsOutermost) && x.Terms.Any(term => !Split(term, IsOutermost).Coefficient.AsNumber.HasValue))
        {
            return Collected(x, IsOutermost);
        }

        var commonest = x.Terms
            .SelectMany(term => term.Monomial.Factors)
            .GroupBy(factor => factor.Atom)
            .Where(group => group.Count() > 1 && group.All(factor => CanLeave(factor, x)))
            .OrderByDescending(group => group.Count())
            .FirstOrDefault();
        return commonest is null ? null : Collected(x, commonest.Key.Equals);
    }

    private static (Monomial Part, Scalar Coefficient) Split(Term term, Func<Atom, bool> isChosen)
    {
        bool exponentIsOperator = term.Monomial.Exponent.Symbols.Any(Glyph.IsOperator);
        var (part, rest) = (term.Monomial.Without(atom => !isChosen(atom)), term.Monomial.Without(isChosen));
        return exponentIsOperator && part.Factors.All(factor => IsOutermost(factor.Atom))
            && !rest.Factors.Any(factor => Glyph.IsOperator(factor.Atom))
            ? (part, new Term(term.Coefficient, rest.WithoutExponential()))
            : (part.WithoutExponential(), new Term(term.Coefficient, rest));
    }

    // Parts whose coefficients are proportional share one: c·q² + c·p² is c·(q² + p²).
    private Scalar Collected(Scalar x, Func<Atom, bool> isChosen) => Scalar.Sum(x.Terms
        .Select(term => Split(term, isChosen))
        .GroupBy(pair => pair.Part, pair => pair.Coefficient)
        .Select(group => (Part: group.Key, Coefficient: Scalar.Sum(group)))
        .GroupBy(pair => (
            Shared: pair.Coefficient / pair.Coefficient.SignedContent(),
            Apart: pair.Part.IsOne || pair.Part.Factors.Any(factor => Glyph.IsGuard(factor.Atom)) ? pair.Part : null))
        .Select(block =>
        {
            var coefficient = block.Key.Shared;
            var parts = Scalar.Sum(block.Select(pair => pair.Coefficient.SignedContent() * (Scalar)pair.Part));
            var plain = coefficient * parts;
            return coefficient.AsNumber is not null ? plain
                : parts.AsNumber is not null ? (plain == x ? x : Arrange(plain))
                : composer.Shortest(
                    plain,
                    Times(coefficient * parts.Content(), parts / parts.Content()),
                    Times(coefficient, parts));
        }));
}
