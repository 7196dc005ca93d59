using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Pages;

/// <summary>
/// Markup. It is made only from an interpolated string, whose holes are escaped unless they hold markup, so that the user's text
/// cannot become any.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private const int GuessAtAHole = 16;

    private readonly StringBuilder text = new(literalLength + (GuessAtAHole * formattedCount));

    public static Html None => new(0, 0);

    public static Html Join(IEnumerable<Html> pieces)
    {
        var whole = None;
        foreach (var piece in pieces)
        {
            whole.AppendFormatted(piece);
        }

        return whole;
    }

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> write) => Join(items.Select(write));

    public static Html Each<T>(IEnumerable<T> items, Func<T, int, Html> write) => Join(items.Select(write));

    /// <summary>A file that is part of the tool.</summary>
    public static Html Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(typeof(Html), name)!);
        var whole = None;
        whole.AppendLiteral(reader.ReadToEnd());
        return whole;
    }

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Html? markup) => text.Append(markup?.text);

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public void AppendFormatted(double number) => text.Append(number.ToString("0.#", CultureInfo.InvariantCulture));

    public void AppendFormatted(string? words)
    {
        // A lone surrogate is enumerated as the replacement character.
        foreach (var rune in (words ?? "").EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '&' => text.Append("&amp;"),
                '<' => text.Append("&lt;"),
                '>' => text.Append("&gt;"),
                '"' => text.Append("&quot;"),
                '\'' => text.Append("&#39;"),
                '\n' or '\t' => text.Append((char)rune.Value),

                // What is invisible, or would reorder the line, is shown as a mark.
                _ => text.Append(UserText.IsPrintable(Rune.GetUnicodeCategory(rune)) ? rune : Rune.ReplacementChar),
            };
        }
    }

    public override string ToString() => text.ToString();
}
