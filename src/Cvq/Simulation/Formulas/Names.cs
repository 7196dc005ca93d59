using System.Collections;
using System.Globalization;
using Cvq.Syntax.Predicates;

namespace Cvq.Simulation.Formulas;

/// <summary>What the names in a formula stand for: a <see cref="Site"/>, an array of them, or a <c>double</c>.</summary>
internal sealed class Names(IReadOnlyDictionary<string, object> given, Simulator simulator)
{
    private readonly Dictionary<string, object> known = [];

    public IEnumerable<string> All => given.Keys;

    public SimulatorOptions Options => simulator.Options;

    /// <summary>The entries of a dictionary, or the properties of any other object.</summary>
    public static IReadOnlyDictionary<string, object> Of(object? names) => names switch
    {
        null => new Dictionary<string, object>(),
        IReadOnlyDictionary<string, object> ready => ready,
        IDictionary entries => entries.Keys.Cast<object>().ToDictionary(key => $"{key}", key => entries[key]!),
        QuantumRegister or IEnumerable => throw new ArgumentException("Give each register its name, as in 'new { a }'.", nameof(names)),
        _ => names.GetType().GetProperties().ToDictionary(property => property.Name, property => property.GetValue(names)!),
    };

    /// <summary>The meaning of this very spelling.</summary>
    public object? Exact(string name) =>
        known.GetValueOrDefault(name) ?? (given.TryGetValue(name, out var value) ? known[name] = Meaning(name, value) : null);

    /// <summary>The meaning of the one name that is the same once Greek letters are spelt out.</summary>
    public object? Alike(string name) =>
        All.Where(other => Typography.SpellOut(other) == Typography.SpellOut(name)).ToList() is [var only] ? Exact(only) : null;

    private object Meaning(string name, object? value) => value switch
    {
        QuantumRegister register => simulator.SiteOf(register),
        IEnumerable<QuantumRegister> registers => registers.Select(simulator.SiteOf).ToArray(),
        IConvertible number and not string when number.ToDouble(CultureInfo.InvariantCulture) is var x && double.IsFinite(x) => x,
        _ => throw new ArgumentException($"'{name}' must be a register, an array of registers or a finite number."),
    };
}
