namespace Cvq.Search.Sampling;

/// <summary>The pattern search of Hooke and Jeeves. It needs no derivative, and takes NaN and +∞ as walls.</summary>
internal static class Descent
{
    private const double FinestStep = 1e-13;

    /// <summary>A point at least as low as the start, after at most about <paramref name="evaluations"/> calls of the objective.</summary>
    public static (double[] Point, double Value) From(
        double[] start, Func<double[], double> objective, int evaluations, double leastStep = 0)
    {
        double[] point = start, steps = [.. start.Select(x => Math.Max(leastStep, x == 0 ? 0.25 : Math.Abs(x) / 4))];
        double value = objective(point);
        bool Try(double[] next)
        {
            evaluations--;
            double there = objective(next);
            bool isLower = there < value;
            (point, value) = isLower ? (next, there) : (point, value);
            return isLower;
        }

        while (evaluations > 0 && steps.Where((step, i) => Math.Abs(step) > FinestStep * (1e-3 + Math.Abs(point[i]))).Any())
        {
            double[] origin = point;
            for (int i = 0; i < steps.Length; i++)
            {
                double[] Moved(double step) => [.. point.Select((x, j) => j == i ? x + step : x)];
                steps[i] *= Try(Moved(steps[i])) ? 2 : Try(Moved(-steps[i])) ? -1 : 0.25;
            }

            // Carrying on in the direction of the whole sweep follows a valley that lies across the axes.
            for (bool isFalling = point != origin && steps.Length > 1; isFalling && evaluations > 0;)
            {
                isFalling = Try([.. point.Zip(origin, (x, before) => x + (x - before))]);
            }
        }

        return (point, value);
    }
}
