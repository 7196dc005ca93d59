using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.TaylorModels;

/// <summary>
/// A function of one real as models on pieces, made when first needed. Rounds of a protocol then cost their number, where nested
/// quadrature would cost a power of it.
/// </summary>
/// <param name="function">Encloses the function of a model.</param>
/// <param name="step">The length of a block. The block j is [j, j + 1]·step.</param>
/// <param name="isPeriodic">Whether the step is a period.</param>
internal sealed class PiecewiseModel(Func<Model, Accuracy, Model> function, Ball step, bool isPeriodic)
{
    private const int MostBlocks = 96;
    private const int MostNeighbours = 8;
    private const int DeepestBisection = 14;
    private const int MostSkipped = 3;

    // Rounding outweighs anything finer, and halving would go on to no purpose.
    private const double FinestTolerance = 1e-12;

    private readonly Dictionary<long, Block> blocks = [];

    // How often the last block was halved throughout. The next is likely to need nearly as much, and skips the wider attempts.
    private int usualDepth;

    /// <summary>The polynomial of the piece that covers most of the range, and its distance from each other piece there.</summary>
    public Model At(Model x, Accuracy demand)
    {
        var range = x.Range;
        if (Overlaps(range, demand.Tolerance) is not { Count: > 0 } overlaps)
        {
            return Model.Unknown;
        }

        var main = overlaps.Aggregate((best, next) => next.Span.Radius > best.Span.Radius ? next : best);
        double error = main.Piece.Value.Error, slack = 0;
        if (overlaps.Count > MostNeighbours)
        {
            return Model.Loosely(Hull(overlaps));
        }

        foreach (var other in overlaps.Where(other => other != main))
        {
            var within = other.Argument;
            double distance = (main.Of(within) - other.Of(within)).Magnitude;
            double inherited = main.Piece.Value.Error + other.Piece.Value.Error;
            (error, slack) = (Math.Max(error, Ball.Up(distance + other.Piece.Value.Error)), Math.Max(slack, distance - (4 * inherited)));
        }

        if (x.Variables == 1 && slack > demand.Tolerance && x.SlopeIn(0) is var slope and not 0)
        {
            demand.Kinks?.AddRange(Kinks(range, demand.Tolerance).Select(kink => (kink - x.Centre) / slope));
        }

        var value = main.Of(x).Widen(error, slack);
        return value.Error < demand.Tolerance ? value : value.Within(Hull(overlaps));
    }

    /// <summary>The function's values on a range, which may be the whole line if the function is periodic.</summary>
    public Ball Over(Ball range, double tolerance)
    {
        bool takesWholePeriod = isPeriodic && !(range.Radius < step.Middle && range.Magnitude < 1e9);
        return Overlaps(takesWholePeriod ? step.Hull(0) : range, tolerance) is { Count: > 0 } overlaps ? Hull(overlaps) : Ball.Whole;
    }

    /// <summary>The kinks that were found in a range, the most central first.</summary>
    public IEnumerable<Ball> Kinks(Ball range, double tolerance) =>
        from placed in Blocks(range, tolerance)
        from kink in placed.Block.Kinks
        let level = kink + placed.Shift
        where (level - range).Least() == 0
        orderby Math.Abs(level.Middle - range.Middle)
        select level;

    private static Ball Hull(List<Overlap> overlaps) => overlaps
        .Select(overlap => overlap.Of(overlap.Argument).Widen(overlap.Piece.Value.Error, 0).Range)
        .Aggregate((hull, next) => hull.Hull(next));

    private List<Overlap> Overlaps(Ball range, double tolerance)
    {
        var overlaps = new List<Overlap>();
        foreach (var (block, shift) in Blocks(range, tolerance))
        {
            var local = range - shift;
            double lower = local.Lower, upper = local.Upper;
            foreach (var piece in block.Pieces.Where(piece => piece.From <= upper && lower <= piece.To))
            {
                overlaps.Add(new(piece, shift, Ball.Between(Math.Max(lower, piece.From), Math.Min(upper, piece.To)) + shift));
            }
        }

        Effort.Spend(10 * overlaps.Count);
        return overlaps;
    }

    // All the blocks that meet a range, or none if they are too many.
    private IEnumerable<(Block Block, Ball Shift)> Blocks(Ball range, double tolerance)
    {
        tolerance = Math.Max(tolerance, FinestTolerance);
        var indices = range / step;
        if (!(indices.Radius < MostBlocks / 2 && indices.Magnitude < 1e9))
        {
            yield break;
        }

        for (long j = (long)Math.Floor(indices.Lower); j <= indices.Upper; j++)
        {
            long home = isPeriodic ? 0 : j;
            if (!blocks.TryGetValue(home, out var block) || block.Tolerance > 4 * tolerance)
            {
                double finer = Math.Min(tolerance, 1e-2) / (block is null ? 4 : 16);
                blocks[home] = block = Effort.ForAll(() => Build(home, finer));
            }

            yield return (block, (j - home) * step);
        }
    }

    private Block Build(long index, double tolerance)
    {
        var block = new Block(tolerance, [], []);
        Cover(block, (index * step).Lower, ((index + 1) * step).Upper, 0);
        double widest = block.Pieces.Max(piece => piece.To - piece.From);
        usualDepth = block.Kinks.Count > 0 ? 0 : Enumerable.Range(1, MostSkipped).Count(depth => widest * (1 << depth) < 1.5 * step.Middle);
        return block;
    }

    private void Cover(Block block, double from, double to, int depth)
    {
        var span = Ball.Between(from, to);
        if (depth < usualDepth - 1)
        {
            Halve(block, from, to, depth);
            return;
        }

        var kinks = new List<Ball>();
        var value = function((Ball)span.Middle + (Model.Variable(0) * (Ball)span.Radius), new(block.Tolerance, kinks));
        if (value.Slack < block.Tolerance || depth >= DeepestBisection || (depth > 3 && !(value.Error < double.MaxValue)))
        {
            block.Pieces.Add(new(from, to, span, value));
            return;
        }

        var gaps = kinks
            .Where(kink => kink.Radius < 1e-3)
            .Select(kink => span.Middle + (new Ball(kink.Middle, 2 * kink.Radius) * span.Radius))
            .Where(kink => kink.Lower < to && from < kink.Upper)
            .OrderBy(kink => Math.Abs(kink.Middle - span.Middle))
            .ToList();
        if (gaps.Count == 0)
        {
            Halve(block, from, to, depth);
            return;
        }

        static bool AreClose(Ball x, Ball y) => Math.Abs(x.Middle - y.Middle) < 4 * (x.Radius + y.Radius);
        var gap = gaps.Aggregate((hull, next) => AreClose(hull, next) ? hull.Hull(next) : hull);
        block.Kinks.Add(gap);
        double[] ends = [from, Math.Min(to, Math.Max(from, gap.Lower)), Math.Max(from, Math.Min(to, gap.Upper)), to];
        foreach (int j in Enumerable.Range(0, 3).Where(j => ends[j] < ends[j + 1]))
        {
            Cover(block, ends[j], ends[j + 1], j == 1 ? DeepestBisection : depth + 1);
        }
    }

    private void Halve(Block block, double from, double to, int depth)
    {
        Cover(block, from, (from + to) / 2, depth + 1);
        Cover(block, (from + to) / 2, to, depth + 1);
    }

    private sealed record Block(double Tolerance, List<Piece> Pieces, List<Ball> Kinks);

    /// <summary>The function on [From, To], as a model in the variable that takes [−1, 1] to the span.</summary>
    private sealed record Piece(double From, double To, Ball Span, Model Value);

    private sealed record Overlap(Piece Piece, Ball Shift, Ball Span)
    {
        public Model Argument => (Ball)Span.Middle + (Model.Variable(0) * (Ball)Span.Radius);

        /// <summary>The piece's polynomial, which has a value beyond the piece too.</summary>
        public Model Of(Model x) => Piece.Value.At((x + -(Shift + Piece.Span.Middle)) * (1 / (Ball)Piece.Span.Radius));
    }
}
