using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Derivations;
using Cvq.Search.Printing;
using Cvq.Search.Sampling;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Pages.Pictures;

/// <summary>The means of the written precondition and of the computed one, as a parameter or the input varies.</summary>
/// <param name="Variable">What varies.</param>
/// <param name="Setting">What is held fixed, in words.</param>
/// <param name="Samples">In increasing order of the variable.</param>
/// <param name="Witness">Where the counterexample lies, if there is one.</param>
internal sealed record BothSides(
    string Variable, string Setting, List<(double X, double Written, double Computed)> Samples, double? Witness)
{
    private const int Count = 120;
    private const double LeastReach = 2;

    /// <summary>Null when nothing varies, or a side is infinite somewhere.</summary>
    public static BothSides? Of(Predicate written, Predicate computed, Derivation derivation)
    {
        if (!written.Infinite.IsZero || !computed.Infinite.IsZero)
        {
            return null;
        }

        var symbols = written.Finite.Symbol.Symbols.Union(computed.Finite.Symbol.Symbols).Order().ToList();
        var registers = symbols.OfType<Coordinate>().Select(coordinate => coordinate.Register).Distinct().ToList();
        var parameters = symbols.Where(symbol => symbol is not Coordinate).ToList();
        var witness = derivation.Counterexample;
        Valuation? Example() => Points.Meeting(derivation.Facts, parameters).FirstOrDefault();
        var values = witness?.Parameters.ToDictionary(each => each.Parameter, each => each.Value)
            ?? Example()?.Values.Where(pair => parameters.Contains(pair.Key)).ToDictionary();
        if (values is null)
        {
            return null;
        }

        var varied = parameters.Find(parameter => !parameter.IsInteger);
        var mode = registers.Find(register => register.Kind == RegisterKind.Mode);
        var ground = new InputState([.. registers.Select(register => Prepared.Basis(register, 0))]);
        if (varied is not null)
        {
            double value = Approximation.Of(values[varied]).Real;
            values.Remove(varied);
            string input = registers.Count == 0 ? "any input"
                : witness is null ? "every register in |0⟩"
                : "the input that breaks the claim";
            return Sample(varied, value, witness?.State ?? ground, input, witness is null ? null : value);
        }

        if (mode is null)
        {
            return null;
        }

        var alpha = new Symbol("α");
        var coherent = new InputState(
            [new Prepared(mode, StateKind.Coherent, [alpha, 0]), .. ground.Parts.Where(part => part.Registers[0] != mode)]);
        return Sample(alpha, 0, coherent, $"{mode.Name} in Coherent(α, 0){(registers.Count > 1 ? ", the others in |0⟩" : "")}", null);

        BothSides? Sample(Symbol variable, double centre, InputState state, string input, double? marked)
        {
            Scalar Mean(Predicate side) => state.Mean(side.Finite.Substitute(values), derivation.Facts);
            var conditions = derivation.Facts.Conditions.Where(each => each.Mentions(variable)).Select(each => each.Substitute(values));
            var samples = Curves(variable, centre, [.. conditions], Mean(written), Mean(computed));
            var others = values.OrderBy(pair => pair.Key).Select(pair => $", {pair.Key.Name} = {Printer.Approximate(pair.Value)}");
            return samples.Count > Count / 2 ? new(variable.Name, input + string.Concat(others), samples, marked) : null;
        }
    }

    public Html Draw()
    {
        var heights = Samples.SelectMany(sample => new[] { sample.Written, sample.Computed }).Order().ToList();
        var marked = Witness is { } at ? [Samples.MinBy(sample => Math.Abs(sample.X - at))] : Samples[..0];

        // A pole would flatten all the rest, so the frame cuts it off.
        double typical = marked.Select(each => Math.Max(each.Written, each.Computed)).Append(heights[heights.Count * 3 / 4]).Max();
        var up = new Extent(Math.Min(0, heights[0]), 1.05 * Math.Min(heights[^1], 4 * typical));
        if (!up.IsDrawable)
        {
            return Html.None;
        }

        var axes = new Axes(new(Samples[0].X, Samples[^1].X), Variable, up, "mean", Width: 330);
        Html Curve(string kind, Func<(double X, double Written, double Computed), double> side)
        {
            var steps = Html.Each(Samples.Zip(Samples.Prepend(default)), (pair, index) => side(pair.First) > up.High ? Html.None
                : $"{(index == 0 || side(pair.Second) > up.High ? "M" : "L")}{axes.X(pair.First.X)} {axes.Y(side(pair.First))}");
            var dot = Html.Each(marked, each => $"""<circle class="{kind}" cx="{axes.X(each.X)}" cy="{axes.Y(side(each))}" r="3.5"/>""");
            return $"""<path class="{kind}" d="{steps}"/>{dot}""";
        }

        string rest = $"against {Variable}, with {Setting}.{(Witness is null ? "" : " The dots are the counterexample.")}";
        var curves = Html.Join([Curve("computed", sample => sample.Computed), Curve("written", sample => sample.Written)]);
        return $"""
            <figure>{axes.Around(curves, $"Both sides of the claim {rest}")}<figcaption>The <span class="key written">claimed bound</span>
            and the <span class="key computed">derived value</span> {rest}</figcaption></figure>
            """;
    }

    /// <summary>Samples the stretch around the centre in which the requirements hold and both sides are finite.</summary>
    private static List<(double, double, double)> Curves(
        Symbol variable, double centre, List<Scalar> conditions, Scalar written, Scalar computed)
    {
        double At(Scalar x, double value) => Approximation.Of(x, [variable], [value]).Real;
        bool IsAllowed(double value) =>
            conditions.TrueForAll(each => At(each, value) == 1) && double.IsFinite(At(written, value) + At(computed, value));
        double End(double reach) => Enumerable.Range(1, Count).Select(step => centre + (reach * step / Count))
            .TakeWhile(IsAllowed)
            .LastOrDefault(centre);

        double reach = Math.Max(LeastReach, Math.Abs(centre));
        var range = new Extent(End(-reach), End(reach));
        var points = range.IsDrawable ? Enumerable.Range(0, Count + 1).Select(step => range.At((double)step / Count)).Append(centre) : [];
        return [.. points.Where(IsAllowed).Order().Select(value => (value, At(written, value), At(computed, value)))];
    }
}
