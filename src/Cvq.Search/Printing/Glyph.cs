using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>Which family of commuting operators on a register something belongs to.</summary>
internal enum GlyphAxis
{
    Position,
    Momentum,
    Label,

    /// <summary>A family of its own.</summary>
    Other,
}

internal enum GlyphShape
{
    /// <summary>A name or a call, which can be raised to a power as it stands.</summary>
    Call,

    /// <summary>An observable itself: q, p, n or k.</summary>
    Coordinate,

    /// <summary>A sum in parentheses.</summary>
    Bracket,

    /// <summary>A power or a product, which needs parentheses to be raised.</summary>
    Compound,

    /// <summary>A condition in square brackets.</summary>
    Guard,
}

/// <summary>
/// A piece of finished text that stands in a scalar as a variable, so that the algebra of scalars can rearrange what is
/// to be printed. The factors of a term commute, but for a bare q or p, which is in Weyl's order with the rest.
/// </summary>
internal sealed class Glyph(
    string text,
    GlyphShape shape,
    ImmutableArray<(Register Register, GlyphAxis Axis)> footprint,
    bool isInteger = false,
    Extent bounds = default)
    : Symbol($"#{text}", isInteger, bounds)
{
    public string Text { get; } = text;

    public GlyphShape Shape { get; } = shape;

    public ImmutableArray<(Register Register, GlyphAxis Axis)> Footprint { get; } = footprint;

    /// <summary>The register whose basis label this is, if it is one.</summary>
    public Register? Labelled => this is { Shape: GlyphShape.Coordinate, Footprint: [(var register, GlyphAxis.Label)] } ? register : null;

    public bool IsQuadrature => this is { Shape: GlyphShape.Coordinate, Footprint: [(_, GlyphAxis.Position or GlyphAxis.Momentum)] };

    /// <summary>Text for a function of <paramref name="argument"/>.</summary>
    public static Glyph Of(string text, Scalar argument, GlyphShape shape = GlyphShape.Call) =>
        new(text, shape, [.. FootprintOf(argument.Symbols).Distinct()]);

    public static IEnumerable<(Register Register, GlyphAxis Axis)> FootprintOf(ImmutableArray<Symbol> symbols) =>
        symbols.OfType<Glyph>().SelectMany(glyph => glyph.Footprint);

    public static bool IsOperator(Symbol symbol) => symbol is Glyph { Footprint.IsEmpty: false };

    public static bool IsOperator(Atom atom) => atom.Symbols.Any(IsOperator);

    public static bool IsGuard(Atom atom) => atom is Indicator or Glyph { Shape: GlyphShape.Guard };

    /// <summary>Whether functions of the ones commute with functions of the others, by their axes alone.</summary>
    public static bool Commute(ImmutableArray<Symbol> ones, ImmutableArray<Symbol> others) =>
        ones.OfType<Glyph>().All(one => others.OfType<Glyph>().All(one.CommutesWith));

    private static bool Clash((Register Register, GlyphAxis Axis) x, (Register Register, GlyphAxis Axis) y) =>
        x.Register == y.Register && (x.Axis != y.Axis || x.Axis == GlyphAxis.Other);

    private bool CommutesWith(Glyph other) => Equals(other) || !Footprint.Any(mine => other.Footprint.Any(its => Clash(mine, its)));
}
