using System.Collections.Immutable;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.TaylorModels;

namespace Cvq.Algebra.Quadrature;

/// <summary>
/// A sum over teeth j of one normal mean, centred at m + j·spacing, of a periodic function. Modulo the period the teeth nearly
/// coincide, so one quadrature against their <see cref="Mixture"/> does for them all.
/// </summary>
internal sealed class Comb
{
    private const int Precision = 80;
    private const double WidestSpread = 8;

    private readonly Integrand inner;
    private readonly Ball scale, spacing, period;
    private readonly List<Tape> atOrigin;

    private Comb(Term term, Integral mean, ImmutableArray<Symbol> inputs)
    {
        static Ball Value(Scalar constant) => Ball.Of(Enclosure.Of(constant, Precision).Re);
        inner = mean.Integrand;
        scale = Value(new Term(term.Coefficient, term.Monomial.Without(mean.Equals)));
        (spacing, period) = (Value(mean.Arguments[1].CoefficientOf(inputs[0], 1)), Value(inner.Periods[1]!));
        atOrigin = [.. mean.Arguments.Select(argument => new Tape(argument.Substitute(inputs[0], 0), inputs))];
    }

    /// <summary>Null unless the term is a constant times such a mean, in which only the centre depends on the first input.</summary>
    public static Comb? Of(Term term, ImmutableArray<Symbol> inputs)
    {
        var j = inputs[0];
        bool IsEven(Scalar centre) => centre.IsPolynomialIn(j) && centre.DegreeIn(j) == 1 && centre.CoefficientOf(j, 1).IsConstant;

        // A mean with no slots has a table, which is cheaper still.
        return term.Monomial.Split(_ => true).Chosen is { Factors: [(Integral mean, 1)], Exponent.IsZero: true }
            && mean.Integrand is { Law: Law.Normal, IsConvolution: false, Periods: [_, not null, ..] }
            && mean.Arguments[0].IsConstant && IsEven(mean.Arguments[1]) && !mean.Arguments.Skip(2).Any(slot => slot.Mentions(j))
            ? new(term, mean, inputs)
            : null;
    }

    /// <summary>Σ weight·term(j) over some teeth; null if they stay too far apart.</summary>
    public Model? Sum(IReadOnlyList<(int Index, Ball Weight)> teeth, Model[] slots, Accuracy demand)
    {
        Model[] arguments = [.. atOrigin.Select(tape => new Evaluation(tape, [Model.Zero, .. slots], demand).Result)];
        var width = arguments[0].Range.Sqrt();
        Ball Folded(Ball offset) => offset - (Math.Round(offset.Middle / period.Middle) * period);
        var mixture = new Mixture([.. teeth.Select(tooth => (scale * tooth.Weight, Folded(tooth.Index * spacing) / width))]);
        return mixture.Spread < WidestSpread ? inner.Integrator.Against(mixture, arguments, demand) : null;
    }
}
