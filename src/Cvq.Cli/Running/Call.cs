using System.Reflection;
using Cvq.Algebra.Scalars;

namespace Cvq.Cli.Running;

/// <summary>The arguments of a method: numbers that are the same in every shot, and registers that each shot makes anew.</summary>
internal sealed class Call
{
    private readonly ParameterInfo[] parameters;
    private readonly Dictionary<string, (Scalar Exact, object Argument)> values;
    private readonly Dictionary<string, State?> states;

    /// <exception cref="InputException">A parameter is of a kind that has no meaning here, or the settings do not suit them.</exception>
    public Call(MethodInfo method, IEnumerable<string> settings)
    {
        parameters = method.GetParameters();
        var classical = parameters.Where(IsClassical).ToList();
        var registers = parameters.Except(classical).SelectMany(RegisterNames).ToList();
        Settings = new(settings, [.. classical.Select(parameter => parameter.Name!), .. registers]);
        values = classical.ToDictionary(parameter => parameter.Name!, Settings.ValueOf);
        states = registers.ToDictionary(name => name, Settings.StateOf);
    }

    public Settings Settings { get; }

    public Scalar ExactValueOf(string parameter) => values[parameter].Exact;

    /// <summary>The arguments by name and in order, with new registers in their input states. Those are added to the names.</summary>
    public List<KeyValuePair<string, object>> Prepare(Dictionary<QuantumRegister, string> names)
    {
        QuantumRegister Make(ParameterInfo parameter, Type type, string name)
        {
            var register = type == typeof(Qudit)
                ? new Qudit(parameter.GetCustomAttribute<DimAttribute>()?.D ?? throw Lacks(parameter, "[Dim(d)]"))
                : (QuantumRegister)Activator.CreateInstance(type)!;
            if (states[name] is { } state)
            {
                Ops.Prepare(register, state);
            }

            names[register] = name;
            return register;
        }

        object Argument(ParameterInfo parameter)
        {
            if (parameter.ParameterType.GetElementType() is not { } element)
            {
                return IsClassical(parameter)
                    ? values[parameter.Name!].Argument
                    : Make(parameter, parameter.ParameterType, parameter.Name!);
            }

            var registers = RegisterNames(parameter).Select(name => Make(parameter, element, name)).ToArray();
            var array = Array.CreateInstance(element, registers.Length);
            registers.CopyTo(array, 0);
            return array;
        }

        return [.. parameters.Select(parameter => KeyValuePair.Create(parameter.Name!, Argument(parameter)))];
    }

    private static bool IsClassical(ParameterInfo parameter) =>
        parameter.ParameterType == typeof(double) || parameter.ParameterType == typeof(int) || parameter.ParameterType == typeof(bool);

    private static IEnumerable<string> RegisterNames(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (!(type.GetElementType() ?? type).IsSubclassOf(typeof(QuantumRegister)))
        {
            throw new InputException($"'{parameter.Name}' must be a register, an array of registers, a double, an int or a bool.");
        }

        if (!type.IsArray)
        {
            return [parameter.Name!];
        }

        return parameter.GetCustomAttribute<CountAttribute>() is { N: >= 0 and var count }
            ? Enumerable.Range(0, count).Select(index => $"{parameter.Name}[{index}]")
            : throw Lacks(parameter, "[Count(n)]");
    }

    private static InputException Lacks(ParameterInfo parameter, string attribute) => new($"'{parameter.Name}' needs {attribute}.");
}
