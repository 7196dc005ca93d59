using System.Globalization;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Syntax.Predicates;

/// <summary>
/// The grammar of predicates, requirements and declared primitives, loosest first: <c>||</c>, <c>&amp;&amp;</c>, comparisons,
/// <c>+ -</c>, <c>* /</c>, the prefixes <c>- + ! √</c>, and <c>^</c>, which groups to the right.
/// </summary>
public sealed class Parser
{
    private readonly List<Token> tokens;
    private readonly SyntaxHints hints;
    private int next;
    private int depth;

    private Parser(string text)
    {
        tokens = Lexer.Tokenize(text);
        hints = new(text, tokens);
    }

    private Token Current => tokens[next];

    /// <exception cref="FormulaException">The text is not a formula.</exception>
    /// <exception cref="LimitException">It is past one of the <see cref="FormulaLimits"/>.</exception>
    public static Node Parse(string text)
    {
        var parser = text.Length <= FormulaLimits.Length ? new Parser(text) : throw FormulaLimits.TooLong();
        var formula = parser.Disjunction();
        return parser.Current.Kind == TokenKind.End ? formula : throw parser.hints.AfterOperand(parser.next, opening: null);
    }

    private static Relation? RelationOf(Token token) => token.Kind != TokenKind.Sign ? null : token.Text switch
    {
        "<" => Relation.Less,
        "<=" => Relation.LessOrEqual,
        ">" => Relation.Greater,
        ">=" => Relation.GreaterOrEqual,
        "==" => Relation.Equal,
        "!=" => Relation.NotEqual,
        _ => null,
    };

    /// <summary>Whether a chain reads one way only, as <c>0 &lt;= t &lt; 1</c> does.</summary>
    private static bool Continues(Relation first, Relation later) => (first, later) is
        (Relation.Less or Relation.LessOrEqual, Relation.Less or Relation.LessOrEqual)
        or (Relation.Greater or Relation.GreaterOrEqual, Relation.Greater or Relation.GreaterOrEqual)
        or (Relation.Equal, Relation.Equal);

    private static Node Join(List<Node> parts, Func<TextRange, ValueList<Node>, Node> whole) =>
        parts.Count == 1 ? parts[0] : whole(parts[0].Range.Through(parts[parts.Count - 1].Range), parts.ToValueList());

    private static Node.Number NumberOf(Token token)
    {
        string[] parts = token.Text.Split('e', 'E');
        double zeros = parts switch
        {
            [_, { Length: > 9 }] => double.PositiveInfinity,
            [_, var exponent] => Math.Abs(int.Parse(exponent, CultureInfo.InvariantCulture)),
            _ => 0,
        };
        double digits = parts[0].Length + zeros;
        Effort.Spend(digits <= FormulaLimits.Digits ? (long)digits : throw FormulaLimits.TooManyDigits());
        return new(token.Range, Rational.ParseDecimal(token.Text));
    }

    private Node Disjunction()
    {
        List<Node> parts = [Conjunction()];
        while (Accept("||") || (parts[0] is Node.Comparison or Node.And or Node.Not or Node.Group or Node.Name && Accept("|")))
        {
            parts.Add(Conjunction());
        }

        return Join(parts, (range, all) => new Node.Or(range, all));
    }

    private Node Conjunction()
    {
        List<Node> parts = [Comparison()];
        while (Accept("&&"))
        {
            parts.Add(Comparison());
        }

        return Join(parts, (range, all) => new Node.And(range, all));
    }

    private Node Comparison()
    {
        List<Node> operands = [Sum()];
        List<Relation> relations = [];
        while (RelationOf(Current) is { } relation)
        {
            if (relations.Count > 0 && !Continues(relations[0], relation))
            {
                throw hints.MixedChain(next, operands[operands.Count - 1]);
            }

            next++;
            relations.Add(relation);
            operands.Add(Sum());
        }

        return Join(operands, (range, all) => new Node.Comparison(range, all, relations.ToValueList()));
    }

    private Node Sum()
    {
        List<Node> terms = [Product()];
        while (Current is var sign && (Accept("+") || Accept("-")))
        {
            var term = Product();
            terms.Add(sign.Is("+") ? term : new Node.Negation(sign.Range.Through(term.Range), term));
        }

        return Join(terms, (range, all) => new Node.Sum(range, all));
    }

    private Node Product()
    {
        List<Node> factors = [Prefixed()];
        while (Current is var sign && (Accept("*") || Accept("/")))
        {
            var factor = Prefixed();
            factors.Add(sign.Is("*") ? factor : new Node.Reciprocal(sign.Range.Through(factor.Range), factor));
        }

        return Join(factors, (range, all) => new Node.Product(range, all));
    }

    // Every cycle of the grammar passes through here, so this is where depth is counted.
    private Node Prefixed()
    {
        if (depth++ > FormulaLimits.Nesting + 1)
        {
            throw FormulaLimits.TooDeep();
        }

        var sign = Current;
        bool isPrefixed = Accept("-") || Accept("+") || Accept("!") || Accept("√");
        var operand = isPrefixed ? Prefixed() : Power();
        var range = sign.Range.Through(operand.Range);
        depth--;
        return !isPrefixed ? operand : sign.Text switch
        {
            "-" => new Node.Negation(range, operand),
            "!" => new Node.Not(range, operand),
            "√" => new Node.Call(range, new(sign.Range, "sqrt"), [operand]),
            _ => new Node.Group(range, operand),
        };
    }

    private Node Power()
    {
        var @base = Primary();
        Node? exponent = Current.Kind == TokenKind.Superscript ? NumberOf(tokens[next++]) : Accept("^") ? Prefixed() : null;
        if (exponent is null)
        {
            return @base;
        }

        // A paper's cosh²(r) is the square of the value. Its cos⁻¹(x) is not the reciprocal, and is left to be refused.
        if (@base is Node.Name function && Vocabulary.IsFunction(function.Text) && Current.Is("(")
            && exponent is Node.Number { Value: { IsInteger: true, Sign: > 0 } })
        {
            var call = Call(function);
            return new Node.Power(call.Range, call, exponent);
        }

        return new Node.Power(@base.Range.Through(exponent.Range), @base, exponent);
    }

    private Node Primary()
    {
        var first = Current;
        if (!first.StartsOperand)
        {
            throw hints.ForOperand(next);
        }

        next++;
        if (first.Kind != TokenKind.Sign)
        {
            return first.Kind == TokenKind.Number ? NumberOf(first) : Named(new(first.Range, first.Text));
        }

        var inner = Disjunction();
        var range = first.Range.Through(Close(first));
        return first.Is("(") ? new Node.Group(range, inner) : new Node.Indicator(range, inner);
    }

    private Node Named(Node.Name name)
    {
        var opening = Current;
        if (Accept("["))
        {
            var index = Disjunction();
            return new Node.Element(name.Range.Through(Close(opening)), name, index);
        }

        if (opening.Is(".") && tokens[next + 1] is { Kind: TokenKind.Name, Text: "Length" } member)
        {
            next += 2;
            return new Node.Length(name.Range.Through(member.Range), name);
        }

        return opening.Is("(") ? Call(name) : name;
    }

    private Node.Call Call(Node.Name function)
    {
        var opening = tokens[next++];
        List<Node> arguments = [];
        while (arguments.Count == 0 ? !Current.Is(")") : Accept(","))
        {
            arguments.Add(Disjunction());
        }

        return new(function.Range.Through(Close(opening)), function, arguments.ToValueList());
    }

    private TextRange Close(Token opening) =>
        Accept(opening.Closing) ? tokens[next - 1].Range : throw hints.AfterOperand(next, opening);

    private bool Accept(string sign)
    {
        bool isThere = Current.Is(sign);
        next += isThere ? 1 : 0;
        return isThere;
    }
}
