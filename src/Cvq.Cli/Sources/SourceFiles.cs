using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Sources;

/// <summary>Reads text files as people save them.</summary>
internal static class SourceFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Reads UTF-8, UTF-16 with or without a byte-order mark, and failing those Windows-1252.</summary>
    /// <param name="path">The file.</param>
    /// <param name="declared">The encoding that its project gives for files without a byte-order mark.</param>
    public static SourceText Read(string path, Encoding? declared = null)
    {
        byte[] bytes = File.ReadAllBytes(path);
        var guess = declared ?? bytes switch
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
