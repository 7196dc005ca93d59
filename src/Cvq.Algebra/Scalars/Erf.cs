using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The error function, 2/√π ∫₀ˣ e^(−t²) dt.</summary>
public sealed class Erf : Atom
{
    private Erf(Scalar argument)
        : base("erf", argument)
    {
    }

    public Scalar Argument => Arguments[0];

    /// <summary>erf x. It is odd, so of x and −x only one appears as an argument.</summary>
    public static Scalar Of(Scalar x) =>
        x.HasIndicator ? Piecewise.Lift(x, Of)
        : x.IsZero ? x
        : x.SignedContent().Sign > 0 ? new Erf(x)
        : -(Scalar)new Erf(-x);

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(arguments[0]);

    internal override ComplexInterval Enclose(Enclosure within) => within.OfArgument(Argument).Erf();

    internal override Scalar Slope() => 2 * Exponential.Of(-Argument * Argument) / Root.Of(Scalar.Pi);
}
