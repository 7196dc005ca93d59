using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.States;

/// <summary>|label⟩, on any register.</summary>
public sealed record Basis(Scalar Label) : State
{
    public override bool Suits(Register register) => true;

    public override IEnumerable<Restriction> Domain(Register register)
    {
        yield return Restriction.Whole(0, "n", Label);
        if (register.Kind != RegisterKind.Lattice)
        {
            yield return Restriction.NonNegative(0, "n", Label);
        }

        if (register.IsFinite)
        {
            yield return Restriction.AtMost(0, "n", Label, register.Dimension - 1);
        }
    }

    public override Scalar Mean(Scalar symbol, Register register, Facts facts) =>
        Piecewise.Lift(Label, label => MatrixUnits.Element(symbol, register, label, label, facts));

    public override Operator Projector(Register register) => Operator.Outer(register, Label, Label);
}
