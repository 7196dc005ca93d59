using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Pages;

/// <summary>How names and functions look in print: q(a) is q̂ with the subscript a, and proj(c, 1) is |1⟩⟨1|.</summary>
internal sealed partial class MathML
{
    private const int LongestExponent = 40;

    private static readonly Dictionary<string, string> Greek = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΣΦΨΩ"
        .ToDictionary(letter => Typography.SpellOut(letter.ToString()), letter => letter.ToString());

    /// <summary>Digits at the end of a name are its subscript.</summary>
    private static Html Identifier(string name) => name.TrimEnd([.. "0123456789"]) is [_, ..] stem && stem.Length < name.Length
        ? (Html)$"<msub>{Identifier(stem.TrimEnd('_'))}<mn>{name[stem.Length..]}</mn></msub>"
        : $"<mi>{(name == "inf" ? "∞" : name == Omitted ? "⋯" : Greek.GetValueOrDefault(name, name))}</mi>";

    /// <summary>The hat tells the operator a from a register called a.</summary>
    private static Html? Letter(string function) => function switch
    {
        "q" or "p" or "n" or "a" or "k" => (Html)$"""<mover accent="true"><mi>{function}</mi><mo stretchy="false">ˆ</mo></mover>""",
        "X" or "Y" or "Z" => (Html)$"<mi>{function}</mi>",
        "parity" => (Html)$"""<mi mathvariant="normal">Π</mi>""",
        _ => null,
    };

    private Html Call(string function, List<Node> arguments) => (function, arguments) switch
    {
        (_, [var register]) when Letter(function) is { } letter => $"<msub>{letter}{Set(register)}</msub>",
        ("adag", [var register]) => $"<msubsup>{Letter("a")}{Set(register)}<mo>†</mo></msubsup>",
        ("sqrt", [var x]) => $"<msqrt>{Set(Bare(x))}</msqrt>",
        ("exp", [var x]) when x.Range.Length <= LongestExponent => $"""<msup><mi mathvariant="normal">e</mi>{Script(x)}</msup>""",
        ("abs", [var x]) => Fenced("|", Set(x), "|", IsTall(x)),
        ("floor", [var x]) => Fenced("⌊", Set(x), "⌋", IsTall(x)),
        ("proj", [var register, var state]) => Outer(register, state, state),
        ("outer", [var register, var row, var column]) => Outer(register, row, column),
        ("mean", [var observable, var state]) => $"<msub>{Fenced("⟨", Set(observable), "⟩", IsTall(observable))}{Script(state)}</msub>",
        ("sum", [var index, var first, var last, var term]) => $"<mrow>{Sigma(index, first, last)}{Summand(term)}</mrow>",
        _ => $"<mrow><mi>{function}</mi>{Fenced("(", List(arguments), ")", arguments.Exists(IsTall))}</mrow>",
    };

    private Html Sigma(Node index, Node first, Node last) =>
        $"<munderover><mo>∑</mo><mrow>{Set(index)}<mo>=</mo>{Script(first)}</mrow>{Script(last)}</munderover>";

    private Html Summand(Node term) => term is Node.Sum or Node.Negation ? Parenthesised(term) : Set(term);

    private Html List(List<Node> items) => Html.Each(items, (item, index) => index == 0 ? Set(item) : $"<mo>,</mo>{Set(item)}");

    private Html Outer(Node register, Node row, Node column)
    {
        var (ket, bra) = (Fenced("|", Set(row), "⟩", isTall: false), Fenced("⟨", Set(column), "|", isTall: false));
        return $"<msub><mrow>{ket}{bra}</mrow>{Set(register)}</msub>";
    }
}
