namespace Cvq.Syntax.Collections;

/// <summary>The deconstruction of dictionary entries that netstandard2.0 lacks.</summary>
public static class Pairs
{
    public static void Deconstruct<TKey, TValue>(this KeyValuePair<TKey, TValue> pair, out TKey key, out TValue value) =>
        (key, value) = (pair.Key, pair.Value);
}
