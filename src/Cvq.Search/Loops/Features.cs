using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Loops;

/// <summary>The positive operators that a template is a sum of.</summary>
internal static class Features
{
    /// <summary>The identity, b, the size of each register, and how far the state is inside the loop's condition.</summary>
    public static List<Operator> Of(Operator source, LoopEquation equation)
    {
        var staying = equation.Map.Apply(Operator.Identity);
        var sizes = equation.Map.Registers.SelectMany(Sizes).ToList();
        var guarded = staying.Symbol.HasIndicator
            ? sizes.Select(size =>
                Effort.Attempt(Shares.Feature, () => staying * size is { IsSelfAdjoint: true } product ? product : null).Value)
                .OfType<Operator>()
            : [];
        return [.. new[] { Operator.Identity, source, staying }.Concat(Depths(staying)).Concat(sizes).Concat(guarded)
            .Concat(Slope.Of(equation.Map).SelectMany(slope => FromDrift(slope, equation)))
            .Where(feature => !feature.IsZero)
            .Distinct()];
    }

    private static IEnumerable<Operator> Sizes(Register register)
    {
        if (register.Kind == RegisterKind.Mode)
        {
            return [Operator.Label(register), Operator.Position(register)
                .Pow(2), Operator.Momentum(register).Pow(2), Operator.Label(register).Pow(2)];
        }

        var k = Operator.Label(register);
        return register.Kind == RegisterKind.Lattice
            ? [new(Functions.Max(k.Symbol, 0)), new(Functions.Max(-k.Symbol, 0)), k.Pow(2)]
            : [k, (register.Dimension - 1) * Operator.Identity - k];
    }

    // A coin that remembers is worth some distance, one way or the other; and a slow drift makes each step of the way dear.
    private static IEnumerable<Operator> FromDrift(Slope slope, LoopEquation equation)
    {
        var drift = slope.Drift(1)?.Symbol ?? Scalar.Zero;
        var push = drift.Where(term => term.Symbols.Any(symbol => symbol is Coordinate { IsPauli: true }));
        var rates = drift.Collect(symbol => symbol is Coordinate).Select(term => -term.Coefficient)
            .Where(rate => !rate.IsConstant && rate.IsReal
                && Effort.Attempt(Shares.Feature, () => equation.Facts.ProvesPositive(rate)).Value);
        var near = new[] { slope.Region, slope.Region * slope.Depth }.Select(symbol => new Operator(symbol)).ToList();
        var sizes = near.Concat(new Operator(slope.Depth).Registers.SelectMany(register => Sizes(register).Take(1)));
        return near.SelectMany(size => new[] { push, -push }.Select(weight => new Operator(weight * size.Symbol)))
            .Concat(rates.Take(1).SelectMany(rate => sizes.Select(size => 1 / rate * size)));
    }

    // The distance to each wall of a region, and for two walls the product, which a walk without drift needs.
    private static IEnumerable<Operator> Depths(Operator staying)
    {
        foreach (var (_, monomial) in staying.Symbol.Terms.Where(term => term.Monomial.HasIndicator))
        {
            Scalar region = monomial.WithoutExponential().Without(atom => atom is not Indicator);
            var walls = monomial.Indicators.Where(guard => !new Operator(guard.Form).IsScalar).SelectMany(Walls).ToList();
            var depths = walls.Count == 2 ? walls.Append(walls[0] * walls[1]) : walls;
            foreach (var depth in depths.Prepend(Scalar.One))
            {
                yield return new(region * depth);
            }
        }
    }

    /// <summary>The distance to each end of a guard.</summary>
    public static IEnumerable<Scalar> Walls(Indicator guard)
    {
        int margin = guard.Form.IsInteger ? 1 : 0;
        if (guard.Extent.Low is { } low)
        {
            yield return guard.Form - low + margin;
        }

        if (guard.Extent.High is { } high)
        {
            yield return high - guard.Form + margin;
        }
    }
}
