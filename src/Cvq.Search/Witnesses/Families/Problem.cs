using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Sampling;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Families;

/// <summary>To make the mean of <see cref="Gap"/> negative while that of <see cref="Wall"/> is 0.</summary>
internal sealed class Problem
{
    private const int MostStarts = 24;

    private readonly Predicate larger;
    private readonly Predicate smaller;
    private readonly ImmutableArray<Register> everyRegister;
    private readonly List<Valuation> starts = [];
    private IEnumerator<Valuation>? moreStarts;

    private Problem(Predicate larger, Predicate smaller, Facts facts, Operator gap)
    {
        (this.larger, this.smaller, Facts, Gap) = (larger, smaller, facts, gap);
        Operator[] sides = [larger.Finite, larger.Infinite, smaller.Finite, smaller.Infinite];
        everyRegister = RegistersOf(sides);
        Registers = RegistersOf([gap, Wall]);
        var mentioned = sides.SelectMany(side => side.Symbol.Symbols).Where(symbol => symbol is not Coordinate);
        Parameters = [.. mentioned.Union(facts.Symbols).OrderBy(symbol => symbol.Name, StringComparer.Ordinal)];
        Size = sides.Sum(side => side.Symbol.Terms.Length);
    }

    public Operator Gap { get; }

    /// <summary>The infinite part of the larger side.</summary>
    public Operator Wall => larger.Infinite;

    public Facts Facts { get; }

    /// <summary>Those whose state matters.</summary>
    public ImmutableArray<Register> Registers { get; }

    public ImmutableArray<Symbol> Parameters { get; }

    /// <summary>The number of terms on both sides.</summary>
    public int Size { get; }

    /// <summary>The smaller side may win by being infinite, or by its finite part.</summary>
    public static IEnumerable<Problem> Of(Predicate larger, Predicate smaller, Facts facts) =>
        from gap in new[] { -smaller.Infinite, larger.Finite - smaller.Finite }
        where !gap.IsZero
        select new Problem(larger, smaller, facts, gap);

    /// <summary>By name, with m[2] before m[10].</summary>
    public static ImmutableArray<Register> RegistersOf(IEnumerable<Operator> operators) => [.. operators
        .SelectMany(each => each.Registers)
        .Distinct()
        .OrderBy(register => register.Name.Split('[')[0], StringComparer.Ordinal)
        .ThenBy(register => register.Name.Length)
        .ThenBy(register => register.Name, StringComparer.Ordinal)];

    /// <summary>Some parameter values that meet the facts, the simplest first. They are found once, as they are needed.</summary>
    public IEnumerable<Valuation> Starts()
    {
        for (int index = 0; index < MostStarts && (index < starts.Count || FindStart()); index++)
        {
            yield return starts[index];
        }
    }

    /// <summary>Hands a proposal to the checker, with |0⟩ for the registers that it leaves out.</summary>
    public Counterexample? Check(Valuation values, InputState state)
    {
        var places = Places.Of(everyRegister);
        var parts = state.Covering(everyRegister).Parts.OrderBy(part => places[part.Registers[0]]);
        return Counterexample.Check(larger, smaller, Facts, values, state with { Parts = [.. parts] });
    }

    // An enumerator that runs out of effort is finished for good, so it is kept only once it has come back.
    private bool FindStart()
    {
        var source = moreStarts
            ?? (Parameters.IsEmpty ? [Valuation.Empty] : Points.Meeting(Facts, Parameters)).Skip(starts.Count).GetEnumerator();
        moreStarts = null;
        bool isFound = source.MoveNext();
        moreStarts = source;
        if (isFound)
        {
            starts.Add(source.Current);
        }

        return isFound;
    }
}
