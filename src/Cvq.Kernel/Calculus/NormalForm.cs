using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>Rewrites an operator so that it does not grow from round to round. It stays the same wherever the facts hold.</summary>
internal sealed class NormalForm(ValueList<Register> registers, Facts facts)
{
    private readonly Memo<Indicator, bool?> settled = new();

    public Operator Of(Operator x) => new(registers
        .Where(register => register.Kind == RegisterKind.Lattice)
        .Aggregate(WithoutSettledGuards(x.Symbol), (symbol, lattice) => Periodic.ByClasses(symbol, Coordinate.Label(lattice))));

    // The cases of a form are dropped only when one is left. Otherwise they would no longer be seen to add up to 1.
    private Scalar WithoutSettledGuards(Scalar symbol)
    {
        var forms = symbol.Atoms.OfType<Indicator>().Where(guard => Settles(guard) is true).Select(guard => guard.Form).ToList();
        return forms.Count == 0 ? symbol : symbol.Map(term =>
            term.Indicators.Any(guard => forms.Contains(guard.Form) && Settles(guard) is false)
                ? Scalar.Zero
                : term.Without(atom => Settles(atom) is true));
    }

    // Whether a guard on the parameters always holds or never does.
    private bool? Settles(Atom atom) => atom is not Indicator guard || guard.Form.Symbols.Any(symbol => symbol is Coordinate)
        ? null
        : settled.Of(guard, () => Effort.Attempt(Shares.GuardOnParameters, () =>
            facts.Proves(guard) ? true : facts.Proves(Condition.Not(guard)) ? false : default(bool?)).Value);
}
