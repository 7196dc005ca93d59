namespace Cvq.Kernel.Proofs;

/// <summary>Results that several rules use. Each use cites the premises that the result rests on, as if it were found anew.</summary>
internal sealed class Memo<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, (TValue Value, ValueList<Premise> Premises)> known = [];

    /// <summary>Nothing is kept if the work throws.</summary>
    public TValue Of(TKey key, Func<TValue> work)
    {
        if (!known.TryGetValue(key, out var entry))
        {
            known[key] = entry = Inference.Gather(work);
        }

        Inference.Cite(entry.Premises);
        return entry.Value;
    }
}

/// <summary>One such result, found when it is first needed.</summary>
internal sealed class Memo<TValue>(Func<TValue> work)
{
    private (TValue Value, ValueList<Premise> Premises)? known;

    public TValue Value
    {
        get
        {
            var (value, premises) = known ??= Inference.Gather(work);
            Inference.Cite(premises);
            return value;
        }
    }
}
