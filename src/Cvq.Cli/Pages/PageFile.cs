using System.CommandLine;

namespace Cvq.Cli.Pages;

/// <summary>Where <c>--html</c> writes. It is checked before the work starts, so that a slip costs neither time nor a file.</summary>
internal sealed class PageFile
{
    private readonly string path;

    private PageFile(string path) => this.path = path;

    public static Option<string> Option() =>
        new("--html") { Description = "Also writes a self-contained page, with derivations and pictures.", HelpName = "FILE" };

    /// <exception cref="InputException">The page cannot go there, or would replace a file of another kind.</exception>
    public static PageFile? At(string? path) => path switch
    {
        null => null,
        _ when path.Length == 0 || Directory.Exists(path) =>
            throw new InputException("--html needs the name of a file, such as proofs.html."),
        _ when File.Exists(path) && Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM") =>
            throw new InputException($"--html would replace '{path}', which is not a page. Name a file that ends in .html."),
        _ when Path.GetDirectoryName(Path.GetFullPath(path)) is var folder && !Directory.Exists(folder) =>
            throw new InputException($"The page cannot be written, for the folder '{folder}' does not exist."),
        _ => new(path),
    };

    public void Write(Html page) => File.WriteAllText(path, page.ToString());
}
