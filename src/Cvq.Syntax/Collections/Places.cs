namespace Cvq.Syntax.Collections;

public static class Places
{
    /// <summary>The index of each item of a list that has no two alike.</summary>
    public static Dictionary<T, int> Of<T>(IReadOnlyList<T> items)
        where T : notnull => Enumerable.Range(0, items.Count).ToDictionary(index => items[index]);
}
