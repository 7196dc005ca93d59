using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Blackbird;

/// <summary>What names stand for in one application of one file, and so what its expressions do.</summary>
/// <param name="template">The value of a template parameter.</param>
internal sealed class Scope(Func<string, Value> template)
{
    public Dictionary<string, Value> Variables { get; } = [];

    /// <summary>The latest outcome of each measured mode, by the file's own numbering.</summary>
    public Dictionary<int, Number> Outcomes { get; } = [];

    public Func<string, Value> Template => template;

    public Value Evaluate(Formula formula) => formula.Token.Place.Blame(() =>
    {
        Effort.Spend();
        string text = formula.Token.Text;
        return formula switch
        {
            Formula.Atom { Token.Kind: TokenKind.Number } => Number.Parse(text),
            Formula.Atom { Token.Kind: TokenKind.Text } => new Word("str"),
            Formula.Template => template(text),
            Formula.Unary unary => Each(Evaluate(unary.Operand), operand => Apply(text, operand)),
            Formula.Binary binary => Combine(text, Evaluate(binary.Left), Evaluate(binary.Right)),
            Formula.Element element => Element(text, Evaluate(element.Index).AsInt("An index")),
            Formula.List list => new Matrix(list.Items.Length, [.. list.Items.Select(Evaluate)]),
            _ => Named(text),
        };
    });

    public int EvaluateInt(Formula formula, string role) => formula.Token.Place.Blame(() => Evaluate(formula).AsInt(role));

    /// <summary>Applies a function to a value, or to each entry of an array.</summary>
    private static Value Each(Value value, Func<Value, Value> function)
    {
        Effort.Spend((value as Matrix)?.Entries.Length ?? 0);
        return value is Matrix matrix ? matrix with { Entries = [.. matrix.Entries.Select(function)] } : function(value);
    }

    private static Value Apply(string function, Value x) => (function, x) switch
    {
        ("+", _) => x,
        ("-", Angle angle) => -angle,
        ("-", _) => -x.AsNumber("What follows a minus sign"),
        _ => Intrinsics.Apply(function, x),
    };

    /// <summary>Arrays combine entry by entry, as in NumPy.</summary>
    private static Value Combine(string sign, Value left, Value right) => (left, right) switch
    {
        (Matrix x, Matrix y) => (x.Rows, x.Columns) == (y.Rows, y.Columns)
            ? x with { Entries = [.. x.Entries.Zip(y.Entries, (a, b) => Combine(sign, a, b))] }
            : throw new RefusalException($"The arrays on the two sides of {sign} differ in shape."),
        (Matrix, _) => Each(left, entry => Combine(sign, entry, right)),
        (_, Matrix) => Each(right, entry => Combine(sign, left, entry)),
        _ => Combine(sign, left.AsNumber($"The left side of {sign}"), right.AsNumber($"The right side of {sign}")),
    };

    private static Number Combine(string sign, Number x, Number y) => sign switch
    {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => x / y,
        _ => x.Pow(y),
    };

    private Value Named(string name) => name switch
    {
        "pi" => (Number)Real.Pi,
        "True" or "False" => new Word("bool"),
        _ when StatementParser.MeasuredMode(name) is { } mode => Outcomes.GetValueOrDefault(mode)
            ?? throw new RefusalException($"'{name}' is the outcome of mode {name[1..]}, which this file has not measured yet."),
        _ => Variables.GetValueOrDefault(name) ?? throw new RefusalException($"'{name}' is not defined. " +
            (Misspelling.Nearest(name, Variables.Keys.Append("pi")) is { } meant ? $"Did you mean '{meant}'?"
                : $"Declare it above, or write {{{name}}} for a template parameter.")),
    };

    /// <summary>An index counts through the rows, and a negative one from the end.</summary>
    private Value Element(string name, int index) => Named(name) switch
    {
        Matrix { Entries: var entries } => index >= -entries.Length && index < entries.Length
            ? entries[index < 0 ? index + entries.Length : index]
            : throw new RefusalException($"'{name}' has no entry {index}. Its indexes go from 0 to {entries.Length - 1}."),
        var other => throw other.Misfit($"'{name}'", "an array"),
    };
}
