namespace Cvq.Syntax.Programs;

/// <summary>The built-in states. Each has the name of its method in <c>State</c>, in the IR and in predicates too.</summary>
public enum StateKind
{
    Basis,
    Coherent,
    Squeezed,
    Thermal,
    Cat,
    Gkp,
}

public static class StateKinds
{
    private static readonly Dictionary<string, StateKind> ByName =
        Enum.GetValues(typeof(StateKind)).Cast<StateKind>().ToDictionary(kind => kind.ToString());

    public static StateKind? Named(string name) => ByName.TryGetValue(name, out var kind) ? kind : null;
}
