using Cvq.Search.Driver;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>A question for the verifier, by value and free of source positions. Without a claim it asks about well-formedness.</summary>
internal sealed record Question(Routine Routine, Claim? Claim, bool IsLeftToHarness, long Effort);

/// <summary>Remembers the latest answers, so that an edit proves again only the methods whose meaning it changes.</summary>
/// <param name="capacity">The total weight that is kept; the answers used longest ago make way.</param>
internal sealed class FindingCache(long capacity)
{
    private readonly Dictionary<Key, LinkedListNode<Entry>> entries = [];
    private readonly LinkedList<Entry> byAge = new();
    private long weightKept;
    private int misses;

    /// <summary>How many questions had to be worked out.</summary>
    public int Misses => misses;

    /// <summary>The remembered answer, or else a new one. <paramref name="weight"/> measures the memory that the question holds.</summary>
    public ValueList<Finding> Answer(Question question, long weight, Func<Question, ValueList<Finding>> answer)
    {
        var key = new Key(question.GetHashCode(), question);
        lock (entries)
        {
            if (entries.TryGetValue(key, out var known))
            {
                byAge.Remove(known);
                byAge.AddLast(known);
                return known.Value.Findings;
            }
        }

        Interlocked.Increment(ref misses);
        var findings = answer(question);
        if (weight <= capacity)
        {
            Keep(new Entry(key, weight, findings));
        }

        return findings;
    }

    private void Keep(Entry entry)
    {
        lock (entries)
        {
            if (entries.ContainsKey(entry.Key))
            {
                return;
            }

            entries.Add(entry.Key, byAge.AddLast(entry));
            for (weightKept += entry.Weight; weightKept > capacity; byAge.RemoveFirst())
            {
                entries.Remove(byAge.First.Value.Key);
                weightKept -= byAge.First.Value.Weight;
            }
        }
    }

    /// <summary>Hashing walks the whole routine, so it is done once, outside the lock.</summary>
    private sealed record Key(int Hash, Question Question)
    {
        public override int GetHashCode() => Hash;
    }

    private sealed record Entry(Key Key, long Weight, ValueList<Finding> Findings);
}
