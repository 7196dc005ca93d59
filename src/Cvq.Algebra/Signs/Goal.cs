using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Signs;

/// <summary>The statement that a value is positive (if strict) or not negative, at each point of a region at which it is defined.</summary>
public sealed record Goal(Region Region, Scalar Value, bool IsStrict = false)
{
    public IEnumerable<Symbol> Symbols => Value.Symbols.Union(Region.Symbols);

    /// <summary>The value and the forms of the constraints.</summary>
    public IEnumerable<Scalar> Parts => Region.Constraints.Select(constraint => constraint.Form).Prepend(Value);

    /// <summary>Whether the rule of signs and the stated ranges show it at a glance.</summary>
    public bool IsPlain => Region.IsEmpty || PlainSigns.Of(Value, Region).Meet(IsStrict);

    /// <summary>Where the statement fails.</summary>
    public Region Exceptions => Region.And(new Inequality(-Value, !IsStrict));

    /// <summary>The statement that a region has no point.</summary>
    public static Goal Empty(Region region) => new(region, -1);

    public Goal With(Scalar value) => this with { Value = value };

    public Goal Weakly(Scalar value) => new(Region, value);

    public Goal Strictly(Scalar value) => new(Region, value, IsStrict: true);

    public Goal Given(Scalar x, Extent extent) => this with { Region = Region.And(x, extent) };

    /// <summary>The same statement at the points where the symbol equals the value.</summary>
    public Goal Substitute(Symbol symbol, Scalar value) => Region.Substitute(symbol, value) is var region && region.IsEmpty
        ? Empty(region)
        : new(region, Value.Substitute(symbol, value), IsStrict);

    /// <summary>Applies a map that keeps signs to the value and to each constraint.</summary>
    public Goal Rewrite(Func<Scalar, Scalar> map) => new(
        Region.Everywhere.And(Region.Inequalities.Select(inequality => inequality with { Value = map(inequality.Value) })),
        map(Value),
        IsStrict);

    /// <summary>Writes something that equals an atom in its place, except inside other atoms.</summary>
    public Goal Replace(Atom atom, Scalar value) =>
        Rewrite(x => Scalar.Sum(x.ByPowersOf(atom).Select(part => part.Coefficient * value.Pow(part.Power))));

    /// <summary>A symbol that does not occur here.</summary>
    public Symbol Fresh(bool isInteger = false, Extent bounds = default)
    {
        var taken = new HashSet<string>(Symbols.Select(symbol => symbol.Name));
        var names = Enumerable.Range(0, taken.Count + 1).Select(index => FormattableString.Invariant($"sign#{index}"));
        return new(names.First(name => !taken.Contains(name)), isInteger, bounds);
    }
}
