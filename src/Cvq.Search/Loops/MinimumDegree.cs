using Cvq.Syntax.Limits;

namespace Cvq.Search.Loops;

/// <summary>An order of elimination that keeps a sparse matrix sparse: always the unknown with the fewest neighbours next.</summary>
internal static class MinimumDegree
{
    /// <param name="rows">For each unknown, those that its equation mentions.</param>
    public static List<int> Order(IReadOnlyList<IEnumerable<int>> rows)
    {
        int count = rows.Count, words = (count + 63) / 64;
        var neighbours = rows.Select(_ => new ulong[words]).ToArray();
        for (int i = 0; i < count; i++)
        {
            foreach (int j in rows[i].Append(i))
            {
                neighbours[i][j / 64] |= 1UL << j;
                neighbours[j][i / 64] |= 1UL << i;
            }
        }

        int[] degrees = [.. neighbours.Select(Size)];
        var order = new List<int>(count);
        while (order.Count < count)
        {
            int next = Array.IndexOf(degrees, degrees.Min());
            var clique = neighbours[next];
            Effort.Spend(1 + ((count + (degrees[next] * words)) / 64));
            order.Add(next);
            degrees[next] = int.MaxValue;
            clique[next / 64] &= ~(1UL << next);
            for (int j = 0; j < count; j++)
            {
                if ((clique[j / 64] & (1UL << j)) != 0)
                {
                    degrees[j] = Join(neighbours[j], clique, next);
                }
            }
        }

        return order;
    }

    // Eliminating an unknown makes its neighbours neighbours of each other.
    private static int Join(ulong[] set, ulong[] clique, int eliminated)
    {
        for (int word = 0; word < set.Length; word++)
        {
            set[word] |= clique[word];
        }

        set[eliminated / 64] &= ~(1UL << eliminated);
        return Size(set);
    }

    private static int Size(ulong[] set)
    {
        int size = 0;
        foreach (ulong word in set)
        {
            for (ulong bits = word; bits != 0; bits &= bits - 1)
            {
                size++;
            }
        }

        return size;
    }
}
