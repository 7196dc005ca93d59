using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Enclosures;

/// <summary>log |z| or arg z for a root z that has no closed form. It is known by its enclosures alone.</summary>
public sealed class RootLog(IsolatedRoot root, bool isAngle) : Atom($"{(isAngle ? "arg" : "log")} {root}")
{
    public IsolatedRoot Root => root;

    public bool IsAngle => isAngle;

    public Interval Enclose(int precision) =>
        (isAngle ? root.Logarithm(precision).Im : root.Logarithm(precision).Re).At(precision);

    public override Scalar With(ImmutableArray<Scalar> arguments) => this;

    internal override ComplexInterval Enclose(Enclosure within) => Enclose(within.Precision);

    private protected override int CompareHidden(Atom other) =>
        root.Coefficients.Zip(((RootLog)other).Root.Coefficients, Scalar.Compare).FirstOrDefault(order => order != 0);
}
