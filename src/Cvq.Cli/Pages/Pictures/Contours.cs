namespace Cvq.Cli.Pages.Pictures;

/// <summary>Level lines by marching squares.</summary>
internal static class Contours
{
    /// <summary>The closed lines around where a square grid of values exceeds a positive level, in grid coordinates.</summary>
    public static IEnumerable<List<(double X, double Y)>> Above(Func<int, int, double> values, int size, double level)
    {
        // Zeros all round close every line.
        double At((int X, int Y) node) => node.X < 0 || node.Y < 0 || node.X >= size || node.Y >= size ? 0 : values(node.X, node.Y);

        // A line crosses each edge that joins a node inside to one outside. It goes on to the next such edge round the cell.
        var next = new SortedDictionary<((int X, int Y) Inside, (int X, int Y) Outside), ((int, int), (int, int))>();
        foreach (var (x, y) in from x in Enumerable.Range(-1, size + 1) from y in Enumerable.Range(-1, size + 1) select (x, y))
        {
            (int, int)[] corners = [(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)];
            bool IsInside(int corner) => At(corners[corner % 4]) > level;
            for (int corner = 0; corner < 4; corner++)
            {
                if (IsInside(corner) && !IsInside(corner + 1))
                {
                    int back = Enumerable.Range(corner + 2, 3).First(IsInside);
                    next[(corners[corner], corners[(corner + 1) % 4])] = (corners[back % 4], corners[(back - 1) % 4]);
                }
            }
        }

        while (next.Count > 0)
        {
            var line = new List<(double, double)>();
            for (var edge = next.Keys.First(); next.Remove(edge, out var following); edge = following)
            {
                var (inside, outside) = edge;
                double t = (At(inside) - level) / (At(inside) - At(outside));
                double Between(int from, int to) => Math.Clamp(double.Lerp(from, to, t), 0, size - 1);
                line.Add((Between(inside.X, outside.X), Between(inside.Y, outside.Y)));
            }

            yield return line;
        }
    }
}
