using System.Globalization;
using System.Text;

namespace Cvq.Syntax.Predicates;

/// <summary>Cuts and shows text that a user wrote, which may hold any characters.</summary>
public static class UserText
{
    /// <summary>The start of the text: at most this many UTF-16 units, and never half of a surrogate pair.</summary>
    public static string Prefix(this string text, int most) =>
        text.Length <= most ? text : text.Substring(0, IsInsidePair(text, most) ? most - 1 : most);

    /// <summary>The end of the text: at most this many UTF-16 units, and never half of a surrogate pair.</summary>
    public static string Suffix(this string text, int most)
    {
        int start = Math.Max(0, text.Length - most);
        return text.Substring(IsInsidePair(text, start) ? start + 1 : start);
    }

    /// <summary>
    /// The text as one line that moves no cursor and reorders nothing. A control character becomes a space. A format character or a
    /// lone surrogate becomes its escape, such as <c>\u202E</c>, which inside a string of C# or of JSON means the same.
    /// </summary>
    public static string Printable(this string text)
    {
        var shown = new StringBuilder(text.Length);
        for (int at = 0; at < text.Length; at++)
        {
            var category = CharUnicodeInfo.GetUnicodeCategory(text, IsInsidePair(text, at) ? at - 1 : at);
            if (IsInvisible(category))
            {
                shown.Append(@"\u").Append(((int)text[at]).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                shown.Append(IsControl(category) ? ' ' : text[at]);
            }
        }

        return shown.ToString();
    }

    /// <summary>Whether characters of this kind may be shown as they are.</summary>
    public static bool IsPrintable(UnicodeCategory category) => !IsControl(category) && !IsInvisible(category);

    private static bool IsControl(UnicodeCategory category) =>
        category is UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    private static bool IsInvisible(UnicodeCategory category) => category is UnicodeCategory.Format or UnicodeCategory.Surrogate;

    private static bool IsInsidePair(string text, int at) =>
        at > 0 && at < text.Length && char.IsSurrogatePair(text[at - 1], text[at]);
}
