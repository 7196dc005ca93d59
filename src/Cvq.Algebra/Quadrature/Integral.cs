using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>A mean that has no closed form and is shown to converge. It is real, and so are its arguments.</summary>
public sealed class Integral : Atom
{
    private Integral(Integrand integrand, ImmutableArray<Scalar> arguments)
        : base(FormattableString.Invariant($"mean{integrand.Law}{integrand.Body.Hash:x}"), arguments)
    {
        Integrand = integrand;
        Depth = Math.Max(Depth, DepthOver(integrand.Body));
    }

    public Integrand Integrand { get; }

    /// <summary>The arguments that must be positive.</summary>
    public IEnumerable<Scalar> Widths => Arguments.Where((_, i) => Integrand.IsWidth(i));

    internal override bool IsTotal => false;

    internal override IEnumerable<Inequality> Needs => Widths.Select(Inequality.Positive);

    // An integral that holds this one is deeper, and so has another variable.
    internal override Scalar Summand
    {
        get
        {
            var variable = Integrand.Inputs[0];
            string name = FormattableString.Invariant($"#bound{Depth}");
            return Integrand.BodyAt(new Symbol(name, variable.IsInteger, variable.Bounds), Arguments);
        }
    }

    /// <summary>The one argument that is not constant, if there is just one.</summary>
    internal int? Moving => Enumerable.Range(0, Arguments.Length).Where(i => !Arguments[i].IsConstant).ToList() is [var only] ? only : null;

    /// <summary>Its value at some arguments, with no guarantee.</summary>
    public double Approximate(IEnumerable<double> arguments) => Integrand.Integrator.Estimate(arguments, Moving);

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(Integrand, arguments);

    internal override ComplexInterval Enclose(Enclosure within)
    {
        var value = Integrand.Integrator.Enclose(Arguments.Select(x => within.Of(x).Re), Moving, within.Precision);

        // Below a mean count of 0 the weights change sign, and their sum is no average of the body.
        bool isAverage = !Integrand.Law.Counts() || within.Of(Arguments[0]).Re.Lower.Sign >= 0;
        return !isAverage || (Symbols.IsEmpty && value.IsBounded && within.Precision <= 128) ? value : value.Clamp(Integrand.Range);
    }

    /// <summary>The function of these arguments, each without the whole periods that it has by its form.</summary>
    internal static Scalar Of(Integrand integrand, ImmutableArray<Scalar> arguments)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].HasIndicator)
            {
                return Piecewise.Lift(arguments[i], piece => Of(integrand, arguments.SetItem(i, piece)));
            }

            if (integrand.IsWidth(i) && arguments[i].AsRational?.Sign <= 0)
            {
                throw new UndefinedException("a mean over a width that is not positive");
            }
        }

        static Scalar WithoutPeriods(Scalar x, Scalar? period) => period is null ? x : x - (period * Floor.WholePart(x / period));
        return integrand.Law.Counts() && arguments[0].IsZero ? integrand.BodyAt(0, arguments)
            : arguments.All(argument => argument.IsReal) ? new Integral(integrand, [.. arguments.Zip(integrand.Periods, WithoutPeriods)])
            : throw new UnsupportedException("an integral with no closed form would have to be continued off the real line");
    }

    private protected override int CompareHidden(Atom other) => Scalar.Compare(Integrand.Body, ((Integral)other).Integrand.Body);
}
