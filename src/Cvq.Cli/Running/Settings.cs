using System.Reflection;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Running;

/// <summary>What <c>--set</c> says: values of classical parameters and input states, both in the predicate language.</summary>
internal sealed class Settings
{
    private readonly Dictionary<string, string> texts = [];

    /// <exception cref="InputException">A setting has no value, is repeated, or is for none of the names.</exception>
    public Settings(IEnumerable<string> settings, IReadOnlyList<string> names)
    {
        foreach (string setting in settings)
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, [_, ..] text])
            {
                throw new InputException($"'--set {setting}' needs a name and a value, as in --set r=1.");
            }

            if (!names.Contains(name))
            {
                string advice = Misspelling.Nearest(name, names) is { } meant ? $"Did you mean '{meant}'?"
                    : names.Count == 0 ? "It has none."
                    : $"It has: {string.Join(", ", names.Take(20))}{(names.Count > 20 ? ", …" : ".")}";
                throw new InputException($"The method has no parameter '{name}'. {advice}");
            }

            if (!texts.TryAdd(name, text))
            {
                throw new InputException($"'{name}' is set twice.");
            }
        }
    }

    public IEnumerable<string> All => texts.Select(pair => $"{pair.Key} = {pair.Value}");

    /// <summary>The exact value of a parameter, which decides the <c>Requires</c>, and the one to call the method with.</summary>
    public (Scalar Exact, object Argument) ValueOf(ParameterInfo parameter)
    {
        string name = parameter.Name!;
        var type = parameter.ParameterType;
        string text = texts.GetValueOrDefault(name) ?? (parameter.HasDefaultValue
            ? $"{parameter.DefaultValue}"
            : throw new InputException($"'{name}' needs a value. Add --set {name}={(type == typeof(bool) ? "true" : "1")}, or the like."));
        if (type == typeof(bool))
        {
            return bool.TryParse(text, out bool truth) ? (truth ? 1 : 0, truth) : throw Fault(name, text, "It must be true or false.");
        }

        var exact = Reading(name, text, () => Number(text));
        return type == typeof(double) ? (exact, (object)Approximation.Of(exact).Real)
            : (exact, exact.AsInt32 ?? throw Fault(name, text, "It must be a whole number that fits an int."));
    }

    /// <summary>The input state of a register; null for |0⟩.</summary>
    public State? StateOf(string register) =>
        texts.GetValueOrDefault(register) is { } text ? Reading(register, text, () => StateIn(text)) : null;

    private static State StateIn(string text)
    {
        text = text.StartsWith("State.", StringComparison.Ordinal) ? text["State.".Length..] : text;
        var (name, arguments) = Parser.Parse(text) switch
        {
            Node.Call call => (call.Function.Text, call.Arguments.Select(argument => Number(argument.Range.In(text))).ToList()),
            _ => (nameof(State.Basis), [Number(text)]),
        };
        if (!Vocabulary.IsState(name) || !Vocabulary.Find(name)!.Takes(arguments.Count))
        {
            throw new FormatException($"A register takes a label or a state: {string.Join(", ", Vocabulary.States)}.");
        }

        var maker = typeof(State).GetMethod(name)!;
        object? Argument(ParameterInfo parameter, int index) =>
            index >= arguments.Count ? parameter.DefaultValue
            : parameter.ParameterType == typeof(double) ? (object)Approximation.Of(arguments[index]).Real
            : arguments[index].AsInt32 ?? throw new FormatException($"'{parameter.Name}' must be a whole number.");
        object?[] values = [.. maker.GetParameters().Select(Argument)];
        return (State)maker.Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null)!;
    }

    private static Scalar Number(string text) =>
        FormulaReader.ReadOperator(text, Scope.Empty).Value.Symbol is { IsReal: true } value && double.IsFinite(Approximation.Of(value).Real)
            ? value
            : throw new FormatException("It must be a finite real number.");

    private static T Reading<T>(string name, string text, Func<T> read)
    {
        try
        {
            using var budget = Effort.Begin(Effort.Default);
            return read();
        }
        catch (Exception fault)
            when (fault is FormulaException or FormatException or ArgumentException or LimitException or UnsupportedException)
        {
            throw Fault(name, text, fault.Message);
        }
    }

    private static InputException Fault(string name, string text, string why) => new($"'{name}' cannot be set to '{text}'. {why}");
}
