using System.Reflection;

namespace Cvq.Analyzers.Tests.Agreement;

/// <summary>Something that a program can call: an operation, a measurement, or the factory of a state.</summary>
internal sealed record Callable(string Name, IReadOnlyList<Type> Parameters, Type Result, string? Declaration = null)
{
    public bool IsState => Result == typeof(State);

    public override string ToString() => $"{Name}({string.Join(", ", Parameters.Select(type => type.Name))})";
}

/// <summary>All that random programs are made of. The library's part is found by reflection, so a new gate joins it unasked.</summary>
internal static class Repertoire
{
    public const int Levels = 3;

    public static IReadOnlyList<Callable> States { get; } = [.. Of(typeof(State))];

    public static IReadOnlyList<Callable> Operations { get; } =
    [
        .. Of(typeof(Ops)).Where(operation => !operation.Parameters.Contains(typeof(string))),
        Declared("Couple", """Unitary("exp(-i*x*q(r0)^2*p(r1)/2)")""", typeof(void), typeof(Mode), typeof(Mode)),
        Declared("Disperse", """Unitary("exp(i*x*Z(r0)*n(r1))")""", typeof(void), typeof(Qubit), typeof(Mode)),
        Declared("Mix", """Unitary("cos(x) + i*sin(x)*X(r0)*Y(r1)")""", typeof(void), typeof(Qubit), typeof(Qubit)),
        Declared("Decay", """Instrument("proj(r0, 0) + cos(x)*proj(r0, 1)", "sin(x)*outer(r0, 0, 1)")""", typeof(int), typeof(Qubit)),
        Declared("Blur", """Instrument("exp(-(y - x*q(r0))^2/2)/sqrt(sqrt(pi))", Outcome = "y")""", typeof(double), typeof(Mode)),
    ];

    public static IEnumerable<Callable> All => Operations.Concat(States);

    private static IEnumerable<Callable> Of(Type type) => type.GetMethods(BindingFlags.Public | BindingFlags.Static)
        .Select(method => new Callable(method.Name, [.. method.GetParameters().Select(each => each.ParameterType)], method.ReturnType))
        .OrderBy(callable => callable.ToString(), StringComparer.Ordinal);

    /// <summary>A primitive of the user's, over the registers r0, r1, … and a number x.</summary>
    private static Callable Declared(string name, string attribute, Type result, params Type[] registers)
    {
        string parameters = string.Concat(registers.Select((type, index) => $"{type.Name} r{index}, "));
        string returns = result == typeof(void) ? "void" : result.Name;
        string declaration = $"[{attribute}] public static partial {returns} {name}({parameters}double x);";
        return new(name, [.. registers, typeof(double)], result, declaration);
    }
}
