namespace Cvq.Syntax.Predicates;

/// <summary>How a function is called.</summary>
/// <param name="Name">What stands before the parenthesis.</param>
/// <param name="Parameters">What to call each argument in a message.</param>
/// <param name="Optional">How many of the last may be left out.</param>
public sealed record Usage(string Name, ValueList<string> Parameters, int Optional = 0)
{
    public bool Takes(int arguments) => arguments <= Parameters.Count && arguments >= Parameters.Count - Optional;

    public override string ToString() => $"{Name}({string.Join(", ", Parameters)})";
}

/// <summary>Every name that may stand before a parenthesis.</summary>
public static class Vocabulary
{
    public static ValueList<Usage> Functions { get; } =
    [
        .. Each("q p n a adag parity", "mode"),
        .. Each("k", "register"),
        .. Each("X Y Z", "qubit"),
        .. Each("proj", "register", "label or state"),
        .. Each("outer", "register", "row", "column"),
        .. Each("shift", "register", "by"),
        .. Each("weyl", "exp(quadratic)"),
        .. Each("sum", "j", "first", "last", "term"),
        .. Each("mean", "operator", "state"),
        .. Each("abs sqrt exp log sin cos tan sinh cosh tanh erf floor round", "x"),
        .. Each("min max", "x", "y"),
        .. Each("mod", "x", "period"),
    ];

    public static ValueList<Usage> States { get; } =
    [
        new("Basis", ["label"]),
        new("Coherent", ["re", "im"]),
        new("Squeezed", ["r", "phi"], Optional: 1),
        new("Thermal", ["nbar"]),
        new("Cat", ["alpha", "parity"]),
        new("Gkp", ["delta", "kappa"]),
    ];

    private static Dictionary<string, Usage> ByName { get; } = Functions.Concat(States).ToDictionary(usage => usage.Name);

    public static Usage? Find(string name) => ByName.TryGetValue(name, out var usage) ? usage : null;

    public static bool IsFunction(string name) => ByName.ContainsKey(name);

    public static bool IsState(string name) => States.Any(state => state.Name == name);

    private static IEnumerable<Usage> Each(string names, params string[] parameters) =>
        names.Split(' ').Select(name => new Usage(name, parameters.ToValueList()));
}
