using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Printing;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses;

/// <summary>Writes a counterexample's setting as a clause, in the names that the user would type to reproduce it.</summary>
public static class Wording
{
    private const int MostParts = 6;
    private const int MostItems = 12;

    /// <summary>The clause for messages: "s in Coherent(3, 0) and sigma = 0.1", or "any input".</summary>
    public static string Setting(this Counterexample counterexample) => Of(counterexample.State, counterexample.Parameters);

    public static string Of(InputState state, IEnumerable<Assignment> parameters)
    {
        var clauses = Clauses(state.Parts).DefaultIfEmpty("any input").ToList();
        var values = parameters.Where(each => !each.Parameter.Name.Contains('#')).Select(Of).ToList();
        if (state.Gates.Count == 0)
        {
            return Series([.. clauses, .. values]);
        }

        string input = $"{Series(clauses)} followed by {Abridged(state.Gates, Of, ", ")}";
        return values.Count == 0 ? input : $"{input}, and {Series(values)}";
    }

    private static IEnumerable<string> Clauses(ValueList<Part> parts)
    {
        if (parts.Count <= MostParts)
        {
            return parts.Select(Of);
        }

        var excited = parts.Where(part => part is not Prepared { IsGround: true }).ToList();
        var shown = excited.Take(MostParts).Select(Of).ToList();
        if (excited.Skip(MostParts).Sum(part => part.Registers.Count) is > 0 and var more)
        {
            shown.Add(more == 1 ? "1 more register not shown" : FormattableString.Invariant($"{more} more registers not shown"));
        }

        string rest = excited.Count == 0 ? "every register in |0⟩" : "every other register in |0⟩";
        return excited.Count == parts.Count ? shown : [.. shown, rest];
    }

    private static string Of(Part part) => $"{Of(part.Registers)} in " + part switch
    {
        Prepared { Kind: StateKind.Basis, Arguments: [var label] } => $"|{Text(label)}⟩",
        Prepared prepared => $"{prepared.Kind}({string.Join(", ", prepared.Arguments.Select(Text))})",
        Superposition sum => Abridged(sum.Components, each => Factor(each.Amplitude) + Ket(each), " + ").Replace("+ -", "- "),
        Stabilized stabilized => $"the state stabilized by {Abridged(stabilized.Generators, generator => Text(generator.Symbol), ", ")}",
        _ => throw new InvalidOperationException($"There is no part such as {part}."),
    };

    private static string Of(ValueList<Register> registers) => registers switch
    {
        [var only] => only.Name,
        { Count: > MostItems } => $"({registers[0]}, {registers[1]}, …, {registers[^1]})",
        _ => $"({string.Join(", ", registers)})",
    };

    private static string Of(InputGate gate) =>
        $"{gate.Kind}({string.Join(", ", gate.Modes.Select(mode => mode.Name).Concat(gate.Arguments.Select(Text)))})";

    // A bool parameter is the integer symbol that is 0 or 1.
    private static string Of(Assignment assignment) => $"{assignment.Parameter.Name} = " +
        (assignment.Parameter.IsInteger && assignment.Parameter.Bounds == Extent.Closed(0, 1)
            ? assignment.Value.IsOne ? "true" : "false"
            : Text(assignment.Value));

    private static string Ket(Component component) => $"|{Abridged(component.Labels, label => Text(label), ",")}⟩";

    private static string Factor(Scalar amplitude) => amplitude.AsNumber switch
    {
        { IsReal: true } number => Multiplier(number.Re),
        { Re.IsZero: true } number => $"{Multiplier(number.Im)}i",
        { } number => $"({Text(number.Re)} + {Multiplier(number.Im)}i)",
        null => $"({Text(amplitude)})",
    };

    private static string Multiplier(Rational x) =>
        x.IsOne ? "" : x == -1 ? "-" : Text(x) is var text && text.Contains('/') ? $"({text})" : text;

    // The search works in decimals, so 0.5 reads better here than 1/2.
    private static string Text(Scalar x) =>
        x.AsRational is { Size: 0 } value && (value * 1_000_000).IsInteger ? Printer.Approximate(x, digits: 20) : Printer.Print(x);

    private static string Series(List<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.Take(items.Count - 1))} and {items[^1]}";

    private static string Abridged<T>(ValueList<T> items, Func<T, string> write, string separator) =>
        string.Join(separator, items.Take(MostItems).Select(write))
        + (items.Count > MostItems ? FormattableString.Invariant($"{separator}… ({items.Count - MostItems} more)") : "");
}
