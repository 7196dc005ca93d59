using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Witnesses.Families;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Witnesses;

/// <summary>Looks for a counterexample to larger ⊒ smaller. The search is not trusted: all that it proposes is checked.</summary>
public static class Refutation
{
    private const int FewRegisters = 3;

    /// <summary>
    /// Parameter values that meet the facts, and a state in which the mean of <paramref name="smaller"/> exceeds that of
    /// <paramref name="larger"/>. Null shows nothing. Both must be self-adjoint, with positive infinite parts.
    /// </summary>
    public static Counterexample? Find(Predicate larger, Predicate smaller, Facts facts)
    {
        var searches = Problem.Of(larger, smaller, facts).Select(problem => Attempts(problem).GetEnumerator()).ToList();

        // The problems take turns, so that a plain witness to one comes before a hard search for the other.
        while (searches.Count > 0)
        {
            searches.RemoveAll(search => !search.MoveNext());
            if (searches.Select(search => search.Current).FirstOrDefault(found => found is not null) is { } counterexample)
            {
                return counterexample;
            }
        }

        return null;
    }

    // From the witnesses that a physicist would try first to those that take a computer. Each has its own share of the effort.
    private static IEnumerable<Counterexample?> Attempts(Problem problem)
    {
        var families = new List<Family>();
        foreach (var ansatz in Ansatzes.For(problem))
        {
            if (Effort.Attempt(Shares.WitnessFamily(problem.Size), () => new Family(problem, ansatz)).Value is { } family)
            {
                families.Add(family);
                yield return Effort.Attempt(Shares.WitnessFamily(problem.Size), family.Glance).Value;
            }
        }

        // On many registers a descent has too many unknowns to be the quicker way.
        bool isLarge = problem.Registers.Length > FewRegisters;
        Counterexample? Ground() => Effort.Attempt(Shares.GroundStates(problem.Size), () => GroundStates.Search(problem, families)).Value;
        yield return isLarge ? Ground() : null;
        foreach (var family in families)
        {
            yield return Effort.Attempt(Shares.WitnessFamily(problem.Size), family.Descend).Value;
            yield return Effort.Attempt(Shares.WitnessFamily(problem.Size), family.GoFar).Value;
        }

        yield return Effort.Attempt(Shares.NarrowStates(problem.Size), () => NarrowStates.Search(problem)).Value;
        yield return isLarge ? null : Ground();
    }
}
