using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Order;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Search.Order.Squares;

/// <summary>
/// The linear equations that Σ v_i†·G_ij·v_j = A puts on a Hermitian G, one for each monomial, solved exactly for some of
/// the unknowns. The unknown (i, j) is Re G_ij for i ≤ j, and Im G_ji for i &gt; j.
/// </summary>
internal sealed class GramEquations
{
    private readonly int size;

    // Each holds its own unknown with the weight 1, and none that an earlier one was solved for.
    private readonly List<(int Unknown, Equation Equation)> solved = [];

    private GramEquations(int size) => this.size = size;

    /// <summary>Null when they have no solution. The vectors must have coefficients in Q(i).</summary>
    public static GramEquations? Of(Operator goal, IReadOnlyList<Operator> vectors)
    {
        int size = vectors.Count;
        var adjoints = vectors.Select(vector => vector.Adjoint()).ToList();
        var weights = (
            from i in Enumerable.Range(0, size)
            from j in Enumerable.Range(i, size - i)
            from term in (adjoints[i] * vectors[j]).Symbol.Terms
            from share in i == j
                ? new[] { (Unknown: (i * size) + j, Weight: term.Coefficient.Re) }
                : [((i * size) + j, 2 * term.Coefficient.Re), ((j * size) + i, -2 * term.Coefficient.Im)]
            where !share.Weight.IsZero
            select (term.Monomial, share.Unknown, share.Weight)).ToLookup(share => share.Monomial);
        var values = goal.Symbol.Collect(_ => true).ToLookup(term => term.Part, term => term.Coefficient);
        var system = new GramEquations(size);
        Equation EquationOf(Monomial monomial) =>
            new(new(weights[monomial].ToDictionary(share => share.Unknown, share => share.Weight)), Scalar.Sum(values[monomial]));
        var monomials = values.Select(value => value.Key).Union(weights.Select(weight => weight.Key));
        return monomials.Select(EquationOf).All(system.Add) ? system : null;
    }

    /// <summary>Independent equations Tr(A·G) = b.</summary>
    public IReadOnlyList<TraceEquation> InFloats() => solved.ConvertAll(row => new TraceEquation(
        [
            .. from weight in row.Equation.Weights
               from place in Places(weight.Key)
               select (place.Row, place.Column, place.Unit.ToComplex() * weight.Value.ToDouble() / (place.Row == place.Column ? 1 : 2)),
        ],
        Approximation.Of(row.Equation.Value).Real));

    /// <summary>An exact solution near an approximate one: the free unknowns are rounded, and the others follow.</summary>
    public SparseMatrix Round(Matrix<Complex> gram, double tolerance)
    {
        Scalar[] unknowns =
        [
            .. from i in Enumerable.Range(0, size)
               from j in Enumerable.Range(0, size)
               select (Scalar)Rationalisation.Simplest(i <= j ? gram[i, j].Real : gram[j, i].Imaginary, tolerance),
        ];
        foreach (var (unknown, (weights, value)) in Enumerable.Reverse(solved))
        {
            var others = weights.Where(weight => weight.Key != unknown);
            unknowns[unknown] = value - Scalar.Sum(others.Select(weight => weight.Value * unknowns[weight.Key]));
        }

        IEnumerable<Entry> Entries(Scalar value, int unknown) =>
            Places(unknown).Select(place => new Entry(place.Row, place.Column, place.Unit * value));
        return new(unknowns.SelectMany(Entries));
    }

    private (int Row, int Column, ComplexRational Unit)[] Places(int unknown) => (unknown / size, unknown % size) switch
    {
        var (i, j) when i == j => [(i, i, ComplexRational.One)],
        var (i, j) when i < j => [(i, j, ComplexRational.One), (j, i, ComplexRational.One)],
        var (i, j) => [(j, i, ComplexRational.I), (i, j, -ComplexRational.I)],
    };

    private bool Add(Equation equation)
    {
        var (weights, value) = equation;
        foreach (var (unknown, earlier) in solved)
        {
            if (weights.TryGetValue(unknown, out var factor))
            {
                Effort.Spend(earlier.Weights.Count);
                value -= factor * earlier.Value;
                foreach (var (other, weight) in earlier.Weights)
                {
                    weights[other] = (weights.TryGetValue(other, out var own) ? own : 0) - (factor * weight);
                }
            }
        }

        var left = weights.Where(weight => !weight.Value.IsZero).ToList();
        if (left.Count == 0)
        {
            return value.Vanishes;
        }

        var (pivot, largest) = left.OrderByDescending(weight => weight.Value.Abs()).First();
        solved.Add((pivot, new(new(left.ToDictionary(weight => weight.Key, weight => weight.Value / largest)), value / largest)));
        return true;
    }

    private sealed record Equation(SortedDictionary<int, Rational> Weights, Scalar Value);
}
