using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>
/// Σ Tⁿ(b), for a completely positive T with T(1) ≤ 1. A rule gives its value in each state where no term is negative. The finite
/// part of that value is linear in b, so a b of either sign may be summed as part of a positive one.
/// </summary>
public sealed class Series
{
    private readonly Func<Operator, Operator> next;
    private readonly string kind;
    private readonly Memo<Series>? afterBody;
    private readonly Memo<object, Series> variants = new();

    private Series(LoopMap map, Predicate source, Func<Operator, Operator> next, bool isPositive, string kind)
    {
        (Map, Source, this.next, IsPositive, this.kind) = (map, source, next, isPositive, kind);
        afterBody = kind.Length == 0 && source.Infinite.IsZero ? new(Shifted) : null;
    }

    /// <summary>The loop that it comes from. T acts on that loop's registers, but need not be its map.</summary>
    public LoopMap Map { get; }

    /// <summary>b.</summary>
    public Predicate Source { get; }

    /// <summary>The finite part of b.</summary>
    public Operator First => Source.Finite;

    /// <summary>Whether b is known to be positive by itself.</summary>
    public bool IsPositive { get; }

    public ValueList<Register> Registers => Map.Registers;

    public Facts Facts => Map.Facts;

    /// <summary>Σ (B∘G)ⁿ(B(b)), where T = G∘B is a loop's own guard and body and b is finite; otherwise null.</summary>
    public Series? AfterBody => afterBody?.Value;

    internal ulong Key => Fingerprint.Of(kind + Map.Outline, [Source.Finite.Symbol, Source.Infinite.Symbol, .. Facts.Conditions]);

    /// <summary>A series of a search's own making. No rule for loops ever asks about it, so nothing rests on its map.</summary>
    public static Series Trial(LoopMap map, Operator first, Func<Operator, Operator> next) =>
        new(map, Predicate.Of(first), next, isPositive: false, "trial");

    /// <summary>T(x).</summary>
    public Operator Next(Operator x) => next(x);

    /// <summary>b, T(b), T²(b), and so on without end.</summary>
    public IEnumerable<Operator> Terms()
    {
        for (var term = First; ; term = Next(term))
        {
            yield return term;
        }
    }

    /// <summary>Whether a symbol is a coordinate of a register that T acts on. T is linear over all the others.</summary>
    public bool Moves(Symbol symbol) => symbol is Coordinate coordinate && Registers.Contains(coordinate.Register);

    internal static Series OfRounds(LoopMap map, Predicate source) => new(map, source, map.Apply, isPositive: true, "");

    /// <summary>The rounds of a loop on a b of either sign.</summary>
    internal static Series OfPart(LoopMap map, Operator first) => new(map, Predicate.Of(first), map.Apply, isPositive: false, "part");

    internal Series With(string change, Predicate source, Func<Operator, Operator> map, bool isPositive) =>
        new(Map, source, map, isPositive, kind + change);

    /// <summary>One series for each variant, so that a sum of it serves every pass.</summary>
    internal Series Variant(object variant, Func<Series> make) => variants.Of(variant, make);

    private Series Shifted() =>
        With("shifted", Predicate.Of(Map.ThroughBody(First)), x => Map.ThroughBody(Map.ThroughGuard(x)), IsPositive);
}
