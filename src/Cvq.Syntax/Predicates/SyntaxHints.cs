using System.Globalization;
using static Cvq.Syntax.Predicates.FormulaException;

namespace Cvq.Syntax.Predicates;

/// <summary>Tells what was meant where the parser cannot go on. Positions are indices into the tokens.</summary>
public sealed class SyntaxHints
{
    private readonly string text;
    private readonly List<Token> tokens;

    internal SyntaxHints(string text, List<Token> tokens) => (this.text, this.tokens) = (text, tokens);

    /// <summary>The fault of a comma in <c>0,5</c>, if the character at <paramref name="comma"/> is such a one.</summary>
    public static FormulaException? DecimalComma(string text, int comma)
    {
        int before = text.Take(comma).Reverse().TakeWhile(Lexer.IsDigit).Count();
        int after = text.Skip(comma + 1).TakeWhile(Lexer.IsDigit).Count();
        int start = comma - before;
        if (before == 0 || after == 0 || (start > 0 && (char.IsLetter(text[start - 1]) || text[start - 1] == '.')))
        {
            return null;
        }

        var range = new TextRange(start, before + 1 + after);
        string point = range.In(text).Replace(',', '.');
        return after == 3 && text[start] != '0'
            ? new(range, $"A number has no commas. Write {Quote(point.Replace(".", ""))}, or {Quote(point)} for a decimal.")
            : Respell(range, "A decimal is written with a point.", point);
    }

    /// <summary>The token stands where a value should.</summary>
    internal FormulaException ForOperand(int at)
    {
        var token = tokens[at];
        if (token.Kind == TokenKind.End)
        {
            return at == 0
                ? new(new(0, text.Length), "The formula is empty. Write one, such as 'n(a) + 1/2'.")
                : new(tokens[at - 1].Range, $"The formula ends after {Quoted(at - 1)}. Write what follows it, or remove it.");
        }

        return token.Is("<") ? Average(token) : Foreign(at) ?? new(token.Range, at == 0
            ? $"A formula cannot start with {Quoted(at)}. Write a value before it, or remove it."
            : $"A value is missing between {Quoted(at - 1)} and {Quoted(at)}. Write one, or remove a sign.");
    }

    /// <summary>The token follows a whole operand, inside <paramref name="opening"/>, and neither continues nor closes it.</summary>
    internal FormulaException AfterOperand(int at, Token? opening)
    {
        var token = tokens[at];
        if (token.Kind == TokenKind.End && opening is { } open)
        {
            return new(open.Range, $"This '{open.Text}' is never closed. Add a '{open.Closing}'.");
        }

        if (token.Is(")") || token.Is("]"))
        {
            return opening is { } other
                ? Respell(token.Range, $"This '{token.Text}' would close a '{other.Text}'.", other.Closing)
                : new(token.Range, $"This '{token.Text}' closes nothing. Remove it, or add the bracket that it closes.", "");
        }

        return token switch
        {
            { Kind: TokenKind.Name, Text: "and" or "or" } =>
                Respell(token.Range, "Conditions are joined as in C#.", token.Text == "and" ? "&&" : "||"),
            { StartsOperand: true } => Juxtaposition(at),
            { Kind: TokenKind.Superscript } or { Text: "^" } =>
                new(token.Range, "A power of a power can be read in two ways. Add parentheses, as in '(x^2)^3'."),
            { Text: "," } => DecimalComma(text, token.Range.Start)
                ?? new(token.Range, "A comma only separates a function's arguments. Join conditions with '&&' and terms with '+'."),
            { Text: "." } when tokens[at - 1].Kind != TokenKind.Number && tokens[at + 1].Kind == TokenKind.Name => Member(at),
            { Text: "!" } => new(token.Range, "There is no factorial. Write its value, or '!=' for 'is not'."),
            _ => Foreign(at) ?? new(token.Range, $"{Quoted(at)} cannot follow {Quoted(at - 1)}. Remove it."),
        };
    }

    internal FormulaException MixedChain(int at, Node middle) => Respell(
        tokens[at].Range, "Comparisons can be chained only when they all run one way.", $"&& {middle.Range.In(text)} {tokens[at].Text}");

    private static FormulaException Average(Token token) => new(
        token.Range, "A predicate has no bras, kets or angle brackets. Write the operator itself, such as 'n(a)' or 'proj(c, 0)'.");

    /// <summary>Signs from other notations.</summary>
    private FormulaException? Foreign(int at)
    {
        var token = tokens[at];
        return token.Kind != TokenKind.Sign ? null : token.Text switch
        {
            "=" => Respell(token.Range, "Equality is written as in C#.", "=="),
            "=<" or "=>" or "<>" =>
                Respell(token.Range, $"'{token.Text}' is not a comparison.", token.Text == "<>" ? "!=" : token.Text[1] + "="),
            "†" or "⁺" when at > 0 && tokens[at - 1] is { Kind: TokenKind.Name, Text: "a" } && tokens[at + 1].Is("(") =>
                Respell(tokens[at - 1].Range.Through(token.Range), "The creation operator has a name of its own.", "adag"),
            "†" or "⁺" or "'" =>
                new(token.Range, $"There is no {Quoted(at)} for the adjoint. The creation operator of a mode m is 'adag(m)'."),
            "|" => Bars(at),
            "⟨" or "⟩" or "〈" or "〉" => Average(token),
            "⊗" => Respell(token.Range, "Operators on different registers are simply multiplied.", "*"),
            "%" => new(token.Range, "There is no '%'. Write 'mod(x, period)', which is centred on 0, or 'x - period*floor(x/period)'."),
            "{" or "}" => Respell(token.Range, "Only parentheses group.", token.Is("{") ? "(" : ")"),
            "\\" or "$" => new(token.Range, "A formula is not LaTeX. Write it as in code, such as 'sqrt(pi)/2' or 'sigma^2'."),
            "∑" => new(token.Range, "A sum is written 'sum(j, first, last, term)'."),
            "?" => new(token.Range, "There is no '?:'. Multiply each case by its condition, as in '[x > 0]*x'."),
            "+" or "-" or "*" or "/" or "^" or "(" or ")" or "[" or "]" or "," or "." or "!" => null,
            "<" or "<=" or ">" or ">=" or "==" or "!=" or "&&" or "||" => null,
            _ => new(token.Range, $"{Describe(token.Range)} has no meaning in a formula. Remove it.", ""),
        };
    }

    private FormulaException Bars(int at)
    {
        int end = tokens.FindIndex(at + 1, token => token.Is("|") || token.Is(">") || token.Is("⟩"));
        if (end <= at + 1)
        {
            return new(tokens[at].Range, "A lone '|' has no meaning here. Write 'abs(x)' for |x|, or '||' between conditions.");
        }

        string inner = tokens[at + 1].Range.Through(tokens[end - 1].Range).In(text);
        return tokens[end].Is("|")
            ? Respell(tokens[at].Range.Through(tokens[end].Range), "An absolute value is a function.", $"abs({inner})")
            : Average(tokens[at]);
    }

    private FormulaException Juxtaposition(int at)
    {
        var (left, right) = (tokens[at - 1], tokens[at]);
        if (left is { Kind: TokenKind.Name, Text: "not" })
        {
            return Respell(left.Range, "A condition is negated as in C#.", "!");
        }

        if (left.Kind == TokenKind.Number && right.Kind == TokenKind.Number)
        {
            return new(left.Range.Through(right.Range), "Two numbers stand side by side. Join them, or put an operator between them.");
        }

        var last = tokens[EndOfOperand(at)];
        var operand = right.Range.Through(last.Range);
        if (left.Kind == TokenKind.Name && left.Text.Length > 1 && Vocabulary.IsFunction(left.Text))
        {
            return Respell(left.Range.Through(operand), "A function's argument goes in parentheses.", $"{left.Text}({operand.In(text)})");
        }

        var first = tokens[StartOfOperand(at - 1)].Range;
        string spelling = $"{first.Through(left.Range).In(text)}*{operand.In(text)}";
        return Respell(first.Through(operand), "A product needs its '*'.", spelling);
    }

    private FormulaException Member(int dot)
    {
        var owner = tokens[StartOfOperand(dot - 1)].Range.Through(tokens[dot - 1].Range);
        string member = tokens[dot + 1].Text;
        string lower = member.ToLowerInvariant();
        var range = owner.Through(tokens[dot + 1].Range);
        return lower switch
        {
            "k" or "n" or "q" or "p" =>
                Respell(range, "In a predicate an observable is a function of its register.", $"{lower}({owner.In(text)})"),
            "length" or "count" when member != "Length" => Respell(tokens[dot + 1].Range, "An array has only its length.", "Length"),
            _ when lower == "pi" || Vocabulary.IsFunction(lower) => Respell(range, "Names in a formula take no prefix.", lower),
            _ when Vocabulary.IsFunction(member) => Respell(range, "Names in a formula take no prefix.", member),
            _ => new(range, $"{Quote(range.In(text))} cannot be read in a formula. Use a parameter or a constant, by its own name."),
        };
    }

    /// <summary>The last token of the name, call or bracket that starts here.</summary>
    private int EndOfOperand(int at)
    {
        at += tokens[at].Is("√") && tokens[at + 1].StartsOperand ? 1 : 0;
        int opening = tokens[at].Kind == TokenKind.Name ? at + 1 : at;
        return Bracket(tokens[opening]) > 0 ? Partner(opening, 1) ?? at : at;
    }

    /// <summary>The first token of the name, call or bracket that ends here.</summary>
    private int StartOfOperand(int at)
    {
        if (tokens[at].Kind == TokenKind.Superscript)
        {
            return StartOfOperand(at - 1);
        }

        return Bracket(tokens[at]) < 0 && Partner(at, -1) is { } opening
            ? opening - (opening > 0 && tokens[opening - 1].Kind == TokenKind.Name ? 1 : 0)
            : at;
    }

    private static int Bracket(Token token) => token.Is("(") || token.Is("[") ? 1 : token.Is(")") || token.Is("]") ? -1 : 0;

    private int? Partner(int bracket, int direction)
    {
        for (int at = bracket, open = 0; at >= 0 && at < tokens.Count; at += direction)
        {
            open += Bracket(tokens[at]);
            if (open == 0)
            {
                return at;
            }
        }

        return null;
    }

    private string Quoted(int at) => Quote(tokens[at].Range.In(text));

    private string Describe(TextRange character) =>
        character.Length == 1 && text[character.Start] is var c && (char.IsControl(c) || char.IsSurrogate(c))
            ? $"The character U+{((int)c).ToString("X4", CultureInfo.InvariantCulture)}"
            : Quote(character.In(text));
}
