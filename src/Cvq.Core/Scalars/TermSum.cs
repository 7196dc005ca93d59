using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Scalars;

/// <summary>Gathers many terms into one scalar, sorting them only once.</summary>
public sealed class TermSum
{
    private const int FewestToCompact = 4096;

    private static readonly Comparison<Term> ByMonomial = (x, y) => Monomial.Compare(x.Monomial, y.Monomial);

    private readonly List<Term> terms = [];
    private int compactAt = FewestToCompact;

    public void Add(ComplexRational coefficient, Monomial monomial)
    {
        terms.Add(new Term(coefficient, monomial));
        if (terms.Count > compactAt)
        {
            Compact();
            compactAt = Math.Max(FewestToCompact, 2 * terms.Count);
        }
    }

    public void Add(Scalar scalar) => Add(scalar, ComplexRational.One);

    public void Add(Scalar scalar, ComplexRational weight)
    {
        Effort.Spend(scalar.Terms.Length);
        foreach (var (coefficient, monomial) in scalar.Terms)
        {
            Add(coefficient * weight, monomial);
        }
    }

    public Scalar ToScalar()
    {
        Compact();
        return new Scalar([.. terms]);
    }

    private void Compact()
    {
        terms.Sort(ByMonomial);
        int kept = 0;
        for (int next = 0; next < terms.Count;)
        {
            var (total, monomial) = terms[next++];
            for (; next < terms.Count && terms[next].Monomial.Equals(monomial); next++)
            {
                total += terms[next].Coefficient;
            }

            if (!total.IsZero)
            {
                terms[kept++] = new Term(total, monomial);
            }
        }

        terms.RemoveRange(kept, terms.Count - kept);
    }
}
