using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// Numbers the terms that operators are made of, so that each operator is a sparse vector. Equal vectors are equal
/// operators; nothing relies on the converse. A guard on a few labels is taken apart into one term for each.
/// </summary>
/// <param name="registers">Those whose guards are taken apart.</param>
/// <param name="split">Divides a monomial into a term of the basis and a coefficient.</param>
public sealed class TermBasis(ValueList<Register> registers, Func<Monomial, (Scalar Term, Scalar Coefficient)> split)
{
    private const int MostLabels = 2048;

    private readonly List<Coordinate> labels =
        [.. registers.Where(register => register.Kind != RegisterKind.Qubit).Select(Coordinate.Label)];
    private readonly Dictionary<Scalar, int> indices = [];
    private readonly List<Scalar> terms = [];

    public IReadOnlyList<Scalar> Terms => terms;

    /// <summary>Whether a monomial holds one label at one value, and says no more of it.</summary>
    public static bool Pins(Monomial monomial, Coordinate label) => GuardOf(monomial, label) is { Extent.Point: not null } guard
        && !monomial.Without(guard.Equals).Mentions(label);

    public List<(int Index, Scalar Value)> VectorOf(Operator x)
    {
        var vector = new SortedDictionary<int, Scalar>();
        foreach (var (number, monomial) in TakeApart(x.Symbol).Terms)
        {
            Effort.Spend();
            var (term, coefficient) = split(monomial);
            if (!indices.TryGetValue(term, out int index))
            {
                indices.Add(term, index = terms.Count);
                terms.Add(term);
            }

            vector[index] = (vector.TryGetValue(index, out var present) ? present : Scalar.Zero) + (number * coefficient);
        }

        return [.. vector.Select(element => (element.Key, element.Value))];
    }

    public Operator OperatorOf(IEnumerable<(int Index, Scalar Value)> vector) =>
        new(Scalar.Sum(vector.Select(element => element.Value * terms[element.Index])));

    /// <summary>The same symbol, with each label that has few values pinned to them.</summary>
    public Scalar TakeApart(Scalar symbol) => labels.Count == 0 ? symbol : symbol.Map(monomial =>
    {
        foreach (var label in labels.Where(label => monomial.Mentions(label) && !Pins(monomial, label)))
        {
            if (label.Bounds.Intersect(GuardOf(monomial, label)?.Extent ?? default).Integers() is { Low: { } low, High: { } high }
                && high - low < MostLabels)
            {
                var values = Enumerable.Range(0, (int)(high - low).Numerator + 1).Select(j => (Scalar)(low + j));
                var pinned = Scalar.Sum(values.Select(k => Condition.Zero(label - k) * ((Scalar)monomial).Substitute(label, k)));
                return pinned == monomial ? pinned : TakeApart(pinned);
            }
        }

        return monomial;
    });

    private static Indicator? GuardOf(Monomial monomial, Coordinate label) =>
        monomial.Indicators.FirstOrDefault(guard => label.Equals(guard.Form.AsSymbol));
}
