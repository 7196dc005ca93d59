using Cvq.Core.Logic.Loops.Chains;
using Cvq.Core.Operators;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>Rewrites an operator so that it does not grow from round to round. It stays the same wherever the facts hold.</summary>
internal sealed class NormalForm(ValueList<Register> registers, Facts facts, LoopMemory.Page memory)
{
    private const long ShareOfAGuard = 30_000;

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
        : memory.Recall(guard, () => Effort.Attempt(ShareOfAGuard, () =>
            facts.Proves(guard) ? true : facts.Proves(Condition.Not(guard)) ? false : default(bool?)));
}
