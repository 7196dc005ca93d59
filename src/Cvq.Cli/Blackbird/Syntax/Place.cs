using Cvq.Cli.Sources;
using Cvq.Syntax.Limits;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>Some columns of one line of a file, or of an option's text. Lines and columns count from 0.</summary>
internal sealed record Place(string Path, int Line, int Start, int End)
{
    public Location Location => Location.Create(Path, TextSpan.FromBounds(Start, End), new(new(Line, Start), new(Line, End)));

    public InputException Fault(string message) => new($"{DiagnosticText.Format(Location)}: {message}");

    /// <summary>Does work whose refusals are reported here.</summary>
    public T Blame<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RefusalException refusal)
        {
            throw Fault(refusal.Message);
        }
        catch (Exception fault) when (fault is LimitException or UnsupportedException)
        {
            throw Fault("Working out the program this far takes too long. Shorten its loops or simplify its numbers.");
        }
    }
}
