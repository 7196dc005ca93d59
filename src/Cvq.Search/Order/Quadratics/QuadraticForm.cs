using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Terms;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order.Quadratics;

/// <summary>ξᵀGξ + 2bᵀξ on some modes, where ξ = (q₀, p₀, q₁, p₁, …).</summary>
/// <param name="Variables">ξ.</param>
/// <param name="Gram">G, which is real and has no coordinates.</param>
/// <param name="Linear">b, whose elements may act on qubits and qudits.</param>
internal sealed record QuadraticForm(ImmutableArray<Coordinate> Variables, SparseMatrix Gram, ImmutableArray<Scalar> Linear)
{
    /// <summary>Ω, with [ξ_i, ξ_j] = i·Ω_ij.</summary>
    public SparseMatrix Omega => new(Enumerable.Range(0, Variables.Length).Select(i => new Entry(i, i ^ 1, 1 - (2 * (i % 2)))));

    /// <summary>Whether a term's part belongs in a form.</summary>
    public static bool Admits(Monomial part) =>
        part.Split(symbol => symbol is Coordinate { Register.IsFinite: false }) is var (modes, finite)
        && modes.IsProductOf(OperatorTerms.IsQuadrature) && (modes.Degree() == 1 || (modes.Degree() == 2 && finite.IsOne));

    /// <summary>The sum of terms that it admits.</summary>
    public static QuadraticForm Of(IReadOnlyList<(Monomial Part, Scalar Coefficient)> terms)
    {
        var byName = terms.SelectMany(term => Modes(term.Part))
            .Distinct()
            .OrderBy(mode => mode.Name.Length)
            .ThenBy(mode => mode.Name, StringComparer.Ordinal);
        ImmutableArray<Coordinate> variables = [.. OperatorTerms.QuadraturesOf(byName)];
        var places = Places.Of(variables);
        var (gram, linear) = (new List<Entry>(), variables.Select(_ => Scalar.Zero).ToArray());
        foreach (var (part, coefficient) in terms)
        {
            var (modes, finite) = part.Split(OperatorTerms.IsQuadrature);
            var (i, j) = (places[(Coordinate)modes.Factors[0].Atom], places[(Coordinate)modes.Factors[^1].Atom]);
            if (modes.Degree() == 1)
            {
                linear[i] += coefficient * finite / 2;
            }
            else
            {
                gram.AddRange([new(i, j, coefficient / 2), new(j, i, coefficient / 2)]);
            }
        }

        return new(variables, new(gram), [.. linear]);
    }

    public static IEnumerable<Register> Modes(Monomial part) =>
        part.Coordinates().Where(coordinate => coordinate.IsQuadrature).Select(coordinate => coordinate.Register);

    /// <summary>The operators ξ + x, where Gx = b if that has a solution. The form is G's in them, up to a term without modes.</summary>
    public IReadOnlyList<Operator> Centred()
    {
        var x = Linear.ToArray();
        var rest = Gram.Map(value => value);
        var steps = new Stack<(int Pivot, List<Entry> Ratios)>();
        while (rest.Count > 0 && Linear.Any(b => !b.IsZero))
        {
            int pivot = rest.NextPivot();
            var ratios = rest.Ratios(pivot);
            ratios.ForEach(ratio => x[ratio.Column] = Fraction.Reduce(x[ratio.Column] - (ratio.Value * x[pivot])));
            x[pivot] = SparseMatrix.Quotient(x[pivot], rest[pivot, pivot]);
            rest.Eliminate(pivot, ratios);
            steps.Push((pivot, ratios));
        }

        foreach (var (pivot, ratios) in steps)
        {
            x[pivot] = Fraction.Reduce(x[pivot] - Scalar.Sum(ratios.Select(ratio => ratio.Value * x[ratio.Column])));
        }

        return [.. Variables.Select((variable, i) => new Operator(variable + x[i]))];
    }
}
