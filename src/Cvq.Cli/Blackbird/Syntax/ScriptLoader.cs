using Cvq.Cli.Sources;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>Reads a file with its metadata, and once each the files that it includes.</summary>
internal sealed class ScriptLoader
{
    private const int DeepestInclude = 32;
    private const int MostMegabytes = 64;

    private readonly Dictionary<string, Script> loaded = [];
    private readonly HashSet<string> open = [];

    /// <summary>What the user should know of how the files were decoded.</summary>
    public List<Note> Notes { get; } = [];

    public Script Load(string path) => File.Exists(path)
        ? new Place(Path.GetFullPath(path), 0, 0, 0).Blame(() => Read(Path.GetFullPath(path)))
        : throw new InputException(Directory.Exists(path) ? $"'{path}' is a folder. Name a .xbb file." : $"'{path}' does not exist.");

    /// <summary>A device or a pipe, which might never end, has no length.</summary>
    private static SourceText TextOf(string path)
    {
        var file = new FileInfo(path);
        var target = file.Exists && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo linked ? linked : file;
        string name = DiagnosticText.Shorten(path);
        return !target.Exists ? throw new RefusalException($"There is no file '{name}'.")
            : target.Length > MostMegabytes << 20 ? throw new RefusalException($"'{name}' is larger than {MostMegabytes} MB.")
            : target.Length == 0 ? SourceText.From("") : SourceFiles.Read(path);
    }

    /// <summary>A target says where a program runs, which does not change its meaning unless it sets ħ.</summary>
    private static void SkipTarget(Line line)
    {
        while (line.Next.Kind != TokenKind.End)
        {
            if (line.Take().Text == "hbar" && line.Skip("=")
                && !(line.Take().Text is "2" or "2." or "2.0" && line.Next.Text is "," or ")"))
            {
                throw line.Place.Fault("Blackbird programs are read with hbar = 2. Remove this setting, and rescale the numbers to suit.");
            }
        }
    }

    /// <summary>Nothing in a file names its code page. A wrong guess changes no operation, but it garbles the comments.</summary>
    private string Decode(string path)
    {
        var source = TextOf(path);
        string text = source.ToString();
        if (source.Encoding is { IsSingleByte: true })
        {
            var first = source.Lines.GetLinePosition(Math.Max(0, text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F')));
            Notes.Add(new(
                new Place(path, first.Line, first.Character, first.Character + 1).Location,
                "This file is not in UTF-8, and is read as Windows-1252. If its comments look wrong, save it as UTF-8."));
        }

        return text;
    }

    private Script Read(string path)
    {
        using var lines = new LineReader(path, Decode(path));
        var start = lines.TryPeek(out var first) ? first.Place : new(path, 0, 0, 0);
        var (name, included) = ("Imported", ImmutableDictionary<string, Script>.Empty);
        open.Add(path);
        while (lines.TryPeek(out var line) && line.Next.Text is "name" or "version" or "target" or "type" or "include")
        {
            switch (lines.Take().Take().Text)
            {
                case "name":
                    name = line.Expect(TokenKind.Name, "the program's name").Text;
                    break;
                case "version":
                    line.Expect(TokenKind.Number, "a version such as 1.0");
                    break;
                case "target":
                    SkipTarget(line);
                    break;
                case "type":
                    throw line.Place.Fault($"A program of type {line.Next.Description} has no meaning in Cvq. Unroll it.");
                default:
                    var script = line.Place.Blame(() => Include(path, line.Expect(TokenKind.Text, "a file name in quotes").Text[1..^1]));
                    included = included.SetItem(script.Name, script).SetItems(script.Included);
                    break;
            }

            line.ExpectEnd();
        }

        open.Remove(path);
        var statements = new List<Statement>();
        while (!lines.IsAtEnd)
        {
            statements.Add(StatementParser.Read(lines));
        }

        return loaded[path] = new(name, start, included, [.. lines.Templates], statements);
    }

    private Script Include(string includer, string name)
    {
        string path = name.Any(char.IsControl)
            ? throw new RefusalException("The name of the included file holds a control character. Type it again.")
            : Path.GetFullPath(name.Replace('\\', '/'), Path.GetDirectoryName(includer)!);
        return open.Contains(path) ? throw new RefusalException($"'{name}' ends up including itself. Remove this line.")
            : open.Count >= DeepestInclude ? throw new RefusalException($"Includes are nested more than {DeepestInclude} deep.")
            : loaded.GetValueOrDefault(path) ?? Read(path);
    }
}
