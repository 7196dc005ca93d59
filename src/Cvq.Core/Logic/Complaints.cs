using System.Globalization;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Search;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>Words the faults that make a routine inadmissible.</summary>
internal sealed class Complaints(Routine routine)
{
    private const long EffortForAnExample = 100_000;

    public static Finding Repeated(Operation operation, int register, int site) => new(
        FindingKind.RepeatedRegister,
        new Place(site) { Register = register },
        $"{operation.Name} is given '{operation.Registers[register]}' twice. It acts on distinct registers: pass another one.");

    public static Finding Unsuited(Command.Init init) => new(
        FindingKind.OutOfDomain,
        new Place(init.Site),
        $"State.{init.State} is a state of a mode, and '{init.Register}' is not one. Use State.Basis, and gates after it.");

    public static Finding Unswappable(Operation swap, int site) => new(
        FindingKind.OutOfDomain,
        new Place(site) { Register = 1 },
        $"'{swap.Registers[0]}' and '{swap.Registers[1]}' have different dimensions, so they cannot be swapped. Give them the same one.");

    public static Finding Incompatible(int site) => new(
        FindingKind.OutOfDomain,
        new Place(site) { Argument = 0 },
        "This event joins observables that do not commute, so no measurement decides it. Test them one after the other.");

    public Finding OutOfDomain(string operation, IReadOnlyList<Restriction> unmet, Scalar value, Facts facts, Place place)
    {
        var (name, text, requirements) = (unmet[0].Name, Printer.Abridge(value), unmet.Select(each => each.Requirement).ToList());
        string cause = $"{operation} needs {Fill(requirements, name)}{(text == name ? "" : $", and here {name} is {text}")}";
        return Explain(cause, Scalar.Product(unmet.Select(each => each.Condition)), Fill(requirements, Printer.Print(value)), facts, place);
    }

    public Finding Undefined(Demand demand, Facts facts, Place place) => Explain(
        $"{demand.Role} must meet {Fill([demand.Requirement], Printer.Abridge(demand.Value))}",
        demand.Condition,
        Fill([demand.Requirement], Printer.Print(demand.Value)),
        facts,
        place);

    public Finding Unmet(Command.Require require, Scalar condition, Facts facts) => Explain(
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
            EffortForAnExample, () => Points.Meeting(facts.And(Condition.Not(condition)), condition.Symbols).FirstOrDefault());
        string failure = example is null
            ? ". That is not shown to hold"
            : $". That fails at {string.Join(", ", condition.Symbols.Select(symbol => $"{symbol} = {Printer.Abridge(example[symbol])}"))}";
        return condition.Symbols.All(symbol => routine.Parameters.Any(parameter => parameter.Name == symbol.Name))
            ? new(FindingKind.OutOfDomain, place, $"{cause}{failure}. Add [Requires(\"{requirement}\")] to '{routine.Name}'.", requirement)
            : new(FindingKind.OutOfDomain, place,
                $"{cause}{failure}. It depends on an outcome: guard it with an if, or clamp it with Math.Max or Math.Min.");
    }
}
