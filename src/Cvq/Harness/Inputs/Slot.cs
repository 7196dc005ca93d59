using System.Reflection;

namespace Cvq.Harness.Inputs;

/// <summary>One of the registers that a method is given: a parameter, or an element of one.</summary>
/// <param name="Name">As a formula writes it: <c>a</c> or <c>m[2]</c>.</param>
/// <param name="Kind">Its class.</param>
/// <param name="Dimension">0 for the infinite kinds.</param>
internal sealed record Slot(string Name, Type Kind, int Dimension)
{
    public bool IsMode => Kind == typeof(Mode);

    public bool IsQubit => Kind == typeof(Qubit);

    /// <summary>None for a classical parameter.</summary>
    /// <exception cref="NotSupportedException">No quantum method can have this parameter.</exception>
    public static IReadOnlyList<Slot> Of(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        if (type == typeof(double) || type == typeof(int) || type == typeof(bool))
        {
            return [];
        }

        var kind = type.IsSZArray ? type.GetElementType()! : type;
        int? count = type.IsSZArray ? parameter.GetCustomAttribute<CountAttribute>()?.N : 1;
        int? dimension = kind == typeof(Qudit) ? parameter.GetCustomAttribute<DimAttribute>()?.D : kind == typeof(Qubit) ? 2 : 0;
        return kind.IsSubclassOf(typeof(QuantumRegister)) && count is > 0 and { } length && dimension is { } d
            ? [.. Enumerable.Range(0, length).Select(j => new Slot(type.IsSZArray ? $"{parameter.Name}[{j}]" : parameter.Name!, kind, d))]
            : throw new NotSupportedException(
                $"No value can be made for '{parameter.Name}'. Take registers, with [Count] and [Dim], or double, int or bool.");
    }

    public QuantumRegister Make() =>
        IsMode ? new Mode() : IsQubit ? new Qubit() : Kind == typeof(Qudit) ? new Qudit(Dimension) : new Lattice();
}
