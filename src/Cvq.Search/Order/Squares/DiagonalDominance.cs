using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order.Squares;

/// <summary>
/// Charges each term that moves labels to the diagonal: L†·f·R + R†·f̄·L ≥ −L†·x·L − R†·y·R whenever x·y = |f|². What is
/// left is an inequality on the spectrum.
/// </summary>
internal static class DiagonalDominance
{
    private const int MostRegisters = 4;

    // How much more of a hop that cannot be shared evenly is charged to the label that it starts from.
    private static readonly ImmutableArray<Rational> Biases = [1, 2, Rational.Half, 8, 64];

    public static IEnumerable<SumOfSquares> Propose(Operator goal, Facts facts)
    {
        if (goal.Registers.Length > MostRegisters || goal.Registers.All(register => register.IsFinite))
        {
            yield break;
        }

        var matrix = OperatorMatrix.Of(goal.OnLadders(facts));
        var hops = (
            from entry in matrix.Entries
            from band in entry.Value.Collect(IsStep)
            where band.Part.Factors is [{ Power: > 0 }, ..]
            select Hop.Of(band.Part, band.Coefficient, matrix, entry)).ToList();
        if (hops.Count == 0)
        {
            yield break;
        }

        SumOfSquares Charge(Func<Hop, SparseMatrix> gram) => new(hops.ConvertAll(hop => new GramForm([hop.Left, hop.Right], gram(hop))));
        foreach (var bias in Biases.Take(hops.TrueForAll(hop => hop.IsEven) ? 1 : Biases.Length))
        {
            yield return Charge(hop => hop.Shared(bias));
        }

        yield return Charge(hop => hop.FromSource(facts));
    }

    private static bool IsStep(Symbol symbol) => symbol is Coordinate { Role: Role.Step };

    /// <summary>The term Left†·Weight·Right, where Left and Right only lower a mode.</summary>
    /// <param name="Left">L.</param>
    /// <param name="Weight">f.</param>
    /// <param name="Right">R.</param>
    /// <param name="Skew">A polynomial in the labels that makes L†L/skew and R†R·skew grow alike.</param>
    /// <param name="IsEven">Whether they then have the same degree.</param>
    /// <param name="Source">The diagonal element of the state that R reads.</param>
    private sealed record Hop(Operator Left, Scalar Weight, Operator Right, Scalar Skew, bool IsEven, Scalar Source)
    {
        public static Hop Of(Monomial steps, Scalar weight, OperatorMatrix matrix, Entry entry)
        {
            var onModes = steps.Factors.Where(factor => ((Coordinate)factor.Atom).Register.Kind == RegisterKind.Mode).ToList();
            var raised = onModes.Where(factor => factor.Power > 0);
            var raising = Scalar.Product(raised.Select(factor => ((Scalar)factor.Atom).Pow(factor.Power)));
            int excess = onModes.Sum(factor => factor.Power);
            var rungs =
                from factor in onModes
                where factor.Power * excess > 0
                from rung in Enumerable.Range(1, Math.Abs(factor.Power))
                orderby rung
                select Coordinate.Label(((Coordinate)factor.Atom).Register) + (Scalar)rung;
            var diagonal = matrix.Entries.Where(other => other.Row == entry.Column && other.Column == entry.Column);
            return new(
                new Operator(matrix.Reader(entry.Row).Symbol / raising),
                weight,
                new Operator(matrix.Reader(entry.Column).Symbol * steps / raising),
                Scalar.Product(rungs.Take(Math.Abs(excess) / 2).Select(rung => rung.Pow(Math.Sign(excess)))),
                excess % 2 == 0,
                Scalar.Sum(diagonal.Select(other => other.Value.Where(monomial => !monomial.Symbols.Any(IsStep)))));
        }

        public SparseMatrix Shared(Rational bias)
        {
            var (size, skew) = (OperatorTerms.Modulus(Weight), IsEven ? Skew : Skew * bias);
            return SparseMatrix.TwoByTwo(size / skew, Weight, size * skew);
        }

        // The Schur complement, which loses nothing when each state takes part in one hop.
        public SparseMatrix FromSource(Facts facts)
        {
            var reciprocal = Piecewise.Guard(facts.ProvesPositive(Source) ? Scalar.One : Condition.Positive(Source), () => 1 / Source);
            return SparseMatrix.TwoByTwo(Weight * Weight.Conjugate() * reciprocal, Weight, Source);
        }
    }
}
