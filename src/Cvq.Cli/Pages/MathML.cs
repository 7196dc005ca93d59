using Cvq.Algebra.Primitives;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Pages;

/// <summary>Typesets a formula from its syntax tree, in MathML Core. The tree's grouping is kept, so the meaning is.</summary>
internal sealed partial class MathML(string text)
{
    /// <summary>A name that stands for the terms which an abridged formula leaves out.</summary>
    private const string Omitted = "omitted__terms";

    private bool IsInScript { get; init; }

    /// <summary>
    /// Browsers break no line inside a formula, so each term of a sum is one of its own. The text may end in an ellipsis, and is
    /// shown as it stands if it cannot be parsed.
    /// </summary>
    public static Html Of(string text)
    {
        string whole = text.EndsWith(" …", StringComparison.Ordinal) ? Completed(text[..^1]) : text;
        try
        {
            var terms = new MathML(whole).Terms(Parser.Parse(whole));
            var pieces = Html.Each(terms, (term, index) =>
                $"""{(index > 0 ? (Html)$"<wbr>" : null)}<math displaystyle="true">{term}</math>""");
            return $"""<span class="formula" title="{text}">{pieces}</span>""";
        }
        catch (Exception fault) when (fault is FormulaException or LimitException)
        {
            return $"<code>{text}</code>";
        }
    }

    /// <summary>Ends the start of a formula with the omitted terms, and closes the brackets that it left open.</summary>
    private static string Completed(string start) => start + Omitted + start.Aggregate("", (closers, c) => (c, closers) switch
    {
        ('(', _) => ")" + closers,
        ('[', _) => "]" + closers,
        (')' or ']', [_, .. var outer]) => outer,
        _ => closers,
    });

    private static Html Infix(string sign) => $"""<mo form="infix">{sign}</mo>""";

    private static Html Fenced(string open, Html inner, string close, bool isTall)
    {
        string stretchy = isTall ? "true" : "false";
        return $"""<mrow><mo form="prefix" stretchy="{stretchy}" lspace="0" rspace="0">{open}</mo>{inner}{Close(close, stretchy)}</mrow>""";
    }

    private static Html Close(string fence, string stretchy) =>
        $"""<mo form="postfix" stretchy="{stretchy}" lspace="0" rspace="0">{fence}</mo>""";

    private static Node Bare(Node node) => node is Node.Group group ? Bare(group.Inner) : node;

    private static string Sign(Relation relation) => relation switch
    {
        Relation.Less => "<",
        Relation.LessOrEqual => "≤",
        Relation.Greater => ">",
        Relation.GreaterOrEqual => "≥",
        Relation.Equal => "=",
        _ => "≠",
    };

    private IEnumerable<Html> Terms(Node node) => node switch
    {
        Node.Sum sum => sum.Terms.Select<Node, Html>((term, index) => (index, term) switch
        {
            (0, _) => Set(term),
            (_, Node.Negation negation) => $"{Infix("−")}{Set(negation.Operand)}",
            _ => $"{Infix("+")}{Set(term)}",
        }),
        Node.And and => Junction(and.Conditions, "∧"),
        Node.Or or => Junction(or.Conditions, "∨"),
        _ => [Set(node)],
    };

    private IEnumerable<Html> Junction(IEnumerable<Node> parts, string sign) =>
        parts.Select<Node, Html>((part, index) => $"{(index > 0 ? Infix(sign) : null)}{Set(part)}");

    /// <summary>Always one element, as the children of a fraction or a script must be.</summary>
    private Html Set(Node node) => node switch
    {
        Node.Number number => Number(number),
        Node.Name name => Identifier(name.Text),
        Node.Element element => $"<msub>{Set(element.Array)}{Set(element.Index)}</msub>",
        Node.Length length => Fenced("|", Set(length.Array), "|", isTall: false),
        Node.Call call => Call(call.Function.Text, [.. call.Arguments]),
        Node.Group group => Parenthesised(group.Inner),
        Node.Indicator indicator => Fenced("[", Set(indicator.Condition), "]", IsTall(indicator.Condition)),
        Node.Sum or Node.And or Node.Or => $"<mrow>{Html.Join(Terms(node))}</mrow>",
        Node.Negation negation => $"""<mrow><mo form="prefix">−</mo>{Set(negation.Operand)}</mrow>""",
        Node.Not not => $"""<mrow><mo form="prefix">¬</mo>{Set(not.Condition)}</mrow>""",
        Node.Product product => Product([.. product.Factors]),
        Node.Reciprocal reciprocal => Product([reciprocal]),
        Node.Power power => Power(power.Base, Script(power.Exponent)),
        Node.Comparison chain => Chain(chain),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private Html Chain(Node.Comparison chain)
    {
        var rest = Html.Each(chain.Relations, (relation, index) => $"{Infix(Sign(relation))}{Set(chain.Operands[index + 1])}");
        return $"<mrow>{Set(chain.Operands[0])}{rest}</mrow>";
    }

    private Html Number(Node.Number number) => Written(number).ToUpperInvariant().Split('E') switch
    {
        [var digits, var power] => $"<mrow><mn>{digits}</mn><mo>×</mo><msup><mn>10</mn><mn>{power.Replace('-', '−')}</mn></msup></mrow>",
        _ => $"<mn>{Written(number)}</mn>",
    };

    /// <summary>A fraction is written on one line in a script, where a stacked one is too small to read.</summary>
    private Html Script(Node node) => new MathML(text) { IsInScript = true }.Set(Bare(node));

    private Html Product(List<Node> factors)
    {
        List<Node> above = [.. factors.Where(factor => factor is not Node.Reciprocal)];
        List<Node> below = [.. factors.OfType<Node.Reciprocal>().Select(factor => factor.Divisor)];

        // What follows the last divisor stays after the fraction, as in ½·q².
        int cut = factors.FindLastIndex(factor => factor is Node.Reciprocal) + 1;
        if (below.Count > 0 && cut < factors.Count)
        {
            var fraction = Product(factors[..cut]);
            fraction = IsInScript ? Fenced("(", fraction, ")", isTall: false) : fraction;
            return $"<mrow>{fraction}{Run(factors[cut..], follows: true)}</mrow>";
        }

        // 3·(x + y)/2 reads better, and takes less height, with its numbers in a small fraction before it.
        int numbers = above.TakeWhile(factor => factor is Node.Number).Count();
        if (!IsInScript && below is [Node.Number] && numbers < Math.Min(2, above.Count))
        {
            return $"<mrow>{Product([.. above[..numbers], factors[^1]])}{Run(above[numbers..], follows: true)}</mrow>";
        }

        Html Side(List<Node> side) => side switch
        {
            [] => $"<mn>1</mn>",
            [var only] when !IsInScript => Set(Bare(only)),
            _ => $"<mrow>{Run(side, follows: false)}</mrow>",
        };
        bool isPlain = above.Concat(below).All(factor => factor is Node.Number);
        return below.Count == 0 ? Side(above)
            : !IsInScript ? (Html)$"<mfrac displaystyle=\"{(isPlain ? "false" : "true")}\">{Side(above)}{Side(below)}</mfrac>"
            : $"<mrow>{Side(above)}{Html.Each(below, divisor => $"""<mo lspace="0" rspace="0">/</mo>{Set(divisor)}""")}</mrow>";
    }

    /// <summary>Factors stand side by side, with a dot before one that starts with a digit or a sign.</summary>
    private Html Run(List<Node> factors, bool follows) => Html.Each(factors, (factor, index) =>
    {
        bool needsDot = Written(factor) is [var first, ..] && (char.IsDigit(first) || first is '.' || factor is Node.Negation);
        return index == 0 && !follows ? Set(factor)
            : needsDot ? (Html)$"<mo>·</mo>{(factor is Node.Negation ? Parenthesised(factor) : Set(factor))}"
            : $"""<mspace width="0.14em"></mspace>{Set(factor)}""";
    });

    private Html Power(Node @base, Html exponent) => @base switch
    {
        Node.Call { Function.Text: var name, Arguments: [var register] } when Letter(name) is { } letter =>
            $"<msubsup>{letter}{Set(register)}{exponent}</msubsup>",
        Node.Call { Function.Text: "exp" or "adag" or "sum" or "proj" or "outer" or "shift" or "mod" } or Node.Power =>
            $"<msup>{Parenthesised(@base)}{exponent}</msup>",
        Node.Number when Written(@base).Contains('e', StringComparison.OrdinalIgnoreCase) =>
            $"<msup>{Parenthesised(@base)}{exponent}</msup>",
        _ => $"<msup>{Set(@base)}{exponent}</msup>",
    };

    private Html Parenthesised(Node inner) => Fenced("(", Set(inner), ")", IsTall(inner));

    private bool IsTall(Node node) =>
        !IsInScript && (Written(node).Contains('/') || Written(node).Contains("sum(", StringComparison.Ordinal));

    private string Written(Node node) => node.Range.In(text);
}
