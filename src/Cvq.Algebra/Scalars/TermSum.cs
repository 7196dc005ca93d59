using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

/// <summary>Gathers many terms into one scalar. Like terms are added as they come, and the rest are sorted once.</summary>
public sealed class TermSum
{
    /// <summary>Up to this many, the terms are kept in order and need no table.</summary>
    private const int FewTerms = 8;

    private Term[] terms = [];
    private int count;

    /// <summary>Open addressing by the monomial's hash: one more than the place of a term, or 0.</summary>
    private int[]? table;

    public void Add(ComplexRational coefficient, Monomial monomial)
    {
        if (count == terms.Length)
        {
            Grow();
        }

        ref var term = ref terms[table is null ? PlaceInOrder(monomial) : PlaceInTable(monomial, table)];
        term = new Term(term.Coefficient + coefficient, monomial);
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
        int[]? order = table is null ? null : Order();
        var kept = ImmutableArray.CreateBuilder<Term>(count);
        for (int j = 0; j < count; j++)
        {
            if (terms[order?[j] ?? j] is { Coefficient.IsZero: false } term)
            {
                kept.Add(term);
            }
        }

        return new Scalar(kept.Count == count ? kept.MoveToImmutable() : kept.ToImmutable());
    }

    private int PlaceInOrder(Monomial monomial)
    {
        int place = count;
        for (; place > 0 && Monomial.Compare(terms[place - 1].Monomial, monomial) is >= 0 and var order; place--)
        {
            if (order == 0)
            {
                return place - 1;
            }
        }

        for (int j = count++; j > place; j--)
        {
            terms[j] = terms[j - 1];
        }

        terms[place] = default;
        return place;
    }

    private int PlaceInTable(Monomial monomial, int[] slots)
    {
        ref int slot = ref SlotOf(monomial, slots);
        return (slot != 0 ? slot : slot = ++count) - 1;
    }

    private ref int SlotOf(Monomial monomial, int[] slots)
    {
        int mask = slots.Length - 1, at = monomial.GetHashCode() & mask;
        while (slots[at] != 0 && Monomial.Compare(terms[slots[at] - 1].Monomial, monomial) != 0)
        {
            at = (at + 1) & mask;
        }

        return ref slots[at];
    }

    private void Grow()
    {
        Array.Resize(ref terms, Math.Max(2, 2 * count));
        if (terms.Length > FewTerms)
        {
            table = new int[2 * terms.Length];
            for (int j = 0; j < count; j++)
            {
                SlotOf(terms[j].Monomial, table) = j + 1;
            }
        }
    }

    // Monomials are ordered by hash first, so the insertions that follow the sort move only those whose hashes collide.
    private int[] Order()
    {
        var (hashes, order) = (new ulong[count], new int[count]);
        for (int j = 0; j < count; j++)
        {
            (hashes[j], order[j]) = (terms[j].Monomial.Hash, j);
        }

        Array.Sort(hashes, order);
        for (int next = 1; next < count; next++)
        {
            for (int j = next; j > 0 && hashes[j - 1] == hashes[j] && ComesAfter(order[j - 1], order[j]); j--)
            {
                (order[j - 1], order[j]) = (order[j], order[j - 1]);
            }
        }

        return order;
    }

    private bool ComesAfter(int first, int second) => Monomial.Compare(terms[first].Monomial, terms[second].Monomial) > 0;
}
