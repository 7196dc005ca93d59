using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Sources;

/// <summary>One assembly's worth of the user's source, compiled. All that the commands do starts from here.</summary>
internal sealed record UserProject(Compilation Compilation, AnalyzerOptions Options)
{
    private const int MostErrorsShown = 20;

    /// <summary>The tool's own Cvq. It stands in for the one that a project references, so that it matches the tool's prover.</summary>
    public static MetadataReference Library { get; } = MetadataReference.CreateFromFile(typeof(Ops).Assembly.Location);

    /// <summary>The project's file, if it has one. A project is compiled once for each of its target frameworks.</summary>
    public string? File { get; init; }

    public string? Framework { get; init; }

    /// <summary>The assemblies of the projects that this one references, by name.</summary>
    public ImmutableDictionary<string, byte[]> Referenced { get; init; } = ImmutableDictionary<string, byte[]>.Empty;

    /// <summary>Where the user wrote a piece of the source. That is another file when the source was translated.</summary>
    public Func<Location, Location> Origin { get; init; } = location => location;

    /// <summary>Puts a message about translated code in terms of what the user can change.</summary>
    public Func<string, string> Reword { get; init; } = message => message;

    public ImmutableArray<Note> Notes { get; init; } = [];

    /// <summary>The same project, once it is known to compile.</summary>
    /// <exception cref="InputException">It does not; <paramref name="complaint"/> heads the list of errors.</exception>
    public UserProject Compiling(string complaint, CancellationToken cancellation)
    {
        RefuseErrors(complaint, Compilation.GetDiagnostics(cancellation));
        return this;
    }

    /// <summary>The assembly, to run.</summary>
    public byte[] Emit(CancellationToken cancellation)
    {
        using var image = new MemoryStream();
        var result = Compilation.Emit(image, cancellationToken: cancellation);
        RefuseErrors($"'{Compilation.AssemblyName}' does not compile.", result.Diagnostics);
        return image.ToArray();
    }

    private static void RefuseErrors(string complaint, IEnumerable<Diagnostic> diagnostics)
    {
        var errors = DiagnosticText.InSourceOrder(diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)).ToList();
        if (errors.Count > 0)
        {
            string[] more = errors.Count > MostErrorsShown ? [$"… and {errors.Count - MostErrorsShown} more."] : [];
            throw new InputException(
                string.Join(Environment.NewLine, [complaint, .. errors.Take(MostErrorsShown).Select(DiagnosticText.Format), .. more]));
        }
    }
}
