using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>
/// The side conditions of the formula that is being read. Each is held as the projector on where it is broken, and the
/// guards around its place shrink that projector as the reading moves outwards.
/// </summary>
internal sealed class Provisos
{
    private readonly List<Proviso> domains = [];
    private readonly List<SideCondition> positives = [];

    /// <summary>Marks the present, so that later calls can speak of the conditions added since.</summary>
    public int Mark => domains.Count;

    /// <param name="range">The argument that may leave its domain.</param>
    /// <param name="breach">The projector on where it does.</param>
    /// <param name="clause">What must hold.</param>
    /// <param name="fault">The message for when it never does.</param>
    public void Forbid(TextRange range, Operator breach, string clause, string fault)
    {
        if (!breach.IsZero)
        {
            domains.Add(new(range, breach, clause, fault, IsSealed: false));
        }
    }

    public void RequirePositive(TextRange range, string clause, Operator value) =>
        positives.Add(new SideCondition.Positive(range, clause, value));

    /// <summary>What was read since the mark matters only where the projector <paramref name="guard"/> is 1.</summary>
    public void Guard(int mark, Operator guard) => Update(mark, proviso =>
        guard.IsScalar || (!proviso.IsSealed && Spectrum.Diagonalise([guard, proviso.Breach], Facts.None) is not null)
            ? proviso with { Breach = Spectrum.Apply([guard, proviso.Breach], both => both[0] * both[1]) }
            : proviso);

    /// <summary>
    /// What was read since the mark is combined from these. Unless they commute, a guard on an operator no longer protects
    /// it: [n &gt; 0]·a†·log(n)·a needs log 0.
    /// </summary>
    public void Combine(int mark, IEnumerable<Operator> parts)
    {
        if (mark < Mark && Spectrum.Diagonalise([.. parts], Facts.None) is null)
        {
            Seal(mark);
        }
    }

    public void Seal(int mark) => Update(mark, proviso => proviso with { IsSealed = true });

    /// <exception cref="FormulaException">One of them never holds.</exception>
    public ValueList<SideCondition> Close() => domains
        .Where(proviso => !proviso.Breach.IsZero)
        .Select(proviso => Condition.Not(OnSpectrum(proviso.Breach.Symbol)) is { IsZero: false } condition
            ? new SideCondition.Holds(proviso.Range, proviso.Clause, condition)
            : throw new FormulaException(proviso.Range, proviso.Fault))
        .Where(holds => !holds.Condition.IsOne)
        .Concat(positives)
        .Distinct()
        .ToValueList();

    // A Pauli letter is +1 or −1, as a bit of its own is 0 or 1.
    private static Scalar OnSpectrum(Scalar symbol) =>
        symbol.Symbols.OfType<Coordinate>().Where(letter => letter.IsPauli).Aggregate(symbol, (rest, letter) =>
        {
            var bit = new Symbol($"(1 - {letter.Name})/2", isInteger: true, letter.Register.Labels);
            return (Condition.Zero(bit) * rest.Substitute(letter, 1)) + (Condition.NonZero(bit) * rest.Substitute(letter, -1));
        });

    private void Update(int mark, Func<Proviso, Proviso> change)
    {
        for (int j = mark; j < domains.Count; j++)
        {
            Effort.Spend();
            domains[j] = change(domains[j]);
        }
    }

    private sealed record Proviso(TextRange Range, Operator Breach, string Clause, string Fault, bool IsSealed);
}
