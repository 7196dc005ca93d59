using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Order;

/// <summary>A search for a theorem about one operator. Whoever calls it checks what the theorem says.</summary>
public delegate Positivity? PositivitySearch(Operator goal, Facts facts);

/// <summary>Asks whether an operator is positive. A theorem about another form of it will do.</summary>
public sealed class PositivityQuestion(Operator goal, Facts facts) : Question<Positivity>
{
    public Operator Goal => goal;

    public Facts Facts => facts;

    public override ulong Key => KeyOf("positive", facts, goal.Symbol);

    internal override bool IsAnsweredBy(Positivity theorem) =>
        theorem.AppliesTo(goal, facts) && (theorem.Subject == goal || (theorem.Subject - goal).Vanishes);
}

/// <summary>
/// A theorem: an operator's mean is at least 0 in every rapidly decreasing state, for all parameter values that meet the
/// facts and at which it has a value. Only the rules of this class make one, and each gives null unless its conditions are shown.
/// </summary>
public sealed partial class Positivity : Theorem
{
    private Positivity(Inference inference, Operator subject, Facts facts, string method)
        : base(inference) => (Subject, Facts, Method) = (subject, facts, method);

    public Operator Subject { get; }

    public Facts Facts { get; }

    /// <summary>The main step, in words.</summary>
    public string Method { get; }

    /// <summary>0 ≥ 0. A quadrature has no eigenstates, so what a symbol is at single values of one does not count.</summary>
    public static Positivity? Zero(Operator a, Facts facts)
    {
        using var inference = new Inference(Rule.Zero, a);
        var guarded = a.Symbol.Terms.SelectMany(term => term.Monomial.Indicators).SelectMany(guard => guard.Symbols).Distinct();
        var nearly = guarded.Where(x => x is Coordinate { IsQuadrature: true }).Select(x => new AlmostEverywhere(x, facts)).ToList();
        return a.Vanishes || (nearly.Count > 0 && nearly.Aggregate(a.Symbol, (symbol, each) => each.Simplify(symbol)).Vanishes)
            ? new(inference, a, facts, "the two sides are equal")
            : null;
    }

    /// <summary>A matrix of functions of commuting observables is positive if it is at each point of their joint spectrum.</summary>
    public static Positivity? Pointwise(Operator a, Facts facts)
    {
        using var inference = new Inference(Rule.Pointwise, a);
        var symbol = Spectrum.DiagonaliseInfinite([a.Symbol], facts, keepQudits: true)?[0];
        if (symbol is null)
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
        return Quadratures.Commute(elements, elements) && Semidefinite.Shows(new(matrix.Entries), facts)
            ? new(inference, a, facts, method)
            : null;
    }

    /// <summary>Σ v_i†·G_ij·v_j ≥ 0, for a matrix G of functions of commuting observables that is positive at each point.</summary>
    public static Positivity? Sandwich(IReadOnlyList<Operator> vectors, SparseMatrix gram, Facts facts)
    {
        using var inference = new Inference(Rule.SumOfSquares, vectors.ToValueList(), gram.Entries.ToValueList());
        var entries = gram.Entries.ToList();
        IReadOnlyList<Scalar> values = [.. entries.Select(entry => entry.Value)];
        bool hasLetters = values.SelectMany(value => value.Symbols).Any(symbol => symbol is Coordinate { IsPauli: true });
        var onSpectrum = hasLetters ? null : Spectrum.DiagonaliseInfinite(values, facts);
        if (onSpectrum is null
            || !AreDefined(values.Concat(vectors.Select(vector => vector.Symbol)), facts)
            || !Semidefinite.Shows(new(entries.Zip(onSpectrum, (entry, value) => entry with { Value = value })), facts))
        {
            return null;
        }

        var rows = gram.Indices.Select(row =>
            vectors[row].Adjoint() * Operator.Sum(gram.Row(row).Select(entry => new Operator(entry.Value) * vectors[entry.Column])));
        return new(inference, Operator.Sum(rows), facts, "a sum of squares");
    }

    /// <summary>r + H ≥ 0 for a self-adjoint H with H² = r², where r ≥ 0 is a number.</summary>
    public static Positivity? Norm(Operator h, Scalar r, Facts facts)
    {
        using var inference = new Inference(Rule.Norm, h, r);
        var radius = new Operator(r);
        return radius.IsScalar && AreDefined([r, h.Symbol], facts) && facts.ProvesNonNegative(r)
            && h.IsSelfAdjoint && ((h * h) - (r * radius)).Vanishes
            ? new(inference, radius + h, facts, "a bound on the norm")
            : null;
    }

    /// <summary>A·B ≥ 0, for positive operators that are on different registers, or are bounded and commute.</summary>
    public static Positivity? Product(Positivity x, Positivity y)
    {
        using var inference = new Inference(Rule.Product);
        var (a, b, facts) = (inference.Use(x).Subject, inference.Use(y).Subject, x.Facts);
        bool IsBounded(Operator factor) => factor.Symbol.Terms.All(term => BoundedTerms.Includes(term.Monomial, facts));
        bool commute = !a.Registers.Intersect(b.Registers).Any() || (IsBounded(a) && IsBounded(b) && Commutator(a, b).Vanishes);
        return commute && ReferenceEquals(facts, y.Facts) && AreDefined([a.Symbol, b.Symbol], facts)
            ? new(inference, a * b, facts, a.IsScalar ? y.Method : "a product of positive operators that commute")
            : null;
    }

    /// <summary>An operator is positive if what is left of it after taking away positive parts is.</summary>
    public static Positivity? Sum(Operator a, Facts facts, IReadOnlyList<Positivity?> parts, PositivitySearch search)
    {
        using var inference = new Inference(Rule.Sum, a);
        if (!parts.All(part => part is not null && part.AppliesTo(a, facts)))
        {
            return null;
        }

        var rest = Find(a - Operator.Sum(parts.Select(part => inference.Use(part!).Subject)), facts, search);
        return rest is null ? null : new(inference, a, facts, (parts.Count > 0 ? parts[0]! : rest).Method);
    }

    /// <summary>Runs a search, and keeps its theorem only if that is about the goal.</summary>
    public static Positivity? Find(Operator goal, Facts facts, PositivitySearch search) =>
        Inference.Ask(new PositivityQuestion(goal, facts), () => search(goal, facts));

    private static Operator Commutator(Operator x, Operator y) => (x * y) - (y * x);

    private static bool AreDefined(IEnumerable<Scalar> values, Facts facts) =>
        values.Distinct().All(value => Definedness.Holds(value, facts));

    // It assumes no more than these facts, and is silent nowhere that the goal has a value. At t = 1, anything holds of (t − 1)/(t − 1).
    internal bool AppliesTo(Operator goal, Facts facts) =>
        ReferenceEquals(Facts, facts) && (Subject == goal || Definedness.FollowsOrHolds(Subject.Symbol, goal.Symbol, facts));
}
