using Cvq.Algebra.Operators;
using Cvq.Search.Driver;
using Cvq.Syntax.Limits;

namespace Cvq.Cli.Pages.Pictures;

/// <summary>A picture is a help and no more, so one that cannot be had cheaply is left out.</summary>
internal static class Illustration
{
    private const long Steps = 2_000_000;

    public static Html Attempt(Func<Html?> draw, CancellationToken cancellation)
    {
        try
        {
            using var budget = Effort.Begin(Steps, cancellation);
            using var session = ProofSearch.Begin();
            return draw() ?? Html.None;
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException)
        {
            return Html.None;
        }
    }
}
