namespace Cvq.Simulation;

/// <summary>A probability density on the line that is known only by its values, cut into pieces on which it is a parabola.</summary>
internal sealed class Density
{
    /// <summary>Out to which power of two each search looks, and into how many parts it cuts each octave.</summary>
    private static readonly (int Octaves, int Cuts)[] Searches = [(3, 1), (6, 2), (12, 8), (24, 64), (40, 1024)];

    private readonly Func<double, double> density;
    private readonly List<Piece> pieces = [];

    /// <summary>Looks at distances 2^k from each hint, ever farther and more closely, until all the probability is found.</summary>
    public Density(Func<double, double> density, IEnumerable<double> hints)
    {
        this.density = density;
        foreach (var (octaves, cuts) in Searches.TakeWhile(_ => Total < 1 - 1e-6))
        {
            pieces.Clear();
            var distances = Enumerable.Range(-4, octaves + 5).SelectMany(k => new[] { -Math.ScaleB(1, k), 0, Math.ScaleB(1, k) });
            double[] marks = [.. hints.SelectMany(hint => distances.Select(distance => hint + distance)).Distinct().Order()];
            var starts =
                from gap in marks.Zip(marks[1..])
                from j in Enumerable.Range(0, cuts)
                select double.Lerp(gap.First, gap.Second, (double)j / cuts);
            double[] ends = [.. starts, marks[^1]];
            var values = Array.ConvertAll(ends, x => density(x));
            for (int j = 1; j < ends.Length; j++)
            {
                Bisect(Between(ends[j - 1], ends[j], values[j - 1], values[j]));
            }

            Total = pieces.Sum(piece => piece.Mass(1));
        }
    }

    public double Total { get; }

    /// <summary>The point below which this part of the probability lies.</summary>
    public double Quantile(double level)
    {
        level *= Total;
        int j = 0;
        for (; j + 1 < pieces.Count && level > pieces[j].Mass(1); j++)
        {
            level -= pieces[j].Mass(1);
        }

        double u = 0.5;
        for (double step = 0.25; step > 1e-12; step /= 2)
        {
            u += pieces[j].Mass(u) < level ? step : -step;
        }

        return double.Lerp(pieces[j].From, pieces[j].To, u);
    }

    private Piece Between(double from, double to, double first, double last) => new(from, to, first, density((from + to) / 2), last);

    private void Bisect(Piece whole)
    {
        double middle = (whole.From + whole.To) / 2;
        Piece left = Between(whole.From, middle, whole.First, whole.Centre), right = Between(middle, whole.To, whole.Centre, whole.Last);
        double error = Math.Abs(left.Mass(1) - whole.Mass(0.5)) + Math.Abs(left.Mass(1) + right.Mass(1) - whole.Mass(1));
        if (error > 1e-7 && whole.From < middle && middle < whole.To)
        {
            Bisect(left);
            Bisect(right);
        }
        else
        {
            pieces.AddRange([left, right]);
        }
    }

    private readonly record struct Piece(double From, double To, double First, double Centre, double Last)
    {
        /// <summary>The integral of the parabola over the first part u of the piece.</summary>
        public double Mass(double u) =>
            (To - From) * u * (First + (u * ((((4 * Centre) - (3 * First) - Last) / 2) + (u * 2 / 3 * (First - (2 * Centre) + Last)))));
    }
}
