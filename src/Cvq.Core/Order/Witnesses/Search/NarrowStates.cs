using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Order.Witnesses.Inputs;
using Cvq.Core.Order.Witnesses.Spectra;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Search;

namespace Cvq.Core.Order.Witnesses.Search;

/// <summary>Ever narrower Gaussians at a point where a function of commuting quadratures is negative.</summary>
internal static class NarrowStates
{
    private const int MostPoints = 6;

    public static Counterexample? Search(Problem problem)
    {
        var gap = problem.Gap.Symbol;
        List<Register> modes = [.. problem.Registers.Where(register => gap.Symbols.Any(symbol => IsQuadrature(symbol) && register.Owns(symbol)))];
        if (modes.Count == 0 || modes.Exists(mode => Representation.IsOnLadder(gap, mode) || problem.Wall.Touches(mode)) || !Quadratures.Commute([gap], [gap]))
        {
            return null;
        }

        // The other registers are averaged over, and the quadratures become the unknown shifts.
        var ansatz = new InputState([.. problem.Registers.Except(modes).Select(Ansatzes.AnySpin)], [.. modes.SelectMany(Ansatzes.AnyShift)]);
        var others = ansatz with { Gates = [] };
        var function = others.Mean(problem.Gap, problem.Facts);
        var shifts = QuadraticForm.Variables(modes).Zip(ansatz.Gates, (variable, gate) => (variable, gate))
            .ToDictionary(pair => (Symbol)pair.variable, pair => pair.gate.Arguments[0]);
        var explorer = new Explorer(problem, new(function.Substitute(shifts), others.Mean(problem.Wall, problem.Facts), [.. ansatz.Unknowns], problem));
        var points = new Func<IEnumerable<ImmutableArray<Scalar>>>[] { explorer.Glance, explorer.Descend, explorer.GoFar }.SelectMany(search => search().Take(MostPoints));
        return (
            from point in points
            let all = explorer.Landscape.ValuationAt(point).Values
            from shape in Shapes(function.Substitute(all), modes)
            select problem.Check(new(all.RemoveRange(ansatz.Unknowns)), InputState.Product([shape, ansatz.At(all)]))).FirstOrDefault(found => found is not null);
    }

    private static bool IsQuadrature(Symbol symbol) => symbol is Coordinate { IsQuadrature: true };

    // The states in which the sum of the squares of the function's quadratures is small.
    private static IEnumerable<InputState> Shapes(Scalar function, List<Register> modes)
    {
        var squares = Quadratures.Forms(function)
            .Select(form => Scalar.Sum(form.Select(entry => entry.Value * entry.Key)))
            .Select(form => form * Decimals.Normaliser(form))
            .Distinct()
            .Select(form => form * form);
        return QuadraticForm.Of(Scalar.Sum(squares), modes) is { } spread
            ? GaussianDrafts.Of(spread).SelectMany(draft => new[] { draft.Rounded(1), draft.Rounded(9) }).Distinct()
            : [];
    }
}
