namespace Cvq.Cli.Pages.Pictures;

/// <summary>A frame with ticks and labels, and the map from values to its pixels.</summary>
internal sealed record Axes(Extent Across, string AcrossLabel, Extent Up, string UpLabel, double Width)
{
    private const double Left = 62, Top = 10, Right = 16, Bottom = 44, Height = 230;

    public double X(double value) => Left + (Width * Across.FractionAt(value));

    public double Y(double value) => Top + (Height * (1 - Up.FractionAt(value)));

    /// <summary>The data of a path through the points.</summary>
    public Html Through(IEnumerable<(double X, double Y)> points) =>
        Html.Each(points, (point, index) => $"{(index == 0 ? "M" : "L")}{X(point.X)} {Y(point.Y)}");

    public Html Around(Html content, string description)
    {
        static string Label(double tick) => $"{tick:G8}".Replace('-', '−').Replace("E+0", "e").Replace("E−0", "e−").Replace('E', 'e');
        var (wide, high, floor) = (Left + Width + Right, Top + Height + Bottom, Top + Height);
        var across = Html.Each(Across.Ticks(), tick =>
            $"""<path class="grid" d="M{X(tick)} {Top}V{floor}"/><text x="{X(tick)}" y="{floor + 13}">{Label(tick)}</text>""");
        var up = Html.Each(Up.Ticks(), tick =>
            $"""<path class="grid" d="M{Left} {Y(tick)}h{Width}"/><text class="end" x="{Left - 6}" y="{Y(tick)}">{Label(tick)}</text>""");
        return $"""
            <svg class="plot" role="img" aria-label="{description}" viewBox="0 0 {wide} {high}" width="{wide}" height="{high}">
            {across}{up}{content}<rect class="frame" x="{Left}" y="{Top}" width="{Width}" height="{Height}"/>
            <text class="axis" x="{Left + (Width / 2)}" y="{floor + 33}">{AcrossLabel}</text>
            <text class="axis" transform="translate(9 {Top + (Height / 2)}) rotate(-90)">{UpLabel}</text></svg>
            """;
    }
}
