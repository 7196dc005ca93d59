namespace Cvq.Syntax.Collections;

public static class Memoisation
{
    /// <summary>The value of a key, which is worked out and kept if there is none. The work may itself add other keys.</summary>
    public static TValue Recall<TKey, TValue>(this Dictionary<TKey, TValue> known, TKey key, Func<TValue> work)
        where TKey : notnull => known.TryGetValue(key, out var value) ? value : known[key] = work();
}
