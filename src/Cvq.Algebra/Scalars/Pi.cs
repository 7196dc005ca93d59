namespace Cvq.Algebra.Scalars;

public sealed class Pi : Atom
{
    private Pi()
        : base("pi")
    {
    }

    public static Pi Atom { get; } = new();

    public override Scalar With(ImmutableArray<Scalar> arguments) => this;
}
