using System.Globalization;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>Turns an operator's symbol into a scalar over <see cref="Glyph"/>s, in which products have their written meaning.</summary>
internal static class Letters
{
    public static Scalar Respell(Scalar symbol, Composer composer)
    {
        var coordinates = symbol.Symbols.OfType<Coordinate>().ToList();
        var x = Rename(Gaussians.Respell(MatrixElements(symbol), composer));
        foreach (var qubit in coordinates.Where(letter => letter.IsPauli && composer.Polishes).Select(letter => letter.Register).Distinct())
        {
            var acting = x.Where(monomial => Glyph.FootprintOf(monomial.Symbols).Any(touch => touch.Register == qubit));
            var idle = x - acting;
            x = composer.Shortest([x, .. QubitSpellings(acting, qubit).Select(spelling => idle + spelling)]);
        }

        return coordinates.Exists(coordinate => coordinate.Role == Role.Step) ? Words(x, composer) : x;
    }

    /// <summary>Puts a glyph for each coordinate but the steps.</summary>
    public static Scalar Rename(Scalar symbol) => symbol.Substitute(symbol.Symbols
        .OfType<Coordinate>()
        .Where(coordinate => coordinate.Role != Role.Step)
        .ToDictionary(coordinate => (Symbol)coordinate, coordinate => (Scalar)GlyphOf(coordinate)));

    public static Glyph GlyphOf(Coordinate coordinate) => new(
        coordinate.Name,
        coordinate.IsPauli ? GlyphShape.Call : GlyphShape.Coordinate,
        [(coordinate.Register, coordinate.Role switch
        {
            Role.Position => GlyphAxis.Position,
            Role.Momentum => GlyphAxis.Momentum,
            Role.Label or Role.Z => GlyphAxis.Label,
            _ => GlyphAxis.Other,
        })],
        coordinate.IsInteger,
        coordinate.Bounds);

    private static Glyph Outer(Register register, Scalar row, Scalar column) =>
        new($"outer({register}, {row}, {column})", GlyphShape.Call, [(register, GlyphAxis.Other)]);

    // Z = 1 − 2·proj(1) = 2·proj(0) − 1, and X, Y in matrix units.
    private static IEnumerable<Scalar> QubitSpellings(Scalar acting, Register qubit)
    {
        var label = GlyphOf(Coordinate.Label(qubit));
        var (zero, one) = (Condition.Zero(label), Condition.NonZero(label));
        var (up, down) = ((Scalar)Outer(qubit, 1, 0), (Scalar)Outer(qubit, 0, 1));
        Scalar With(Scalar x, Role letter, Scalar value) =>
            Composer.Replace(x, factor => factor.Atom.Equals(GlyphOf(Coordinate.Pauli(qubit, letter))) ? value : null);
        return
            from flips in new[] { acting, With(With(acting, Role.X, up + down), Role.Y, Scalar.I * (up - down)) }.Distinct()
            from spelling in new[] { flips, With(flips, Role.Z, 1 - (2 * one)), With(flips, Role.Z, (2 * zero) - 1) }
            select spelling;
    }

    // A step beside a projector on one label is a matrix unit.
    private static Scalar MatrixElements(Scalar symbol) => symbol.Symbols.OfType<Coordinate>().Where(step => step.Role == Role.Step)
        .Aggregate(symbol, (rest, step) => rest.Map(monomial =>
        {
            var (register, rise, label) = (step.Register, monomial.PowerOf(step), Coordinate.Label(step.Register));
            if (rise == 0 || monomial.Indicators.FirstOrDefault(guard => guard.Form == label)?.Extent.Point is not { } at)
            {
                return monomial;
            }

            var (row, column) = register.Kind == RegisterKind.Mode && rise > 0 ? (at + rise, at) : (at, at - rise);
            column += register.IsFinite && column.Sign < 0 ? register.Dimension : 0;
            var unit = MatrixUnits.Outer(register, row, column).Substitute(label, at);
            return ((Scalar)monomial).Substitute(label, at) / unit * Outer(register, row, column);
        }));

    // What stands beside steps goes between the raising and the lowering operators, and before the shifts.
    private static Scalar Words(Scalar x, Composer composer) => Scalar.Sum(x.Collect(symbol => symbol is Coordinate).Select(word =>
    {
        if (word.Part.IsOne)
        {
            return word.Coefficient;
        }

        var steps = word.Part.Factors
            .Select(factor => (((Coordinate)factor.Atom).Register, factor.Power))
            .OrderBy(step => step.Register.Name, StringComparer.Ordinal)
            .ToList();
        var (coefficient, monomial) = composer.Enclose(composer.Polish(word.Coefficient)).Terms[0];
        var (middle, outside) = monomial.Split(Glyph.IsOperator);
        static bool Raises((Register Register, int Power) step) => step is { Register.Kind: RegisterKind.Mode, Power: > 0 };
        string text = string.Join("*", steps.Where(Raises).Select(Shift)
            .Concat(middle.IsOne ? [] : [composer.Verbatim(middle)])
            .Concat(steps.Where(step => !Raises(step)).Select(Shift)));
        var footprint = steps.Select(step => (step.Register, GlyphAxis.Other)).Concat(Glyph.FootprintOf(middle.Symbols));
        return new Term(coefficient, outside) * (Scalar)new Glyph(text, GlyphShape.Compound, [.. footprint]);
    }));

    private static string Shift((Register Register, int Power) step) => step switch
    {
        { Register.Kind: not RegisterKind.Mode } => FormattableString.Invariant($"shift({step.Register}, {step.Power})"),
        _ => $"{(step.Power > 0 ? "adag" : "a")}({step.Register})"
            + (Math.Abs(step.Power) == 1 ? "" : $"^{Math.Abs(step.Power).ToString(CultureInfo.InvariantCulture)}"),
    };
}
