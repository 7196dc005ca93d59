using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// wp of a quadratic predicate through linear optics, between bounds, for when its exact coefficients would not fit: those of
/// a mesh grow with the number of paths through it. The time is linear in the number of gates.
/// </summary>
public sealed class LargeCircuit
{
    private const int MostRows = 32;

    private readonly Variables variables;
    private readonly QuadraticPredicate predicate;
    private readonly GaussianSteps rules;
    private readonly Dictionary<Register, (Row Q, Row P)> modes = [];

    // The rows of the step in hand.
    private readonly Row[] rows = new Row[MostRows];
    private readonly bool[] isLast = new bool[MostRows];

    private LargeCircuit(Variables variables, QuadraticPredicate predicate, Facts facts)
    {
        (this.variables, this.predicate) = (variables, predicate);
        rules = new(variables, facts);
    }

    /// <summary>Whether it is worth trying: the program has no branch, and the postcondition is quadratic.</summary>
    public static bool Suits(Routine routine, Predicate post) => post.Infinite.IsZero && QuadraticPredicate.Fits(post.Finite)
        && !routine.Body.SelfAndDescendants().Any(command => command is Command.If or Command.While or Command.Abort);

    /// <summary>Bounds on wp, for a routine and a postcondition that suit; null if a step is not linear after all.</summary>
    internal static (Predicate Lower, Predicate Upper)? Enclose(
        Routine routine, Variables variables, Predicate post, Rational cost, Facts facts)
    {
        var steps = routine.Body.SelfAndDescendants().Where(command => command is not (Command.Sequence or Command.Require)).ToList();
        if (QuadraticPredicate.Of(post.Finite) is not { } predicate)
        {
            return null;
        }

        var (circuit, constant) = (new LargeCircuit(variables, predicate, facts), PassiveForm.Constant(post.Finite.Symbol));
        circuit.rules.ArePassive = constant is not null;
        if (!circuit.Pull(steps) || predicate.Enclose() is not var (middle, radius))
        {
            return null;
        }

        var spent = cost * steps.Count(step => step is not Command.Let);
        Predicate Bound(Operator end) =>
            Predicate.Of(spent + (circuit.rules.ArePassive ? PassiveForm.Part(end.Symbol) + constant! : end.Symbol));
        return (Bound(middle - radius), Bound(middle + radius));
    }

    // For each step, a bit for each of its registers that comes straight from an init which reads no outcome.
    private int[] FreshRegisters(List<Command> steps)
    {
        var (fresh, bits) = (new HashSet<Register>(), new int[steps.Count]);
        for (int at = 0; at < steps.Count; at++)
        {
            var registers = steps[at].OwnRegisters();
            for (int j = 0; j < registers.Count; j++)
            {
                bits[at] |= fresh.Remove(registers[j]) && j < 2 ? 1 << j : 0;
            }

            if (steps[at] is Command.Init init && !rules.ReadsOutcome(init.Arguments))
            {
                fresh.Add(init.Register);
            }
        }

        return bits;
    }

    private bool Pull(List<Command> steps)
    {
        int[] fresh = FreshRegisters(steps);
        for (int at = steps.Count - 1; at >= 0; at--)
        {
            Effort.Spend();
            if (Gather(steps[at], fresh[at]) is not { } own)
            {
                continue;
            }

            if (!steps[at].OwnRegisters().All(register => register.Kind == RegisterKind.Mode)
                || rules.For(steps[at]) is not { } rule
                || rule.Variables.Length + rule.Offsets.Length > MostRows)
            {
                return false;
            }

            for (int j = own; j < rule.Variables.Length + rule.Offsets.Length; j++)
            {
                rows[j] = predicate.RowOf(
                    j < rule.Variables.Length ? Monomial.Of(rule.Variables[j], 1) : rule.Offsets[j - rule.Variables.Length]);
                isLast[j] = false;
            }

            Effort.Spend(predicate.Count / 32);
            predicate.AddNoise(rule, rows);
            predicate.Forms.Substitute(rule, rows, isLast);
        }

        return true;
    }

    // Fetches the rows of a step's modes and outcomes and says how many there are; null if no form has any of them.
    private int? Gather(Command step, int fresh)
    {
        var (registers, count) = (step.OwnRegisters(), 0);
        bool isRead = false;
        void Add(Row row, bool comesFromInit)
        {
            isRead |= row.Values is not null;
            (rows[count % MostRows], isLast[count % MostRows]) = (row, comesFromInit);
            count++;
        }

        for (int j = 0; j < registers.Count; j++)
        {
            if (!modes.TryGetValue(registers[j], out var mode))
            {
                modes[registers[j]] = mode = (RowOf(Coordinate.Position(registers[j])), RowOf(Coordinate.Momentum(registers[j])));
            }

            Add(mode.Q, j < 2 && ((fresh >> j) & 1) == 1);
            Add(mode.P, j < 2 && ((fresh >> j) & 1) == 1);
        }

        foreach (var outcome in step.OwnVariables())
        {
            Add(RowOf(variables.SymbolOf(outcome)), comesFromInit: false);
        }

        return isRead ? count : null;
    }

    private Row RowOf(Symbol variable) => predicate.RowOf(Monomial.Of(variable, 1));
}
