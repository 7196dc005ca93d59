using Cvq.Cli.Blackbird.Syntax;

namespace Cvq.Cli.Blackbird.Writing;

/// <summary>The claim that the command line makes of a Blackbird program. Each part may be missing.</summary>
internal sealed record Contract(string? Pre = null, string? Post = null, string? Requires = null, bool IsLower = false)
{
    /// <summary>One attribute a line. Each comes from the text of its option.</summary>
    public IEnumerable<CodeLine> Attributes() =>
        from part in Parts()
        where part.Text is not null
        let bound = IsLower && part.Attribute == nameof(Pre) ? ", Bound = Bound.Lower" : ""
        let literal = string.Concat(part.Text!.Select(Escape))
        select new CodeLine($"[{part.Attribute}(\"{literal}\"{bound})]", new(part.Option, 0, 0, part.Text!.Length));

    /// <summary>The part of an option's text that some columns of its attribute spell. Any other place stays as it is.</summary>
    public Place Narrow(Place place, int start, int end)
    {
        if (Parts().FirstOrDefault(part => part.Option == place.Path) is not { Text: { } text } part)
        {
            return place;
        }

        int column = $"[{part.Attribute}(\"".Length;
        var ends = text.Select(c => column += Escape(c).Length).ToList();
        return place with { Start = ends.Count(each => each <= start), End = ends.Count(each => each <= end) };
    }

    private static string Escape(char c) => c is '"' or '\\' ? $"\\{c}"
        : char.IsControl(c) || char.IsSurrogate(c) || (char.IsWhiteSpace(c) && c != ' ') ? $"\\u{(int)c:X4}" : $"{c}";

    private (string Attribute, string Option, string? Text)[] Parts() =>
        [(nameof(Requires), "--requires", Requires), (nameof(Pre), "--pre", Pre), (nameof(Post), "--post", Post)];
}
