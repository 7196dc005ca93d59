using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Sources;

/// <summary>Finds and reads the C# files that the command line names.</summary>
internal static class SourceFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Full paths, each once, in an order that does not depend on the file system.</summary>
    public static ImmutableArray<string> Find(IEnumerable<string> paths) =>
        [.. paths.SelectMany(Expand).Select(Path.GetFullPath).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>Reads UTF-8, UTF-16 with or without a byte-order mark, and failing those Windows-1252.</summary>
    public static SourceText Read(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        var guess = bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => StrictUtf8,
        };
        try
        {
            return SourceText.From(bytes, bytes.Length, guess, throwIfBinaryDetected: true);
        }
        catch (DecoderFallbackException)
        {
            return SourceText.From(bytes, bytes.Length, CodePagesEncodingProvider.Instance.GetEncoding(1252));
        }
        catch (InvalidDataException)
        {
            throw new InputException($"'{path}' is not a text file.");
        }
    }

    private static List<string> Expand(string path)
    {
        if (Directory.Exists(path))
        {
            return Search(new(path)).ToList() is [_, ..] files ? files : throw new InputException($"'{path}' holds no .cs files.");
        }

        return !File.Exists(path) ? throw new InputException($"'{path}' does not exist.")
            : IsCSharp(path) ? [path]
            : throw new InputException($"'{path}' is not a .cs file. Name .cs files, or the folders that hold them.");
    }

    /// <summary>Passes over build output and hidden entries, as a build does, and over links to folders, which may form cycles.</summary>
    private static IEnumerable<string> Search(DirectoryInfo folder) => folder.EnumerateFileSystemInfos()
        .Where(entry => !entry.Name.StartsWith('.'))
        .SelectMany(entry => entry switch
        {
            DirectoryInfo { Name: not ("bin" or "obj"), LinkTarget: null } inner => Search(inner),
            FileInfo when IsCSharp(entry.Name) => [entry.FullName],
            _ => [],
        });

    private static bool IsCSharp(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);
}
