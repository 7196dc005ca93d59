using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Cvq.Analyzers.Diagnostics;
using Cvq.Cli.Sources;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Verification;

/// <summary>A report for other programs, in the shape that docs/command-line.md gives.</summary>
internal static class JsonReport
{
    private const int Version = 1;

    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(Report report) => new JsonObject
    {
        ["version"] = Version,
        ["allProved"] = report.IsAllProved,
        ["summary"] = new JsonObject(Enum.GetValues<Verdict>().Select(verdict =>
            KeyValuePair.Create(verdict.Spell(), (JsonNode?)report.Entries.Count(entry => entry.Verdict == verdict)))),
        ["claims"] = new JsonArray([.. report.Entries.Select(Of)]),
        ["faults"] = new JsonArray([.. report.Faults.Select(Of)]),
        ["notes"] = new JsonArray([.. report.Notes.Select(note => (JsonNode)$"{DiagnosticText.Format(note.Location)}: {note.Text}")]),
    }.ToJsonString(Layout);

    private static JsonObject Of(Entry entry) => new()
    {
        ["type"] = entry.Method.Type.ToDisplayString(),
        ["method"] = entry.Method.Symbol.Name,
        ["claim"] = entry.Claim,
        ["frameworks"] = entry.Frameworks.IsEmpty ? null : new JsonArray([.. entry.Frameworks.Select(name => (JsonNode)name)]),
        ["verdict"] = entry.Verdict.Spell(),
        ["milliseconds"] = entry.Milliseconds,
        ["diagnostics"] = new JsonArray([.. entry.Diagnostics.Select(Of)]),
    };

    private static JsonObject Of(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        return new()
        {
            ["id"] = diagnostic.Id,
            ["message"] = diagnostic.GetMessage(CultureInfo.InvariantCulture),
            ["suggestion"] = diagnostic.Properties.GetValueOrDefault(DiagnosticProperties.Suggestion),
            ["file"] = span.IsValid ? DiagnosticText.Shorten(span.Path).Replace(Path.DirectorySeparatorChar, '/') : null,
            ["line"] = span.StartLinePosition.Line + 1,
            ["column"] = span.StartLinePosition.Character + 1,
            ["endLine"] = span.EndLinePosition.Line + 1,
            ["endColumn"] = span.EndLinePosition.Character + 1,
        };
    }
}
