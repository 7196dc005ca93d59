using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Sources;

/// <summary>Reads text files as people save them.</summary>
internal static class SourceFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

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
}
