using Cvq.Kernel.Elaboration;
using Cvq.Search.Driver;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Analyzers.Lowering;

/// <summary>A piece of source that the IR refers to by its index.</summary>
/// <param name="Whole">All of it.</param>
/// <param name="Registers">An operation's register arguments, in the order of its parameters.</param>
/// <param name="Arguments">An operation's or a state's other arguments.</param>
/// <param name="Characters">Where each character of a formula was written.</param>
internal sealed record Site(
    Location Whole,
    ValueList<TextSpan> Registers = default,
    ValueList<TextSpan> Arguments = default,
    ValueList<TextSpan> Characters = default)
{
    /// <summary>An empty range takes the character after it, or the last one, so that it can be seen.</summary>
    public Location Locate(TextRange range)
    {
        int first = Math.Min(range.Start, Characters.Count - 1);
        int last = Math.Max(first, Math.Min(range.End, Characters.Count) - 1);
        return Locate(TextSpan.FromBounds(Characters[first].Start, Characters[last].End));
    }

    public Location Locate(TextSpan part) => Location.Create(Whole.SourceTree!, part);

    public Site Move(SyntaxTree tree, int by)
    {
        TextSpan Shift(TextSpan span) => new(span.Start + by, span.Length);
        return new(
            Location.Create(tree, Shift(Whole.SourceSpan)),
            [.. Registers.Select(Shift)],
            [.. Arguments.Select(Shift)],
            [.. Characters.Select(Shift)]);
    }
}

/// <summary>
/// The source positions that the IR leaves out. Sites are numbered as they are met, so moving a method changes no number.
/// Site 0 is the method's name.
/// </summary>
public sealed class SiteTable
{
    private readonly List<Site> sites;

    internal SiteTable(Location name) => sites = [new Site(name)];

    private SiteTable(IEnumerable<Site> sites) => this.sites = [.. sites];

    /// <summary>The smallest span that is known to hold a place.</summary>
    public Location Locate(Place place)
    {
        var site = sites[place.Site];
        return place switch
        {
            { Text: { } range } when site.Characters.Count > 0 => site.Locate(range),
            { Register: { } index } when index < site.Registers.Count => site.Locate(site.Registers[index]),
            { Argument: { } index } when index < site.Arguments.Count => site.Locate(site.Arguments[index]),
            _ => site.Whole,
        };
    }

    /// <summary>The same sites in a copy of the method that stands elsewhere. Null if some lie outside it, in its other part.</summary>
    internal SiteTable? Move(SyntaxNode method, SyntaxNode copy)
    {
        if (!sites.TrueForAll(site => site.Whole.SourceTree == method.SyntaxTree && method.Span.Contains(site.Whole.SourceSpan)))
        {
            return null;
        }

        return copy == method ? this : new(sites.Select(site => site.Move(copy.SyntaxTree, copy.SpanStart - method.SpanStart)));
    }

    internal int Add(Site site)
    {
        sites.Add(site);
        return sites.Count - 1;
    }
}
