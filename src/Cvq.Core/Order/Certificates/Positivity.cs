using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Certificates;

/// <summary>A search for a theorem about one operator. Whoever calls it checks what the theorem says.</summary>
public delegate Positivity? Search(Operator goal, Facts facts);

/// <summary>
/// A theorem: an operator's mean is at least 0 in every rapidly decreasing state, for all parameter values that meet the
/// facts. Only the rules of this class make one, and each gives null unless its conditions are shown.
/// </summary>
public sealed partial class Positivity
{
    private Positivity(Operator subject, Facts facts, string method) => (Subject, Facts, Method) = (subject, facts, method);

    public Operator Subject { get; }

    public Facts Facts { get; }

    /// <summary>The main step, in words.</summary>
    public string Method { get; }

    /// <summary>0 ≥ 0.</summary>
    public static Positivity? Zero(Operator a, Facts facts) => a.Vanishes ? new(a, facts, "the two sides are equal") : null;

    /// <summary>A matrix of functions of commuting observables is positive if it is at each point of their joint spectrum.</summary>
    public static Positivity? Pointwise(Operator a, Facts facts)
    {
        if (Spectrum.DiagonaliseInfinite([a.Symbol], facts, keepQudits: true) is not [var symbol])
        {
            return null;
        }

        // A qudit that is only read needs no rows: its label is a symbol like any other.
        var registers = new Operator(symbol).Registers;
        var moved = registers.Where(register => register.Kind == RegisterKind.Qubit || symbol.Mentions(Coordinate.Step(register)));
        var matrix = OperatorMatrix.Of(new(symbol), moved.Select(Axis.Whole), facts);
        string method = registers.IsEmpty ? "an inequality between numbers"
            : registers.All(register => register.IsFinite) ? "a positive matrix"
            : "an inequality on the spectrum";

        // Letters that do not commute can make quadratures seem to, so the elements themselves are asked.
        List<Scalar> elements = [.. matrix.Entries.Select(entry => entry.Value).Distinct()];
        return Quadratures.Commute(elements, elements) && Semidefinite.Shows(new(matrix.Entries), facts) ? new(a, facts, method) : null;
    }

    /// <summary>Σ v_i†·G_ij·v_j ≥ 0, for a matrix G of functions of commuting observables that is positive at each point.</summary>
    public static Positivity? Sandwich(IReadOnlyList<Operator> vectors, SparseMatrix gram, Facts facts)
    {
        var entries = gram.Entries.ToList();
        IReadOnlyList<Scalar> values = [.. entries.Select(entry => entry.Value)];
        if (values.Any(value => value.Symbols.Any(symbol => symbol is Coordinate { IsPauli: true }))
            || Spectrum.DiagonaliseInfinite(values, facts) is not { } diagonal
            || !values.Concat(vectors.Select(vector => vector.Symbol)).Distinct().All(value => Definedness.Holds(value, facts))
            || !Semidefinite.Shows(new(entries.Zip(diagonal, (entry, value) => entry with { Value = value })), facts))
        {
            return null;
        }

        var rows = gram.Indices.Select(row =>
            vectors[row].Adjoint() * Operator.Sum(gram.Row(row).Select(entry => new Operator(entry.Value) * vectors[entry.Column])));
        return new(Operator.Sum(rows), facts, "a sum of squares");
    }

    /// <summary>r + H ≥ 0 for a self-adjoint H with H² = r², where r ≥ 0 is a number.</summary>
    public static Positivity? Norm(Operator h, Scalar r, Facts facts) =>
        new Operator(r).IsScalar && Definedness.Holds(r, facts) && Definedness.Holds(h.Symbol, facts) && facts.ProvesNonNegative(r)
        && h.IsSelfAdjoint && ((h * h) - new Operator(r * r)).Vanishes
            ? new(h + new Operator(r), facts, "a bound on the norm")
            : null;

    /// <summary>A·B ≥ 0, for positive operators that are on different registers, or are bounded and commute.</summary>
    public static Positivity? Product(Positivity x, Positivity y)
    {
        var (a, b, facts) = (x.Subject, y.Subject, x.Facts);
        bool commute = !a.Registers.Intersect(b.Registers).Any()
            || (a.Symbol.Terms.Concat(b.Symbol.Terms).All(term => BoundedTerms.Includes(term.Monomial, facts))
                && ((a * b) - (b * a)).Vanishes);
        return commute && ReferenceEquals(facts, y.Facts) && Definedness.Holds(a.Symbol, facts) && Definedness.Holds(b.Symbol, facts)
            ? new(a * b, facts, a.IsScalar ? y.Method : "a product of positive operators that commute")
            : null;
    }

    /// <summary>An operator is positive if what is left of it after taking away positive parts is.</summary>
    public static Positivity? Sum(Operator a, Facts facts, IReadOnlyList<Positivity?> parts, Search search)
    {
        if (!parts.All(part => ReferenceEquals(part?.Facts, facts) && Definedness.FollowsOrHolds(part.Subject.Symbol, a.Symbol, facts)))
        {
            return null;
        }

        var rest = a - Operator.Sum(parts.Select(part => part!.Subject));
        return Find(rest, facts, search) is { } last ? new(a, facts, (parts.Count > 0 ? parts[0]! : last).Method) : null;
    }

    /// <summary>Runs a search, and keeps its theorem only if that is about the goal.</summary>
    public static Positivity? Find(Operator goal, Facts facts, Search search) =>
        search(goal, facts) is { } theorem && theorem.Shows(goal, facts) ? theorem : null;

    /// <summary>Whether it is a theorem about this operator under these facts.</summary>
    private bool Shows(Operator goal, Facts facts) => ReferenceEquals(Facts, facts) && (Subject == goal || (Subject - goal).Vanishes);
}
