using Cvq.Core.Logic;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Cvq.Analyzers.Lowering;

/// <summary>A piece of source that the IR refers to by its index.</summary>
/// <param name="Whole">All of it.</param>
/// <param name="Registers">An operation's register arguments, in the order of its parameters.</param>
/// <param name="Arguments">An operation's or a state's other arguments.</param>
/// <param name="Text">The constant string that a formula was read from.</param>
internal sealed record Site(
    Location Whole,
    ValueList<SyntaxNode> Registers = default,
    ValueList<SyntaxNode> Arguments = default,
    ExpressionSyntax? Text = null);

/// <summary>
/// The source positions that the IR leaves out. Sites are numbered as they are met, so moving a method changes no number.
/// Site 0 is the method's name.
/// </summary>
public sealed class SiteTable
{
    private readonly List<Site> sites;
    private readonly Compilation compilation;

    internal SiteTable(Location name, Compilation compilation) => (sites, this.compilation) = ([new Site(name)], compilation);

    /// <summary>The smallest span that is known to hold a place.</summary>
    public Location Locate(Place place)
    {
        var site = sites[place.Site];
        return place switch
        {
            { Text: { } range } when site.Text is { } text =>
                StringSpans.Locate(text, range, compilation.GetSemanticModel(text.SyntaxTree)),
            { Register: { } index } when index < site.Registers.Count => site.Registers[index].GetLocation(),
            { Argument: { } index } when index < site.Arguments.Count => site.Arguments[index].GetLocation(),
            _ => site.Whole,
        };
    }

    internal int Add(Site site)
    {
        sites.Add(site);
        return sites.Count - 1;
    }
}
