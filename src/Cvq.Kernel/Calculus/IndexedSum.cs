using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>
/// An operator whose terms can be taken out by what they mention. A step then costs as much as the terms that it changes,
/// however many others there are.
/// </summary>
internal sealed class IndexedSum
{
    private readonly Dictionary<Monomial, ComplexRational> coefficients = [];

    // An entry may be stale: it counts only while its monomial has a coefficient.
    private readonly Dictionary<object, HashSet<Monomial>> mentions = [];

    public void Add(Operator summand)
    {
        Effort.Spend(summand.Symbol.Terms.Length);
        foreach (var (coefficient, monomial) in summand.Symbol.Terms)
        {
            if (coefficients.TryGetValue(monomial, out var present))
            {
                coefficients[monomial] = present + coefficient;
                continue;
            }

            Effort.Spend(monomial.Symbols.Length / 2);
            coefficients.Add(monomial, coefficient);
            foreach (var symbol in monomial.Symbols)
            {
                object key = symbol is Coordinate coordinate ? coordinate.Register : symbol;
                (mentions.TryGetValue(key, out var monomials) ? monomials : mentions[key] = []).Add(monomial);
            }
        }
    }

    /// <summary>Removes the terms that mention any of the given <see cref="Register"/>s and <see cref="Symbol"/>s.</summary>
    public Operator Take(IEnumerable<object> keys)
    {
        TermSum? taken = null;
        foreach (object key in keys)
        {
            if (mentions.TryGetValue(key, out var monomials))
            {
                mentions.Remove(key);
                foreach (var monomial in monomials)
                {
                    if (coefficients.TryGetValue(monomial, out var coefficient))
                    {
                        coefficients.Remove(monomial);
                        (taken ??= new()).Add(coefficient, monomial);
                    }
                }
            }
        }

        return taken is null ? Operator.Zero : new(taken.ToScalar());
    }

    public Operator TakeAll()
    {
        var taken = new TermSum();
        foreach (var (monomial, coefficient) in coefficients)
        {
            taken.Add(coefficient, monomial);
        }

        coefficients.Clear();
        mentions.Clear();
        return new(taken.ToScalar());
    }
}
