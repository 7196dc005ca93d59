using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Cvq.Certificates;

/// <summary>
/// The outside of a certificate: its format, its version, and a digest of its claims. The digest only tells damage from a proof
/// that is wrong. It is of the JSON values, so layout and the order of fields do not count, and no verdict rests on it.
/// </summary>
internal static class Envelope
{
    public const int Version = 1;

    public const string Format = "cvq-certificate";
    private const string Remedy = "Write it again with 'cvq verify --certificate'.";

    /// <summary>The levels that get a line for each item: the file, its claims, a claim, and a claim's lists.</summary>
    private const int OpenLevels = 4;

    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Seal(JsonArray claims)
    {
        var file = new JsonObject { ["format"] = Format, ["version"] = Version, ["claims"] = claims, ["sha256"] = DigestOf(claims) };
        var text = new StringBuilder();
        Lay(file, level: 0, text);
        return text.Append('\n').ToString();
    }

    /// <exception cref="CertificateException">It is no certificate, or is damaged, cut or of a later version.</exception>
    public static JsonArray Open(string text)
    {
        try
        {
            if (JsonNode.Parse(text.TrimStart('\uFEFF')) is not JsonObject file || file["format"]?.ToString() != Format)
            {
                throw new CertificateException($"It is not a certificate. {Remedy}");
            }

            int version = file.Field("version").GetValue<int>();
            if (version > Version)
            {
                throw new CertificateException($"It has format version {version}, and this cvq reads up to {Version}. Update cvq.");
            }

            var claims = file.Field("claims").AsArray();
            return version == Version && file.Count == 4 && file.Field("sha256").GetValue<string>() == DigestOf(claims)
                ? claims
                : throw new CertificateException($"It was changed after it was written, for its digest does not match. {Remedy}");
        }
        catch (JsonException fault) when (text.Contains(Format, StringComparison.Ordinal))
        {
            throw new CertificateException($"It is cut short or damaged, at line {fault.LineNumber + 1}. {Remedy}");
        }
        catch (Exception fault) when (fault is JsonException or FormatException or InvalidOperationException or ArgumentException)
        {
            throw new CertificateException($"It is not a certificate, or is damaged. {Remedy}");
        }
    }

    public static string DigestOf(JsonArray claims) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Sorted(claims)!.ToJsonString())));

    private static JsonNode? Sorted(JsonNode? node) => node switch
    {
        JsonObject fields => new JsonObject(fields.OrderBy(field => field.Key, StringComparer.Ordinal)
            .Select(field => KeyValuePair.Create(field.Key, Sorted(field.Value)))),
        JsonArray list => list.ToJson(Sorted),
        _ => node?.DeepClone(),
    };

    // One step or value to a line, so that a certificate reads well in a diff.
    private static void Lay(JsonNode? node, int level, StringBuilder text)
    {
        List<(string Label, JsonNode? Value)> items = level >= OpenLevels ? [] : node switch
        {
            JsonObject fields => [.. fields.Select(field => ($"{JsonSerializer.Serialize(field.Key, Readable)}: ", field.Value))],
            JsonArray list => [.. list.Select(item => ("", item))],
            _ => [],
        };
        if (items.Count == 0)
        {
            text.Append(node?.ToJsonString(Readable) ?? "null");
            return;
        }

        text.Append(node is JsonObject ? '{' : '[');
        for (int j = 0; j < items.Count; j++)
        {
            text.Append(j == 0 ? "\n" : ",\n").Append(' ', 2 * (level + 1)).Append(items[j].Label);
            Lay(items[j].Value, level + 1, text);
        }

        text.Append('\n').Append(' ', 2 * level).Append(node is JsonObject ? '}' : ']');
    }
}
