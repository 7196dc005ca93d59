using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;
using static Cvq.Syntax.Predicates.FormulaException;

namespace Cvq.Kernel.Elaboration;

/// <summary>Looks names up, and says what was meant by one that is unknown or of the wrong kind.</summary>
internal static class NameLookup
{
    private const int MostListed = 8;

    public static ExtendedOperator Value(Node.Name name, Context context) =>
        (context.Scope.Declares(name.Text) ? null : Constant(name)) ?? context.Scope.Find(name.Text) switch
        {
            Meaning.OfValue number => (ExtendedOperator)new Operator(number.Value),
            Meaning.OfRegister one => throw NotAValue(name, one.Register, context),
            Meaning.OfArray => throw new FormulaException(
                name.Range, $"'{name.Text}' is an array, not a value. Write an observable of an element, or '{name.Text}.Length'."),
            _ => throw UnknownValue(name, context),
        };

    public static Register Register(Node node, Context context) => node switch
    {
        Node.Group group => Register(group.Inner, context),
        Node.Element element => Allowed(Element(element, context), node, context),
        Node.Name name => context.Scope.Find(name.Text) switch
        {
            Meaning.OfRegister one => Allowed(one.Register, node, context),
            Meaning.OfArray => throw Respell(name.Range, $"'{name.Text}' is an array, and one register is needed here.", $"{name.Text}[0]"),
            Meaning.OfValue =>
                throw new FormulaException(name.Range, $"'{name.Text}' is a number, and a register is needed here.{Listing(context)}"),
            _ when context.LendsMode => Syntax.Programs.Register.Mode(name.Text),
            _ => throw (context.IsClassical ? NotClassical(node) : UnknownRegister(name, context)),
        },
        _ => throw new FormulaException(node.Range, $"A register is needed here, by its name.{Listing(context)}"),
    };

    public static ValueList<Register> Array(Node.Name name, Context context) => context.Scope.Find(name.Text) switch
    {
        Meaning.OfArray array => array.Registers,
        null when Vocabulary.Find(name.Text) is { } usage =>
            throw new FormulaException(name.Range, $"'{name.Text}' is a function, and takes parentheses: '{usage}'."),
        null => throw Unknown(name, "array", Called<Meaning.OfArray>(context), ""),
        _ => throw new FormulaException(name.Range, $"'{name.Text}' is not an array. To multiply it by a condition, put a '*' after it."),
    };

    public static FormulaException NotAValue(Node node, Register register, Context context)
    {
        string source = context.Source(node.Range);
        return new(
            node.Range, $"'{source}' is a register, not a value. Write an observable of it, such as '{Observable(register)}({source})'.");
    }

    /// <summary>The name of the most usual observable of a register.</summary>
    public static string Observable(Register register) => register.Kind switch
    {
        RegisterKind.Mode => "n",
        RegisterKind.Qubit => "Z",
        _ => "k",
    };

    public static FormulaException Unknown(Node.Name name, string kind, IEnumerable<string> known, string remedy) =>
        Misspelling.Nearest(name.Text, known) is { } meant
            ? new(name.Range, $"There is no {kind} {Quote(name.Text)} here. Did you mean '{meant}'?", meant)
            : new(name.Range, $"There is no {kind} {Quote(name.Text)} here.{remedy}");

    private static ExtendedOperator? Constant(Node.Name name) => name.Text switch
    {
        "pi" or "π" => new Operator(Scalar.Pi),
        "i" or "ⅈ" => new Operator(Scalar.I),
        "inf" or "∞" => new ExtendedOperator(Operator.Zero, [(name.Range, Operator.Identity)]),
        "true" => Operator.Identity,
        "false" => Operator.Zero,
        _ => null,
    };

    private static Register Allowed(Register register, Node node, Context context) =>
        context.IsClassical ? throw NotClassical(node) : register;

    private static FormulaException NotClassical(Node node) => new(
        node.Range, "A requirement speaks only of classical parameters. Restrict the input state in Pre, as in 'inf*[n(a) > 1]'.");

    // An index may be out of range where a guard is 0, as in sum(j, 0, 3, [j > 0]*q(m[j - 1])).
    private static Register Element(Node.Element element, Context context)
    {
        var registers = Array(element.Array, context);
        var index = ValueTerms.Integer(element.Index, context, "An index");
        if (index.Sign >= 0 && index < registers.Count)
        {
            return registers[(int)index.Numerator];
        }

        string array = element.Array.Text;
        string fault = registers.Count == 0
            ? $"'{array}' has no elements."
            : FormattableString.Invariant(
                $"The index {Shorten(index.ToString())} is outside '{array}', whose indices run from 0 to {registers.Count - 1}.");
        context.Provisos.Forbid(
            element.Index.Range, Operator.Identity, $"{context.Source(element.Index.Range)} is an index of {array}", fault);
        return registers.Count > 0 ? registers[0] : throw new FormulaException(element.Index.Range, fault);
    }

    private static FormulaException UnknownValue(Node.Name name, Context context) => name.Text switch
    {
        "e" => Respell(name.Range, "There is no constant 'e'.", "exp(1)"),
        "I" or "Id" => Respell(name.Range, "A number stands for that multiple of the identity.", "1"),
        "hbar" or "ħ" or "ℏ" => Respell(name.Range, "The units have ħ = 1.", "1"),
        "infinity" or "Infinity" or "infty" or "oo" => Respell(name.Range, $"There is no constant '{name.Text}'.", "inf"),
        _ when Vocabulary.Find(name.Text) is { } usage => new(name.Range, $"'{name.Text}' is a function. Write it as '{usage}'."),
        _ => Unknown(
            name, "parameter or constant", Called<Meaning.OfValue>(context).Concat(["pi", "inf"]),
            " A formula can use the method's parameters and constants, but not its outcomes."),
    };

    private static FormulaException UnknownRegister(Node.Name name, Context context)
    {
        string stem = name.Text.TrimEnd([.. "0123456789"]);
        return stem != name.Text && context.Scope.Find(stem.TrimEnd('_')) is Meaning.OfArray
            ? Respell(name.Range, "An index goes in square brackets.", $"{stem.TrimEnd('_')}[{name.Text.Substring(stem.Length)}]")
            : Unknown(name, "register", Called<Meaning.OfRegister>(context), Listing(context));
    }

    private static IEnumerable<string> Called<T>(Context context) => context.Scope.Names.Where(name => context.Scope.Find(name) is T);

    private static string Listing(Context context) =>
        context.Scope.Names.Where(name => context.Scope.Find(name) is not Meaning.OfValue).Select(name => $"'{name}'").ToList() switch
        {
            [] => " The method has no registers.",
            [var only] => $" The only register is {only}.",
            var all => $" The registers are {string.Join(", ", all.Take(MostListed))}{(all.Count > MostListed ? " and others" : "")}.",
        };
}
