using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Case splits on an integer symbol.</summary>
internal static class Integers
{
    private const int MostCases = 130;

    /// <summary>A symbol with few values takes each in turn.</summary>
    public static IEnumerable<Goal[]> Enumerate(Goal goal)
    {
        var symbols = goal.Symbols.ToList();
        var box = symbols.Exists(symbol => symbol.IsInteger) ? goal.Region.Box(symbols, 64) : [];
        return symbols
            .Where(symbol => symbol.IsInteger)
            .Select(symbol => (Symbol: symbol, Values: box[symbol].ToExtent().Integers()))
            .Where(next => next.Values.High - next.Values.Low < MostCases)
            .OrderBy(next => next.Values.High - next.Values.Low)
            .Take(1)
            .Select(next => Cases(
                (next.Values.High - next.Values.Low + 1)!.Value.Numerator,
                i => goal.Substitute(next.Symbol, next.Values.Low!.Value + i)));
    }

    /// <summary>Every k is P·j + r with 0 ≤ r &lt; P. For the period P of its floors and phases, j comes out of them.</summary>
    public static IEnumerable<Goal[]> Residues(Goal goal) =>
        from symbol in goal.Symbols
        where symbol.IsInteger
        let period = goal.Parts.SelectMany(part => Turns(part, symbol)).Aggregate(BigInteger.One, LeastCommonMultiple)
        where period > 1 && period <= MostCases
        let quotient = goal.Fresh(isInteger: true)
        select Cases(period, residue => goal.Substitute(symbol, ((Rational)period * (Scalar)quotient) + residue));

    private static Goal[] Cases(BigInteger count, Func<int, Goal> each) =>
        [.. Enumerable.Range(0, (int)BigInteger.Max(count, 0)).Select(each)];

    private static BigInteger LeastCommonMultiple(BigInteger multiple, Rational fraction) => multiple * (fraction * multiple).Denominator;

    private static IEnumerable<Rational> Turns(Scalar x, Symbol symbol)
    {
        var atoms = Domain.FactorsWithin(x).Select(factor => factor.Atom).ToList();
        var inFloors = atoms.OfType<Floor>().SelectMany(floor => floor.Argument.Terms);
        var inPhases = atoms.SelectMany(atom => atom.Arguments).Append(x).SelectMany(part => part.Terms)
            .SelectMany(term => (term.Monomial.Exponent / (2 * Scalar.I * Scalar.Pi)).Terms);
        return inFloors.Concat(inPhases).Where(term => term.Monomial.IsInteger && term.Monomial.PowerOf(symbol) > 0)
            .Select(term => term.Coefficient.Re);
    }
}
