namespace Cvq.Syntax.Programs.Text;

/// <summary>
/// The vocabulary of the IR's text form, which docs/ir.md defines. Published assemblies hold these words, so they are
/// spelt out here and not derived from names in the code. A word is never removed or given a new meaning.
/// </summary>
public static class IrFormat
{
    /// <summary>The version that is written, and the newest that is read.</summary>
    public const int Version = 2;

    /// <summary>How deeply parentheses may nest.</summary>
    public const int MaxDepth = 500;

    /// <summary>How many characters a routine may take.</summary>
    public const int MaxLength = 200_000_000;

    /// <summary>How many characters a number may take; reading one is quadratic in its length.</summary>
    public const int MaxNumberLength = 200_000;

    internal const string Magic = "cvq-ir";

    internal static Words<RegisterKind> RegisterKinds { get; } = new(
        (RegisterKind.Qubit, "qubit"), (RegisterKind.Qudit, "qudit"), (RegisterKind.Lattice, "lattice"), (RegisterKind.Mode, "mode"));

    internal static Words<ValueKind> ValueKinds { get; } = new(
        (ValueKind.Real, "real"), (ValueKind.Integer, "integer"), (ValueKind.Boolean, "boolean"));

    internal static Words<Quantity> Quantities { get; } = new(
        (Quantity.Label, "label"), (Quantity.Position, "position"), (Quantity.Momentum, "momentum"));

    internal static Words<JumpKind> Jumps { get; } = new(
        (JumpKind.Continue, "continue"), (JumpKind.Break, "break"), (JumpKind.Return, "return"));

    internal static Words<Function> Functions { get; } = new(
        (Function.Pi, "pi"), (Function.Negate, "negate"), (Function.Add, "+"), (Function.Subtract, "-"), (Function.Multiply, "*"),
        (Function.Divide, "/"), (Function.Truncate, "truncate"), (Function.Remainder, "%"), (Function.Sqrt, "sqrt"),
        (Function.Exp, "exp"), (Function.Log, "log"), (Function.Sin, "sin"), (Function.Cos, "cos"), (Function.Tan, "tan"),
        (Function.Sinh, "sinh"), (Function.Cosh, "cosh"), (Function.Tanh, "tanh"), (Function.Abs, "abs"), (Function.Min, "min"),
        (Function.Max, "max"), (Function.Pow, "pow"), (Function.Floor, "floor"), (Function.Round, "round"),
        (Function.IEEERemainder, "ieee-remainder"), (Function.Less, "<"), (Function.LessOrEqual, "<="), (Function.Greater, ">"),
        (Function.GreaterOrEqual, ">="), (Function.Equal, "=="), (Function.NotEqual, "!="), (Function.Not, "not"),
        (Function.And, "and"), (Function.Or, "or"), (Function.Conditional, "?"));

    internal static int ArityOf(Function function) => function switch
    {
        Function.Pi => 0,
        Function.Negate or Function.Truncate or Function.Sqrt or Function.Exp or Function.Log or Function.Sin or Function.Cos
            or Function.Tan or Function.Sinh or Function.Cosh or Function.Tanh or Function.Abs or Function.Floor or Function.Round
            or Function.Not => 1,
        Function.Conditional => 3,
        _ => 2,
    };

    /// <summary>Whether a name may go without quotes. Only ASCII does, since what counts as a letter varies with the runtime.</summary>
    internal static bool IsBare(string name) =>
        name.Length > 0 && IsLetter(name[0]) && name.All(c => IsLetter(c) || c is (>= '0' and <= '9') or '[' or ']' or '.' or '#');

    private static bool IsLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_';

    /// <summary>The words for the members of an enumeration.</summary>
    internal sealed class Words<T>(params (T Meaning, string Word)[] entries)
        where T : struct
    {
        private readonly Dictionary<T, string> words = entries.ToDictionary(entry => entry.Meaning, entry => entry.Word);
        private readonly Dictionary<string, T> meanings = entries.ToDictionary(entry => entry.Word, entry => entry.Meaning);

        public string this[T meaning] => words[meaning];

        public T? Find(string word) => meanings.TryGetValue(word, out var meaning) ? meaning : null;
    }
}
