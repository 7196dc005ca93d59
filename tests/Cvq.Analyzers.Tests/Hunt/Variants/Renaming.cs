using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;

namespace Cvq.Analyzers.Tests.Hunt.Variants;

/// <summary>
/// The same program as the callee of a method with other names. The callee's locals often ask for the name of a
/// parameter or of each other, and get what lowering would give them. A register may become the element of an array.
/// </summary>
internal static class Renaming
{
    // The old names in other roles, names that mean something in a predicate, and both ends of the order.
    private static readonly string[] Pool =
        ["a", "b", "c", "t", "j", "x0", "x", "x_2", "y", "z", "m", "n", "q", "k", "i", "pi", "A", "Z", "_", "σ"];

    public static Subject Of(Subject subject, Random random)
    {
        var (routine, names, unused) = (subject.Routine, new FreshNames(), Pool.ToArray());
        random.Shuffle(unused);
        ValueList<Binding> signature =
            [.. routine.Parameters.Select((parameter, j) => Redeclared(parameter, unused[j], names, !random.OneIn(3)))];
        ValueList<Binding> arguments =
            [.. signature.Zip(routine.Parameters, (argument, old) => PassedFor(old.Name, argument))];
        string Local(string _) => names.Fresh(random.OneIn(4) ? random.Pick(Pool) : random.Pick(signature).Name);
        var (body, _) = Inlining.Instantiate(routine with { Requires = [] }, arguments, site: 0, Local);

        // A formula keeps its text, and its names stand for the new registers and variables.
        var meanings = routine.Parameters.Zip(arguments).ToDictionary();
        ValueList<Binding> Rebound(ValueList<Binding> scope) =>
            [.. scope.Select(each => meanings.GetValueOrDefault(each, each))];
        ValueList<Formula> requires =
            [.. routine.Requires.Select(formula => formula with { Scope = Rebound(formula.Scope) })];
        return subject with { Routine = new(routine.Name, signature, requires, body), Scope = Rebound(subject.Scope) };
    }

    private static Binding Redeclared(Binding parameter, string name, FreshNames names, bool asArray) => parameter switch
    {
        Binding.OfRegister { Register: var old } when asArray =>
            new Binding.OfArray(name, [old with { Name = $"{name}[0]" }]),
        Binding.OfRegister { Register: var old } => new Binding.OfRegister(name, old with { Name = names.Fresh(name) }),
        Binding.OfValue { Value: Expression.Variable old } =>
            new Binding.OfValue(name, old with { Name = names.Fresh(name) }),
        _ => throw new ArgumentOutOfRangeException(nameof(parameter)),
    };

    private static Binding PassedFor(string name, Binding argument) => argument switch
    {
        Binding.OfArray array => new Binding.OfRegister(name, array.Registers[0]),
        Binding.OfRegister one => new Binding.OfRegister(name, one.Register),
        Binding.OfValue value => new Binding.OfValue(name, value.Value),
        _ => throw new ArgumentOutOfRangeException(nameof(argument)),
    };
}
