namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>Reads the statements that follow a file's metadata.</summary>
internal static class StatementParser
{
    public static Statement Read(LineReader lines)
    {
        var line = lines.Take();
        Statement statement = (line.Next.Text, line.Peek(1).Text) switch
        {
            ("for", _) => Loop(line, Block(line, lines)),
            (var type, "array") when IsType(type) => Table(line, Block(line, lines)),
            (var type, _) when IsType(type) => Variable(line),
            (var name, "=") when line.Next.Kind == TokenKind.Name =>
                throw line.Place.Fault($"A variable needs its type. Write, say, 'float {name} = …'."),
            _ => Operation(line),
        };
        line.ExpectEnd();
        return statement;
    }

    /// <summary>The mode whose outcome a name such as <c>q3</c> stands for.</summary>
    public static int? MeasuredMode(string name) => name is ['q', _, ..] && name[1..].All(char.IsAsciiDigit)
        ? int.TryParse(name[1..], out int mode) ? mode : int.MaxValue
        : null;

    private static bool IsType(string word) => word is "int" or "float" or "complex" or "bool" or "str";

    private static List<Line> Block(Line head, LineReader lines)
    {
        var block = new List<Line>();
        while (lines.TryPeek(out var next) && next.Indent > head.Indent)
        {
            block.Add(lines.Take());
        }

        return block.Count > 0 ? block : throw head.Place.Fault("Nothing belongs to this line. Indent the lines that do by four spaces.");
    }

    private static string NewName(Line line)
    {
        var name = line.Expect(TokenKind.Name, "the name of a variable");
        return name.Text is "pi" or "True" or "False" || MeasuredMode(name.Text) is not null
            ? throw name.Place.Fault($"{name.Description} has a meaning of its own in Blackbird. Give the variable another name.")
            : name.Text;
    }

    private static Statement.Variable Variable(Line line)
    {
        string type = line.Take().Text, name = NewName(line);
        line.Expect("=");
        return new(line, type, name, new FormulaParser(line).Read());
    }

    private static Statement.Table Table(Line line, List<Line> rows)
    {
        string type = line.Take().Text;
        line.Expect("array");
        string name = NewName(line);
        var shape = line.Next.Text == "[" ? new FormulaParser(line).ReadBracketedRow() : [];
        line.Expect("=");
        return new(line, type, name, shape, rows.ConvertAll(row =>
        {
            var entries = new FormulaParser(row).ReadRow();
            row.ExpectEnd();
            return entries;
        }));
    }

    private static Statement.Loop Loop(Line line, List<Line> body)
    {
        line.Take();
        string type = IsType(line.Next.Text) ? line.Take().Text : throw line.Unexpected("a type, as in 'for int j in 0:4'");
        string name = NewName(line);
        line.Expect("in");
        var values = List(line);
        bool isRange = values.Length == 1 && line.Next.Text == ":";
        while (isRange && values.Length < 3 && line.Skip(":"))
        {
            values = values.Add(new FormulaParser(line).Read());
        }

        return new(line, type, name, isRange, values, body.ConvertAll(inner => InLoop(inner, body[0].Indent)));
    }

    private static Statement.Operation InLoop(Line line, int indent) =>
        line.Next.Text == "for" || IsType(line.Next.Text)
            ? throw line.Place.Fault("A Blackbird loop holds operations only. Move this line out of it.")
        : line.Indent != indent ? throw line.Place.Fault("This line is indented differently from the first of its loop. Line them up.")
        : Operation(line);

    private static Statement.Operation Operation(Line line)
    {
        string name = line.Expect(TokenKind.Name, "an operation, a variable or a loop").Text;
        var arguments = line.Skip("(") ? Arguments(line) : [];
        var modes = line.Skip("|") ? List(line) : throw line.Unexpected($"'|' and the modes that {name} acts on");
        line.ExpectEnd();
        return new(line, name, arguments, modes);
    }

    /// <summary>Reads up to the closing parenthesis. As in Python, a comma may follow the last.</summary>
    private static List<(Token? Keyword, Formula Value)> Arguments(Line line)
    {
        var (arguments, parser) = (new List<(Token? Keyword, Formula Value)>(), new FormulaParser(line));
        while (line.Next.Text != ")")
        {
            var keyword = line.Next.Kind == TokenKind.Name && line.Peek(1).Text == "=" ? line.Take() : null;
            if (keyword is not null)
            {
                line.Expect("=");
            }
            else if (arguments is [.., { Keyword: not null }])
            {
                throw line.Unexpected("a keyword, since the argument before has one");
            }

            arguments.Add((keyword, line.Next.Text == "[" ? new Formula.List(line.Next, parser.ReadBracketedRow()) : parser.Read()));
            if (!line.Skip(","))
            {
                break;
            }
        }

        line.Expect(")");
        return arguments;
    }

    private static ImmutableArray<Formula> List(Line line) =>
        line.IsRestBracketed() ? new FormulaParser(line).ReadBracketedRow() : new FormulaParser(line).ReadRow();
}
