using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Terms;
using Cvq.Search.Witnesses.Families;
using Cvq.Search.Witnesses.Spectra;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses;

/// <summary>Ever narrower Gaussians at a point where a function of commuting quadratures is negative.</summary>
internal static class NarrowStates
{
    private const int MostPoints = 6;
    private const int MostModes = 32;

    public static Counterexample? Search(Problem problem)
    {
        var gap = problem.Gap.Symbol;
        var quadratures = problem.Gap.Coordinates().Where(coordinate => coordinate.IsQuadrature);
        List<Register> modes = [.. problem.Registers.Intersect(quadratures.Select(coordinate => coordinate.Register))];
        bool IsConstrained(Register mode) => Representation.IsOnLadder(gap, mode) || problem.Wall.Touches(mode);
        if (modes.Count is 0 or > MostModes || modes.Exists(IsConstrained) || !Quadratures.Commute([gap], [gap]))
        {
            return null;
        }

        // The other registers are averaged over, and the quadratures become the unknown shifts.
        var others = new InputState([.. problem.Registers.Except(modes).Select(Ansatzes.AnySpin)]);
        var ansatz = others with { Gates = [.. modes.SelectMany(Ansatzes.AnyShift)] };
        var (function, wall) = (others.Mean(problem.Gap, problem.Facts), others.Mean(problem.Wall, problem.Facts));
        var shifts = OperatorTerms.QuadraturesOf(modes)
            .Zip(ansatz.Gates, (variable, gate) => (variable, gate))
            .ToDictionary(pair => (Symbol)pair.variable, pair => pair.gate.Arguments[0]);
        var landscape = new Landscape(function.Substitute(shifts), wall, [.. ansatz.Unknowns()], problem);
        var verdicts =
            from point in new Explorer(problem, landscape).Some(MostPoints)
            let all = landscape.ValuationAt(point).Values
            from shape in Shapes(function.Substitute(all), modes)
            select problem.Check(new(all.RemoveRange(ansatz.Unknowns())), Proposals.Product([shape, ansatz.WithValues(all)]));
        return verdicts.FirstOrDefault(found => found is not null);
    }

    // The states in which the sum of the squares of the function's quadratures is small.
    private static IEnumerable<InputState> Shapes(Scalar function, List<Register> modes)
    {
        var squares = Quadratures.Forms(function)
            .Select(form => Scalar.Sum(form.Select(entry => entry.Value * entry.Key)))
            .Select(form => form * Decimals.Normaliser(form))
            .Distinct()
            .Select(form => form * form);
        return QuadraticEnergy.Of(Scalar.Sum(squares), modes) is { } spread
            ? GaussianCandidates.Of(spread).SelectMany(candidate => new[] { candidate.Rounded(1), candidate.Rounded(9) }).Distinct()
            : [];
    }
}
