using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.Scalars;

public sealed class Pi : Atom
{
    private Pi()
        : base("pi")
    {
    }

    public static Pi Atom { get; } = new();

    internal override bool IsPositive => true;

    public override Scalar With(ImmutableArray<Scalar> arguments) => this;

    internal override ComplexInterval Enclose(Enclosure within) => Elementary.Pi(within.Precision);
}
