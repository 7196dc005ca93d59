namespace Cvq.Cli;

/// <summary>Where an option writes. It is checked before the work starts, so that a slip costs neither time nor a file.</summary>
internal sealed class OutputFile
{
    private readonly string path;

    private OutputFile(string path) => this.path = path;

    /// <summary>For <c>--html</c>.</summary>
    /// <exception cref="InputException">The page cannot go there, or would replace a file of another kind.</exception>
    public static OutputFile? Page(string? path) => At(
        path, "--html", "page", "proofs.html", "Name a file that ends in .html.",
        isOfItsKind: file => Path.GetExtension(file).ToUpperInvariant() is ".HTML" or ".HTM");

    /// <summary>For <c>--certificate</c>.</summary>
    /// <exception cref="InputException">The certificate cannot go there, or would replace a file of another kind.</exception>
    public static OutputFile? Certificate(string? path) => At(
        path, "--certificate", "certificate", "proofs.cvq", "Name another file, or delete it first.",
        isOfItsKind: file => new FileInfo(file).Length == 0 || File.ReadLines(file).Take(2).Any(Certificates.Certificate.IsHeading));

    public void Write(string text) => File.WriteAllText(path, text);

    private static OutputFile? At(
        string? path, string option, string kind, string example, string remedy, Func<string, bool> isOfItsKind) =>
        path switch
        {
            null => null,
            _ when path.Length == 0 || Directory.Exists(path) =>
                throw new InputException($"{option} needs the name of a file, such as {example}."),
            _ when File.Exists(path) && !isOfItsKind(path) =>
                throw new InputException($"{option} would replace '{path}', which is not a {kind}. {remedy}"),
            _ when Path.GetDirectoryName(Path.GetFullPath(path)) is var folder && !Directory.Exists(folder) =>
                throw new InputException($"The {kind} cannot be written, for the folder '{folder}' does not exist."),
            _ => new(path),
        };
}
