namespace Cvq.Cli;

/// <summary>A stretch of the real line that an axis or a histogram shows.</summary>
internal readonly record struct Extent(double Low, double High)
{
    public double Length => High - Low;

    /// <summary>Whether doubles can tell enough points of it apart to draw it.</summary>
    public bool IsDrawable => double.IsFinite(Length) && Length > 1e-6 * Math.Max(Math.Max(Math.Abs(Low), Math.Abs(High)), 1e-100);

    public double At(double fraction) => Low + (fraction * Length);

    public double FractionAt(double value) => (value - Low) / Length;

    /// <summary>The least of 1, 2 or 5 times a power of ten that covers it in so many steps.</summary>
    public double RoundStep(int steps)
    {
        double least = Length / steps, power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    /// <summary>A few round values in it.</summary>
    public IEnumerable<double> Ticks()
    {
        double step = RoundStep(6);
        int first = (int)Math.Ceiling((Low / step) - 1e-9), last = (int)Math.Floor((High / step) + 1e-9);
        return Enumerable.Range(first, last - first + 1).Select(index => index * step);
    }
}
