using System.Globalization;

namespace Cvq.Analyzers.Tests.Agreement;

/// <summary>Writes a random program around one call. It knows the types of parameters, and nothing of any operation under test.</summary>
internal sealed class ProgramWriter
{
    private static readonly Type[] Kinds = [typeof(Mode), typeof(Mode), typeof(Qubit), typeof(Qudit), typeof(Lattice)];

    private readonly Random random;
    private readonly bool isSigned;
    private readonly List<(string Name, Type Kind)> registers = [];
    private readonly List<string> statements = [];
    private readonly SortedSet<string> declarations = new(StringComparer.Ordinal);

    private ProgramWriter(Random random) => (this.random, isSigned) = (random, random.Next(3) == 0);

    /// <summary>
    /// A program that calls <paramref name="focus"/> among <paramref name="others"/> other operations. One in three has negative
    /// arguments, which may leave a domain; the prover then refuses it.
    /// </summary>
    public static RandomProgram Write(Callable focus, int others, Random random) => new ProgramWriter(random).Around(focus, others);

    private static bool IsRegister(Type type) => type.IsAssignableTo(typeof(QuantumRegister));

    private static IEnumerable<string> Observables((string Name, Type Kind) register) => (register.Kind.Name switch
    {
        nameof(Mode) => ["q(#)", "p(#)"],
        nameof(Qubit) => ["X(#)", "Y(#)", "Z(#)"],
        _ => new[] { "k(#)", "(shift(#, 1) + shift(#, -1))", "i*(shift(#, 2) - shift(#, -2))" },
    }).Select(form => form.Replace("#", register.Name, StringComparison.Ordinal));

    private RandomProgram Around(Callable focus, int others)
    {
        Type[] kinds = focus.IsState ? [typeof(Mode)] : [.. focus.Parameters.Where(IsRegister)];
        foreach (var kind in kinds.Length < 2 ? [.. kinds, Pick(Kinds)] : kinds)
        {
            registers.Add(($"r{registers.Count}", kind.IsAbstract ? Pick(Kinds) : kind));
        }

        if (registers.Any(each => each.Kind == typeof(Qudit) || each.Kind == typeof(Lattice)) && !Named(typeof(Qubit)).Any())
        {
            registers.Add(($"r{registers.Count}", typeof(Qubit)));
        }

        PrepareInput(focus.IsState ? focus : null);
        var calls = Enumerable.Range(0, others).Select(_ => Pick(Repertoire.Operations.Where(FitsAround))).ToList();
        calls.InsertRange(random.Next(others + 1), focus.IsState ? [] : [focus]);
        calls.ForEach(Add);
        string parameters = string.Join(", ", registers.Select(each =>
            $"{(each.Kind == typeof(Qudit) ? $"[Dim({Repertoire.Levels})] " : "")}{each.Kind.Name} {each.Name}"));
        string sum = string.Concat(registers.SelectMany(Observables).Select(term => $" {Pick(["+", "-"])} {Magnitude()}*{term}"));
        return new(parameters, statements, $"({Magnitude()}{sum})^2", [.. declarations]);
    }

    /// <summary>No mean of it vanishes by symmetry, so a wrong sign shows.</summary>
    private void PrepareInput(Callable? state)
    {
        foreach (var (name, kind) in registers.OrderBy(each => each.Kind != typeof(Qubit)))
        {
            statements.Add($"Prepare({name}, {(name == "r0" && state is not null ? StateText(state) : StateFor(kind))});");
            string coin = Named(typeof(Qubit)).FirstOrDefault("");
            statements.Add(kind.Name switch
            {
                nameof(Mode) => $"Displace({name}, {Number()}, -{Magnitude()});",
                nameof(Qubit) => $"Ry({name}, 2 * {Number()}); Rz({name}, 2 * {Number()});",
                _ => $"ControlledShift({coin}, {name}, {Pick([1, 2])}); Rx({coin}, 1.3);",
            });
        }
    }

    private bool FitsAround(Callable operation) => operation.Parameters.Count > 0
        && operation.Parameters.Where(IsRegister).GroupBy(type => type).All(wanted => Named(wanted.Key).Count() >= wanted.Count());

    /// <summary>An outcome is fed forward, or else its law would go unseen.</summary>
    private void Add(Callable operation)
    {
        declarations.UnionWith(operation.Declaration is { } declaration ? [declaration] : []);
        var free = registers.OrderBy(_ => random.Next()).ToList();
        var last = registers[0];
        string Argument(Type type)
        {
            if (!IsRegister(type))
            {
                return type == typeof(State) ? StateFor(last.Kind) : type == typeof(Event) ? Question() : Literal(type);
            }

            free.Remove(last = free.First(each => each.Kind.IsAssignableTo(type)));
            return last.Name;
        }

        string call = $"{operation.Name}({string.Join(", ", operation.Parameters.Select(Argument))})", x = $"x{statements.Count}";
        var result = operation.Result;
        statements.Add(
            result == typeof(void) ? $"{call};"
            : result == typeof(bool) ? $"if ({call}) {Kick("1")}"
            : result == typeof(int) ? $"if ({call} == 1) {Kick("1")}"
            : result == typeof(double) ? $"double {x} = {call}; {Kick(x)}"
            : $"var {x} = {call}; {Kick($"{x}.Item1")} {Kick($"{x}.Item2")}");
    }

    private string Kick(string amount)
    {
        var (name, kind) = Pick(registers.Where(each => each.Kind == typeof(Mode) || each.Kind == typeof(Qubit)));
        return $"{Pick<string>(kind == typeof(Mode) ? ["ShiftQ", "ShiftP"] : ["Rx", "Ry"])}({name}, {Number()} * {amount});";
    }

    private string Question()
    {
        var (name, kind) = Pick(registers);
        var quantities = kind.GetProperties().Where(each => each.PropertyType == typeof(Observable)).Select(each => each.Name);
        return $"{name}.{Pick(quantities.Order(StringComparer.Ordinal))} {Pick(["<", ">", "<=", ">="])} {Pick(["0.5", "1"])}";
    }

    /// <summary>Only a mode has states with real arguments.</summary>
    private string StateFor(Type kind) =>
        StateText(Pick(Repertoire.States.Where(state => kind == typeof(Mode) || !state.Parameters.Contains(typeof(double)))));

    private string StateText(Callable state) =>
        $"State.{state.Name}({string.Join(", ", state.Parameters.Select(type => type == typeof(int) ? Pick(["0", "1"]) : Literal(type)))})";

    private string Literal(Type type) => type == typeof(double) ? Number()
        : type == typeof(int) ? Pick([isSigned ? "-1" : "1", "2"])
        : throw new NotSupportedException($"Teach {nameof(ProgramWriter)} to write a random {type.Name}.");

    private string Number() => (isSigned && random.Next(2) == 0 ? "-" : "") + Magnitude();

    private string Magnitude() => (random.Next(4, 10) / 10.0).ToString(CultureInfo.InvariantCulture);

    private IEnumerable<string> Named(Type type) => registers.Where(each => each.Kind.IsAssignableTo(type)).Select(each => each.Name);

    private T Pick<T>(IEnumerable<T> choices)
    {
        var all = choices.ToList();
        return all[random.Next(all.Count)];
    }
}
