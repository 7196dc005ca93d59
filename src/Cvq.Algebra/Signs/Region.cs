using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Signs;

/// <summary>
/// Direction·(s − At) ≥ 0 for some symbol s that <paramref name="At"/> does not mention: +1 is a lower limit, −1 an upper.
/// </summary>
public readonly record struct Endpoint(Scalar At, int Direction, bool IsStrict)
{
    public Inequality On(Scalar x) => new(Direction * (x - At), IsStrict);
}

/// <summary>The points at which some indicators, of distinct forms, are all defined and 1.</summary>
public sealed record Region(ValueList<Indicator> Constraints, bool IsEmpty = false) : IStatedRanges
{
    public static Region Everywhere { get; } = new([]);

    public static Region Nowhere { get; } = new([], IsEmpty: true);

    public IEnumerable<Symbol> Symbols => Constraints.SelectMany(constraint => constraint.Symbols).Distinct();

    /// <summary>The constraints, and the symbols' own bounds.</summary>
    public IEnumerable<Inequality> Inequalities => Constraints
        .SelectMany(constraint => Inequality.Within(constraint.Form, constraint.Extent))
        .Concat(Symbols.SelectMany(symbol => Inequality.Within(symbol, symbol.Bounds)))
        .Distinct();

    /// <summary>Some symbols, with all that a chain of overlapping groups links to them.</summary>
    public static HashSet<Symbol> Linked(IEnumerable<Symbol> symbols, List<ImmutableArray<Symbol>> groups)
    {
        var linked = new HashSet<Symbol>(symbols);
        for (int known = 0; known != linked.Count;)
        {
            known = linked.Count;
            Effort.Spend(1 + (groups.Count / 8));
            linked.UnionWith([.. groups.Where(group => linked.Overlaps(group)).SelectMany(group => group)]);
        }

        return linked;
    }

    public Region And(Indicator constraint)
    {
        Effort.Spend(4 + (Constraints.Count / 8));
        if (IsEmpty || Constraints.FirstOrDefault(known => known.Form == constraint.Form) is not { } old)
        {
            return IsEmpty ? this : new([.. Constraints, constraint]);
        }

        return Where(known => known != old).And(old.Form, old.Extent.Intersect(constraint.Extent));
    }

    /// <summary>Contains the points of this region at which x lies in the extent; a piecewise x is ignored.</summary>
    public Region And(Scalar x, Extent extent) => IsEmpty || x.HasIndicator || extent.IsEverything ? this : Indicator.Of(x, extent) switch
    {
        { IsZero: true } => Nowhere,
        { Terms: [{ Monomial.Factors: [(Indicator constraint, _)] }] } => And(constraint),
        _ => this,
    };

    public Region And(Inequality inequality) => And(inequality.Value, inequality.Allowed);

    public Region And(IEnumerable<Inequality> inequalities) => inequalities.Aggregate(this, (region, next) => region.And(next));

    public Region Where(Func<Indicator, bool> isKept) => this with { Constraints = [.. Constraints.Where(isKept)] };

    /// <summary>Without the constraints that no chain of shared symbols links to these.</summary>
    public Region About(IEnumerable<Symbol> symbols)
    {
        var linked = Linked(symbols, [.. Constraints.Select(constraint => constraint.Symbols)]);
        return Where(constraint => linked.Overlaps(constraint.Symbols));
    }

    public Region Substitute(Symbol symbol, Scalar value) => Constraints.Where(constraint => constraint.Mentions(symbol)).Aggregate(
        Where(constraint => !constraint.Mentions(symbol)).And(value, symbol.Bounds),
        (region, constraint) => region.And(constraint.Form.Substitute(symbol, value), constraint.Extent));

    public Extent ExtentOf(Scalar form) =>
        Constraints.FirstOrDefault(known => known.Form == form)?.Extent ?? form.AsSymbol?.Bounds ?? default;

    /// <summary>The limits that follow from constraints a·s + b ≥ 0 in which the sign of a is plain.</summary>
    public IEnumerable<Endpoint> LimitsOf(Symbol symbol) =>
        from inequality in Constraints.Where(known => known.Mentions(symbol))
            .SelectMany(known => Inequality.Within(known.Form, known.Extent))
            .Concat(Inequality.Within(symbol, ExtentOf(symbol))).Distinct()
        where inequality.Value.IsPolynomialIn(symbol) && inequality.Value.DegreeIn(symbol) == 1
        let slope = inequality.Value.CoefficientOf(symbol, 1)
        let signs = PlainSigns.Of(slope, this)
        where signs is SignSet.Positive or SignSet.Negative
        select new Endpoint(-inequality.Value.CoefficientOf(symbol, 0) / slope, signs == SignSet.Positive ? 1 : -1, inequality.IsStrict);

    /// <summary>A box that contains the region.</summary>
    public Dictionary<Symbol, Interval> Box(IEnumerable<Symbol> symbols, int precision)
    {
        var limits = symbols.Select(symbol => (Symbol: symbol, Limits: LimitsOf(symbol).ToList())).ToList();
        var box = limits.ToDictionary(entry => entry.Symbol, _ => Interval.Whole.At(precision));
        foreach (var (symbol, own) in limits.Count > 1 ? limits.Concat(limits) : limits)
        {
            foreach (var limit in own)
            {
                var at = Enclosure.Of(limit.At, box, precision).Re;
                box[symbol] = box[symbol].Clamp(limit.Direction > 0
                    ? at with { Upper = Dyadic.Infinity }
                    : at with { Lower = -Dyadic.Infinity });
            }
        }

        return box;
    }
}
