using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Predicates;

/// <summary>Guesses which name was meant.</summary>
public static class Misspelling
{
    /// <summary>The first of the names that are fewest slips away, if few enough for its length. Case and Greek cost nothing.</summary>
    public static string? Nearest(string written, IEnumerable<string> names)
    {
        static string Plain(string name) => Typography.SpellOut(name).ToUpperInvariant();
        string plain = Plain(written);
        int allowed = Math.Min((plain.Length + 1) / 3, 3);
        return names
            .Select(name => (Name: name, Plain: Plain(name)))
            .Where(pair => Math.Abs(pair.Plain.Length - plain.Length) <= allowed)
            .Select(pair => (pair.Name, Slips: Distance(plain, pair.Plain)))
            .Where(pair => pair.Slips <= allowed)
            .OrderBy(pair => pair.Slips)
            .Select(pair => pair.Name)
            .FirstOrDefault();
    }

    // The fewest letters to add, drop, change or exchange with a neighbour.
    private static int Distance(string x, string y)
    {
        int[] older = [], previous = [.. Enumerable.Range(0, y.Length + 1)];
        for (int i = 1; i <= x.Length; i++)
        {
            Effort.Spend(1 + (y.Length / 16));
            int[] row = new int[y.Length + 1];
            row[0] = i;
            for (int j = 1; j <= y.Length; j++)
            {
                row[j] = Math.Min(Math.Min(row[j - 1], previous[j]) + 1, previous[j - 1] + (x[i - 1] == y[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, previous) = (previous, row);
        }

        return previous[y.Length];
    }
}
