using Cvq.Algebra.Integrals;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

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

    /// <summary>What it averages, at a variable of its own. An integral that holds it is deeper, and so has another.</summary>
    internal Scalar Summand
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
