using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Sources;

/// <summary>Diagnostics in the compiler's layout, which editors and terminals turn into links.</summary>
internal static class DiagnosticText
{
    /// <summary>Methods are analysed concurrently, so every tie is broken.</summary>
    public static IEnumerable<Diagnostic> InSourceOrder(IEnumerable<Diagnostic> diagnostics) => diagnostics
        .OrderBy(each => each.Location.SourceTree?.FilePath, StringComparer.Ordinal)
        .ThenBy(each => each.Location.SourceSpan.Start)
        .ThenBy(each => each.Id, StringComparer.Ordinal)
        .ThenBy(each => each.GetMessage(CultureInfo.InvariantCulture), StringComparer.Ordinal);

    public static string Format(Diagnostic diagnostic) =>
        $"{Format(diagnostic.Location)}: {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";

    public static string Format(Location location) => location.GetLineSpan() is { Path: [_, ..] path, StartLinePosition: var start }
        ? $"{Shorten(path)}({start.Line + 1},{start.Character + 1})"
        : "cvq";

    /// <summary>The path, made relative when the file is under the current folder.</summary>
    public static string Shorten(string path)
    {
        string relative = Path.GetRelativePath(Environment.CurrentDirectory, path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }
}
