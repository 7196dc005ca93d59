namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>Reads expressions. From the tightest: signs, then ** from the right, then * and /, then + and −. So -2**2 is 4.</summary>
internal sealed class FormulaParser(Line line)
{
    private const int Deepest = 200;

    private int nesting;

    public Formula Read()
    {
        var sum = Product();
        while (line.Next.Text is ['+' or '-', ..])
        {
            // In x-2j the sign belongs to the number's token, which is then added.
            var sign = line.Next.Kind == TokenKind.Number ? line.Next with { Kind = TokenKind.Symbol, Text = "+" } : line.Take();
            sum = Shallow(new Formula.Binary(sign, sum, Product()));
        }

        return sum;
    }

    /// <summary>One or more, with commas between.</summary>
    public ImmutableArray<Formula> ReadRow()
    {
        var row = new List<Formula> { Read() };
        while (line.Skip(","))
        {
            row.Add(Read());
        }

        return [.. row];
    }

    public ImmutableArray<Formula> ReadBracketedRow()
    {
        string closing = line.Take().Text == "(" ? ")" : "]";
        var row = line.Next.Text == closing ? [] : ReadRow();
        line.Expect(closing);
        return row;
    }

    private static InputException TooDeep(Token token) =>
        token.Place.Fault($"This expression is more than {Deepest} operations deep. Give its parts names, as variables.");

    private static Formula Shallow(Formula formula) => formula.Depth <= Deepest ? formula : throw TooDeep(formula.Token);

    private Formula Product()
    {
        var product = Power();
        while (line.Next.Text is "*" or "/")
        {
            product = Shallow(new Formula.Binary(line.Take(), product, Power()));
        }

        return product;
    }

    private Formula Power()
    {
        var root = Signed();
        return line.Next.Text == "**" ? Shallow(new Formula.Binary(line.Take(), root, Nested(Power))) : root;
    }

    private Formula Signed() => (line.Next, line.Peek(1).Text) switch
    {
        ({ Text: "+" or "-" }, _) => new Formula.Unary(line.Take(), Nested(Signed)),
        ({ Text: "(" }, _) => Enclosed(")"),
        ({ Text: "{" }, _) => Template(),
        ({ Kind: TokenKind.Name }, "(") => new Formula.Unary(line.Take(), Enclosed(")")),
        ({ Kind: TokenKind.Name }, "[") => new Formula.Element(line.Take(), Enclosed("]")),
        ({ Kind: TokenKind.Name or TokenKind.Number or TokenKind.Text }, _) => new Formula.Atom(line.Take()),
        _ => throw line.Unexpected("a number or a name"),
    };

    private Formula.Template Template()
    {
        line.Take();
        var name = line.Expect(TokenKind.Name, "the name of a template parameter");
        line.Expect("}");
        return new(name);
    }

    private Formula Enclosed(string closing)
    {
        line.Take();
        var inner = Nested(Read);
        line.Expect(closing);
        return inner;
    }

    private Formula Nested(Func<Formula> read)
    {
        var inner = ++nesting <= Deepest ? read() : throw TooDeep(line.Next);
        nesting--;
        return Shallow(inner);
    }
}
