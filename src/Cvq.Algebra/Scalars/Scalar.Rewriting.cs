using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

public sealed partial class Scalar
{
    /// <summary>The complex conjugate. Every symbol is real.</summary>
    public Scalar Conjugate()
    {
        if (Depth == 0)
        {
            Effort.Spend(1 + (Terms.Length / 4));
            return Terms.All(term => term.Coefficient.IsReal)
                ? this
                : new(ImmutableArray.CreateRange(Terms, term => new Term(term.Coefficient.Conjugate(), term.Monomial)));
        }

        var sum = new TermSum();
        foreach (var (coefficient, monomial) in Terms)
        {
            sum.Add(monomial.Depth == 0
                ? monomial
                : Rebuild(monomial, symbol => null, argument => argument.Conjugate()), coefficient.Conjugate());
        }

        return sum.ToScalar();
    }

    public Scalar Substitute(Symbol symbol, Scalar value) =>
        Mentions(symbol) ? Substitute(new Dictionary<Symbol, Scalar> { [symbol] = value }) : this;

    /// <summary>Replaces symbols, all at once. Each value must be one that its symbol could take.</summary>
    public Scalar Substitute(IReadOnlyDictionary<Symbol, Scalar> values)
    {
        ulong replaced = values.Keys.Aggregate(0UL, (mask, symbol) => mask | symbol.Mask);
        if ((Mask & replaced) == 0)
        {
            return this;
        }

        // A guard protects the rest of its term only if both see the same case of a piecewise value.
        if (HasIndicator && values.FirstOrDefault(pair => pair.Value.HasIndicator && Mentions(pair.Key)) is ({ } split, { } piecewise))
        {
            var affected = Where(monomial => monomial.Mentions(split));
            return (this - affected).Substitute(values) + Piecewise.Lift(piecewise, piece =>
                affected.Substitute(values.ToDictionary(pair => pair.Key, pair => pair.Key.Equals(split) ? piece : pair.Value)));
        }

        var powers = new Dictionary<Factor, Scalar>();
        Scalar ImageOf(Monomial monomial) => Rebuild(
            monomial, symbol => values.TryGetValue(symbol, out var value) ? value : null, inner => inner.Substitute(values), powers);

        // A term that has no value anywhere is 0 if it still has a guard, which then never holds.
        bool StaysGuarded(Monomial monomial) =>
            monomial.Indicators.Any(guard => Piecewise.WhereDefined(() => 1 - ImageOf(Monomial.Of(guard, 1))) is { IsZero: false });
        return Map(monomial =>
        {
            try
            {
                return (monomial.Mask & replaced) == 0 ? monomial : ImageOf(monomial);
            }
            catch (UndefinedException) when (monomial.HasIndicator)
            {
                if (!StaysGuarded(monomial))
                {
                    throw;
                }

                return Zero;
            }
        });
    }

    /// <summary>The linear map that takes each monomial to its image.</summary>
    public Scalar Map(Func<Monomial, Scalar> image)
    {
        if (Terms is [{ Coefficient.IsOne: true } only])
        {
            Effort.Spend();
            return image(only.Monomial);
        }

        var sum = new TermSum();
        foreach (var (coefficient, monomial) in Terms)
        {
            sum.Add(image(monomial), coefficient);
        }

        return sum.ToScalar();
    }

    /// <summary>Writes it as Σ part·coefficient, with all that involves a chosen symbol in the parts, which are distinct.</summary>
    public IEnumerable<(Monomial Part, Scalar Coefficient)> Collect(Func<Symbol, bool> isChosen)
    {
        Effort.Spend(Terms.Length);
        return Terms
            .Select(term => (term.Coefficient, Halves: term.Monomial.Split(isChosen)))
            .GroupBy(term => term.Halves.Chosen, term => (Scalar)new Term(term.Coefficient, term.Halves.Others))
            .Select(group => (group.Key, Sum(group)));
    }

    /// <summary>Writes it as Σ atom^power·coefficient, by rising power. The atom may still occur inside other atoms.</summary>
    public IEnumerable<(int Power, Scalar Coefficient)> ByPowersOf(Atom atom) => Terms
        .GroupBy(term => term.Monomial.PowerOf(atom), term => (Scalar)new Term(term.Coefficient, term.Monomial.Without(atom.Equals)))
        .OrderBy(group => group.Key)
        .Select(group => (group.Key, Sum(group)));

    /// <summary>The coefficient of one power of an atom.</summary>
    public Scalar CoefficientOf(Atom atom, int power) =>
        Where(monomial => monomial.PowerOf(atom) == power).Map(monomial => monomial.Without(atom.Equals));

    /// <summary>The partial derivative, where every root that involves the symbol is of something other than 0.</summary>
    /// <exception cref="UnsupportedException">It has jumps in that symbol.</exception>
    public Scalar Derivative(Symbol symbol) => Where(monomial => monomial.Mentions(symbol)).Map(monomial =>
    {
        var derivative = monomial.Exponent.Derivative(symbol) * monomial;
        foreach (var (atom, power) in monomial.Factors.Where(factor => factor.Atom.Mentions(symbol)))
        {
            var inner = atom is Symbol ? One : atom.Slope() * atom.Arguments[0].Derivative(symbol);
            derivative += (Rational)power * inner * Monomial.Of(atom, power - 1) * monomial.Without(atom.Equals);
        }

        return derivative;
    });

    // Guards go first: where they come to 0, the other factors need not be defined.
    private static Scalar Rebuild(
        Monomial monomial, Func<Symbol, Scalar?> replace, Func<Scalar, Scalar> rewrite, Dictionary<Factor, Scalar>? known = null)
    {
        var product = One;
        HashSet<Atom>? changed = null;
        foreach (var factor in monomial.HasIndicator
            ? [.. monomial.Factors.OrderBy(factor => factor.Atom is not Indicator)]
            : monomial.Factors)
        {
            if (known is null || !known.TryGetValue(factor, out var image))
            {
                if (Image(factor.Atom, replace, rewrite) is not { } value)
                {
                    continue;
                }

                image = value.Pow(factor.Power);
                known?.Add(factor, image);
            }

            (changed ??= []).Add(factor.Atom);
            product *= image;
            if (product.IsZero)
            {
                return Zero;
            }
        }

        var kept = changed is null ? monomial : monomial.Without(changed.Contains);
        var exponent = monomial.Exponent.IsZero ? Zero : rewrite(monomial.Exponent);
        return exponent == monomial.Exponent ? product * kept : product * kept.WithoutExponential() * Exponential.Of(exponent);
    }

    private static Scalar? Image(Atom atom, Func<Symbol, Scalar?> replace, Func<Scalar, Scalar> rewrite)
    {
        if (atom is Symbol symbol)
        {
            return replace(symbol);
        }

        var arguments = ImmutableArray.CreateRange(atom.Arguments, rewrite);
        return arguments.SequenceEqual(atom.Arguments) ? null : atom.With(arguments);
    }
}
