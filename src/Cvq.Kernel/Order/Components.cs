using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Order;

/// <summary>Connected components.</summary>
public static class Components
{
    /// <summary>Groups items that share a link, directly or through others. Groups and their items keep their order.</summary>
    public static List<List<T>> Of<T, TLink>(IEnumerable<T> items, Func<T, IEnumerable<TLink>> links)
        where TLink : notnull
    {
        var all = items.ToList();
        int[] parents = [.. Enumerable.Range(0, all.Count)];
        int Root(int item)
        {
            while (parents[item] != item)
            {
                parents[item] = parents[parents[item]];
                item = parents[item];
            }

            return item;
        }

        var holders = new Dictionary<TLink, int>();
        for (int item = 0; item < all.Count; item++)
        {
            Effort.Spend();
            foreach (var link in links(all[item]))
            {
                if (holders.TryGetValue(link, out int holder))
                {
                    parents[Root(holder)] = Root(item);
                }

                holders[link] = item;
            }
        }

        return [.. Enumerable.Range(0, all.Count).GroupBy(Root, item => all[item]).Select(group => group.ToList())];
    }
}
