using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Sampling;

/// <summary>The first phase of the simplex method, in exact arithmetic and with Bland's rule, which cannot cycle.</summary>
internal static class Simplex
{
    /// <summary>Weights w ≥ 0 with row·w = 0 for every row and scale·w = 1, or null if there are none. The rows are overwritten.</summary>
    public static Rational[]? Balance(IReadOnlyList<Rational[]> rows, Rational[] scale)
    {
        // Maximises scale·w on the cone row·w = 0. Every vertex is the origin, so the answer is a ray along which the gain is positive.
        Rational[] gain = [.. scale];
        int[] basis = new int[rows.Count];
        for (int i = 0; i < rows.Count; i++)
        {
            basis[i] = Array.FindIndex(rows[i], entry => !entry.IsZero);
            if (basis[i] >= 0)
            {
                Pivot(rows, gain, rows[i], basis[i]);
            }
        }

        while (Array.FindIndex(gain, entry => entry.Sign > 0) is var entering and >= 0)
        {
            var blocking = Enumerable.Range(0, rows.Count).Where(i => rows[i][entering].Sign > 0);
            int leaving = blocking.OrderBy(i => basis[i]).DefaultIfEmpty(-1).First();
            if (leaving < 0)
            {
                var weights = new Rational[gain.Length];
                weights[entering] = 1 / gain[entering];
                foreach (int i in Enumerable.Range(0, rows.Count).Where(i => basis[i] >= 0))
                {
                    weights[basis[i]] = -rows[i][entering] / gain[entering];
                }

                return weights;
            }

            Pivot(rows, gain, rows[leaving], basis[leaving] = entering);
        }

        return null;
    }

    private static void Pivot(IReadOnlyList<Rational[]> rows, Rational[] gain, Rational[] pivot, int column)
    {
        int[] used = [.. Enumerable.Range(0, pivot.Length).Where(j => !pivot[j].IsZero)];
        var size = pivot[column];
        foreach (int j in used)
        {
            pivot[j] /= size;
        }

        foreach (var row in rows.Append(gain).Where(row => row != pivot && !row[column].IsZero))
        {
            var factor = row[column];
            Effort.Spend(1 + (used.Length * (1L + (factor.Size / 8)) / 2));
            foreach (int j in used)
            {
                row[j] -= factor * pivot[j];
            }
        }
    }
}
