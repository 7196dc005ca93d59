using System.Globalization;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Routines;
using Cvq.Search.Printing;
using Cvq.Search.Sampling;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>Words the faults that the kernel finds in a routine or its formulas.</summary>
internal sealed class Complaints(Routine routine)
{
    private readonly Variables variables = new(routine);

    private Messages Messages => new(routine, variables.Inputs);

    /// <summary>The fault of a predicate that is shown to be negative somewhere.</summary>
    public static Finding? Negative(Formula formula, string role, Predicate predicate, Facts facts) =>
        Refutation.Find(predicate, Predicate.Zero, facts) is { } counterexample
            ? new(FindingKind.NotPositive, new Place(formula.Site), Messages.Negative(role, counterexample))
            : null;

    /// <summary>An unrolled loop repeats its faults, and one report of each is enough.</summary>
    public ValueList<Finding> Word(IEnumerable<Fault> faults) => [.. faults
        .GroupBy(fault => (fault.GetType(), fault.Site, fault.Argument, (fault as Fault.RepeatedRegister)?.Register))
        .Select(alike => Word(alike.First()))
        .GroupBy(finding => (finding.Place, finding.Kind))
        .Select(alike => alike.First())];

    private Finding Word(Fault fault)
    {
        var place = new Place(fault.Site) { Argument = fault.Argument };
        return fault switch
        {
            Fault.RepeatedRegister repeated => Repeated(repeated.Operation, repeated.Register, fault.Site),
            Fault.UnsuitedState unsuited => Unsuited(unsuited.Init),
            Fault.UnequalDimensions unequal => Unswappable(unequal.Swap, fault.Site),
            Fault.IncompatibleEvent => Incompatible(fault.Site),
            Fault.OutOfDomain(_, var operation, var unmet, var value, var facts) => OutOfDomain(operation, unmet, value, facts, place),
            Fault.UndefinedValue undefined => Undefined(undefined.Demand, undefined.Facts, place),
            Fault.UnmetRequirement(var require, var condition, var facts) => Unmet(require, condition, facts),
            Fault.Defective defective => Defective(defective),
            Fault.MalformedFormula { Error: var error } =>
                new(FindingKind.MalformedPredicate, place with { Text = error.Range }, error.Message, error.Suggestion),
            Fault.FormulaTooLarge { Limit: var limit } => new(FindingKind.LimitReached, place, limit.Message),
            Fault.UndefinedFormula { Condition: var side } =>
                new(FindingKind.NotPositive, place with { Text = side.Range }, Messages.Undefined(side)),
            Fault.NotSelfAdjoint(_, var role, var predicate) =>
                new(FindingKind.NotPositive, place, Messages.NotSelfAdjoint(role, predicate)),
            Fault.NotPositive(var formula, var role, var predicate, var facts) =>
                Negative(formula, role, predicate, facts) ?? new(FindingKind.Unproved, place, Messages.SignUnknown(role, predicate)),
            Fault.Unbounded unbounded => new(FindingKind.MalformedContract, place, Messages.Unbounded(unbounded.Formula)),
            _ => throw new ArgumentOutOfRangeException(nameof(fault)),
        };
    }

    private Finding Defective(Fault.Defective fault)
    {
        var (kind, property, sum) = fault.Outcome is null
            ? (FindingKind.NotUnitary, "unitary", "U†U (or UU†)")
            : (FindingKind.NotNormalised, "normalised", fault.Outcome.IsInteger ? "ΣK†K" : "∫K†K dx");
        if (fault.Undefined is { } undefined)
        {
            return Word(undefined) with { Kind = kind };
        }

        string cause = fault.Defect is { } defect
            ? $"{sum} is {Printer.Abridge(defect + Operator.Identity)}, and must be 1. "
                + "Correct the formula, or narrow the parameters with [Requires]."
            : $"{fault.Obstacle}. Write it with functions of commuting observables, or as a product of simpler operators.";
        return new(kind, new Place(fault.Site), $"'{fault.Operation.Name}' is not shown to be {property}: {cause}");
    }

    private static Finding Repeated(Operation operation, int register, int site) => new(
        FindingKind.RepeatedRegister,
        new Place(site) { Register = register },
        $"{operation.Name} is given '{operation.Registers[register]}' twice. It acts on distinct registers: pass another one.");

    private static Finding Unsuited(Command.Init init) => new(
        FindingKind.OutOfDomain,
        new Place(init.Site),
        $"State.{init.State} is a state of a mode, and '{init.Register}' is not one. Use State.Basis, and gates after it.");

    private static Finding Unswappable(Operation swap, int site) => new(
        FindingKind.OutOfDomain,
        new Place(site) { Register = 1 },
        $"'{swap.Registers[0]}' and '{swap.Registers[1]}' have different dimensions, so they cannot be swapped. Give them the same one.");

    private static Finding Incompatible(int site) => new(
        FindingKind.OutOfDomain,
        new Place(site) { Argument = 0 },
        "This event joins observables that do not commute, so no measurement decides it. Test them one after the other.");

    private Finding OutOfDomain(string operation, ValueList<Restriction> unmet, Scalar value, Facts facts, Place place)
    {
        var (name, text, requirements) = (unmet[0].Name, Printer.Abridge(value), unmet.Select(each => each.Requirement).ToList());
        string cause = $"{operation} needs {Fill(requirements, name)}{(text == name ? "" : $", and here {name} is {text}")}";
        return Explain(cause, Scalar.Product(unmet.Select(each => each.Condition)), Fill(requirements, Printer.Print(value)), facts, place);
    }

    private Finding Undefined(Demand demand, Facts facts, Place place) => Explain(
        $"{demand.Role} must meet {Fill([demand.Requirement], Printer.Abridge(demand.Value))}",
        demand.Condition,
        Fill([demand.Requirement], Printer.Print(demand.Value)),
        facts,
        place);

    private Finding Unmet(Command.Require require, Scalar condition, Facts facts) => Explain(
        $"'{require.Callee}' requires \"{FormulaException.Shorten(require.Condition.Text)}\"",
        condition,
        AsRequirement(Printer.Print(condition)),
        facts,
        new Place(require.Site));

    // [x > 0] is plainer without its brackets.
    private static string AsRequirement(string condition) =>
        condition[0] == '[' && condition.IndexOf(']') == condition.Length - 1
            ? condition.Substring(1, condition.Length - 2)
            : $"{condition} == 1";

    private static string Fill(IEnumerable<string> requirements, string value) =>
        string.Join(" && ", requirements.Select(requirement => string.Format(CultureInfo.InvariantCulture, requirement, value)));

    private Finding Explain(string cause, Scalar condition, string requirement, Facts facts, Place place)
    {
        if (condition.IsConstant)
        {
            return new(FindingKind.OutOfDomain, place, $"{cause}. That does not hold: change the value.");
        }

        var example = Effort.Attempt(
            Shares.Example, () => Points.Meeting(facts.And(Condition.Not(condition)), condition.Symbols).FirstOrDefault()).Value;
        string failure = example is null
            ? ". That is not shown to hold"
            : $". That fails at {string.Join(", ", condition.Symbols.Select(symbol => $"{symbol} = {Printer.Abridge(example[symbol])}"))}";
        return condition.Symbols.All(variables.IsInput)
            ? new(FindingKind.OutOfDomain, place, $"{cause}{failure}. Add [Requires(\"{requirement}\")] to '{routine.Name}'.", requirement)
            : new(FindingKind.OutOfDomain, place,
                $"{cause}{failure}. It depends on an outcome: guard it with an if, or clamp it with Math.Max or Math.Min.");
    }
}
