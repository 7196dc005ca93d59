using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;

namespace Cvq.Cli.Blackbird.Gates;

/// <summary>One operation on its modes, whose arguments are matched with parameters as Python matches them.</summary>
/// <param name="operation">As written.</param>
/// <param name="scope">The names in force.</param>
/// <param name="modes">The modes, as its file numbers them.</param>
/// <param name="wires">The same, as the whole program does.</param>
/// <param name="listing">Where the C# goes.</param>
internal sealed class Call(Statement.Operation operation, Scope scope, List<int> modes, List<int> wires, Listing listing)
{
    private readonly Dictionary<string, Value> bound = [];

    public string Name => operation.Name;

    public List<int> Modes => modes;

    public Listing Listing => listing;

    /// <summary>The first of its modes, in C#.</summary>
    public string A => Listing.Mode(wires[0]);

    public string B => Listing.Mode(wires[1]);

    /// <summary>Whether it uses the older signature, in which an amplitude is one complex number.</summary>
    public bool HasAmplitude(string keyword) => operation.Arguments.Exists(argument => argument.Keyword?.Text == keyword)
        || (operation.Arguments is [(null, var first), ..] && scope.Evaluate(first) is Number { Kind: NumberKind.Complex });

    public List<int> Wires(int count) => wires.Count == count && count > 0
        ? wires
        : throw new RefusalException($"{Name} acts on {count} mode{(count == 1 ? "" : "s")}, but is given {wires.Count}.");

    public void Bind(IReadOnlyList<string> parameters)
    {
        string takes = parameters.Count == 0 ? "It takes none." : $"It takes {string.Join(", ", parameters)}.";
        foreach (var ((keyword, value), position) in operation.Arguments.Select((argument, position) => (argument, position)))
        {
            string name = keyword?.Text ?? parameters.ElementAtOrDefault(position)
                ?? throw value.Token.Place.Fault($"{Name} is given too many arguments. {takes}");
            bound[name] = !parameters.Contains(name) ? throw keyword!.Place.Fault($"{Name} has no argument '{name}'. {takes}")
                : bound.ContainsKey(name) ? throw keyword!.Place.Fault($"{Name} is given '{name}' twice.")
                : scope.Evaluate(value);
        }
    }

    /// <summary>The arguments of an included template, which have no order.</summary>
    public Dictionary<string, Value> Keywords(ImmutableArray<string> parameters)
    {
        if (operation.Arguments is [(null, _), ..] && parameters is [var first, ..])
        {
            throw new RefusalException($"An included program takes keyword arguments only. Write {Name}({first}=…).");
        }

        Bind(parameters);
        return parameters.ToDictionary(name => name, name => Get(name));
    }

    public bool Has(string name) => bound.ContainsKey(name);

    public string Role(string name) => $"The argument '{name}' of {Name}";

    public Value Get(string name, Real? otherwise = null) => bound.GetValueOrDefault(name)
        ?? (Number)(otherwise ?? throw new RefusalException($"{Name} needs its argument '{name}'."));

    public Real Real(string name, Real? otherwise = null) => Get(name, otherwise).AsReal(Role(name));

    public Angle Angle(string name, Real? otherwise = null) => Get(name, otherwise).AsAngle(Role(name));

    /// <summary>size·e^(i·phase)</summary>
    public Number Amplitude(string size, string phase, Real? otherwise = null)
    {
        Real OfPhase(string function) => Intrinsics.Apply(function, Get(phase, 0)).AsReal(Role(phase));
        return Get(size, otherwise).AsNumber(Role(size)) * new Number(OfPhase("cos"), OfPhase("sin"), NumberKind.Complex);
    }

    /// <summary>Measures each mode, and makes its outcome the value of q0, q1, ….</summary>
    public void Measure(Func<string, string, Number> measure)
    {
        foreach (var (mode, wire) in modes.Zip(Wires(Math.Max(modes.Count, 1))))
        {
            scope.Outcomes[mode] = measure($"q{wire}", Listing.Mode(wire));
        }
    }
}
