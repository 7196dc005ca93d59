using System.Globalization;
using System.Numerics;
using System.Text;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Syntax.Programs.Text;

/// <summary>Reads the tokens of the text form. It counts parentheses, which bounds the recursion of its caller.</summary>
internal sealed class IrScanner(string text)
{
    private const char End = '\0';

    private int position;
    private int depth;

    public bool AtOpen => Peek() == '(';

    public bool AtClose => Peek() == ')';

    public bool AtNumber => Peek() is '-' or (>= '0' and <= '9');

    public bool AtEnd => Peek() == End && position == text.Length;

    public IrFormatException Damaged(string fault) => new(
        $"The IR is damaged at line {1 + text.Take(position).Count(c => c == '\n')}: {fault}. Build the assembly that holds it again.");

    public void Open()
    {
        Take('(');
        if (++depth > IrFormat.MaxDepth)
        {
            throw Damaged($"it nests more than {IrFormat.MaxDepth} deep");
        }
    }

    /// <summary>Opens a list and gives the word that heads it.</summary>
    public string Head()
    {
        Open();
        return Word();
    }

    public void Open(string keyword)
    {
        if (Head() != keyword)
        {
            throw Damaged($"'{keyword}' is missing");
        }
    }

    /// <summary>Closes the list from which <paramref name="value"/> was read.</summary>
    public T Close<T>(T value)
    {
        Take(')');
        depth--;
        return value;
    }

    /// <summary>Reads items up to the end of the open list, and leaves it open.</summary>
    public ValueList<T> Rest<T>(Func<T> read)
    {
        var items = ImmutableArray.CreateBuilder<T>();
        while (!AtClose)
        {
            items.Add(read());
        }

        return new(items.ToImmutable());
    }

    public ValueList<T> List<T>(Func<T> read)
    {
        Open();
        return Close(Rest(read));
    }

    public ValueList<T> List<T>(string keyword, Func<T> read)
    {
        Open(keyword);
        return Close(Rest(read));
    }

    public string Word()
    {
        Effort.Spend();
        Peek();
        int start = position;
        while (position < text.Length && text[position] is > ' ' and < '\u007f' and not ('(' or ')' or '\'' or '@'))
        {
            position++;
        }

        return position > start ? text.Substring(start, position - start) : throw Missing("a word");
    }

    public string Name() => Peek() == '\'' ? Quoted() : Word() is var word && IrFormat.IsBare(word) ? word : throw Missing("a name");

    /// <summary>What tells the name that was just read from its namesakes; 0 when nothing is written.</summary>
    public int Id()
    {
        if (position == text.Length || text[position] != '@')
        {
            return 0;
        }

        position++;
        return PositiveInteger();
    }

    public Rational Number()
    {
        string word = Word();
        bool isNegative = word[0] == '-';
        string[] parts = word.Substring(isNegative ? 1 : 0).Split('/');
        if (word.Length > IrFormat.MaxNumberLength || parts.Length > 2 || !parts.All(part => part.Length > 0 && part.All(char.IsDigit)))
        {
            throw Missing("a number");
        }

        Effort.Spend(word.Length);
        var numerator = BigInteger.Parse(parts[0], CultureInfo.InvariantCulture);
        var denominator = parts.Length == 2 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : BigInteger.One;
        return denominator.IsZero ? throw Damaged("a denominator is 0") : new(isNegative ? -numerator : numerator, denominator);
    }

    public int PositiveInteger() =>
        int.TryParse(Word(), NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value > 0
            ? value
            : throw Missing("a positive integer");

    public string Quoted()
    {
        Take('\'');
        var value = new StringBuilder();
        for (char c = Next(); c != '\''; c = Next())
        {
            value.Append(c == '\\' ? Escaped() : c);
        }

        return value.ToString();
    }

    private char Escaped() => Next() switch
    {
        '\'' => '\'',
        '\\' => '\\',
        'u' when new string([Next(), Next(), Next(), Next()]) is var digits && digits.All(Uri.IsHexDigit) =>
            (char)Convert.ToUInt16(digits, 16),
        _ => throw Damaged("an escape is unknown"),
    };

    private char Next() => position < text.Length ? text[position++] : throw Missing("a closing quote");

    private void Take(char expected) => position = Peek() == expected ? position + 1 : throw Missing($"\"{expected}\"");

    private char Peek()
    {
        while (position < text.Length && text[position] is ' ' or '\t' or '\r' or '\n' or '\ufeff')
        {
            position++;
        }

        return position < text.Length ? text[position] : End;
    }

    private IrFormatException Missing(string what) => Damaged(position == text.Length ? "it ends too soon" : $"{what} is missing");
}
