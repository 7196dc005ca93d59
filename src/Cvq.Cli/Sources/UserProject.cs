using Cvq.Analyzers.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Sources;

/// <summary>One assembly's worth of the user's source, compiled. All that the commands do starts from here.</summary>
internal sealed record UserProject(Compilation Compilation, AnalyzerOptions Options)
{
    private const int MostErrorsShown = 20;

    /// <summary>The tool's own Cvq. It stands in for the one that a project references, so that it matches the tool's prover.</summary>
    public static MetadataReference Library { get; } = MetadataReference.CreateFromFile(typeof(Ops).Assembly.Location);

    /// <summary>The assemblies of the projects that this one references, by name.</summary>
    public ImmutableDictionary<string, byte[]> Referenced { get; init; } = ImmutableDictionary<string, byte[]>.Empty;

    /// <summary>Where the user wrote a piece of the source. That is another file when the source was translated.</summary>
    public Func<Location, Location> Origin { get; init; } = location => location;

    /// <summary>Puts a message about translated code in terms of what the user can change.</summary>
    public Func<string, string> Reword { get; init; } = message => message;

    public ImmutableArray<Note> Notes { get; init; } = [];

    /// <summary>Adds the bodies of declared primitives, and what the project's other generators write.</summary>
    public static UserProject Generate(
        Compilation written, AnalyzerOptions options, IEnumerable<ISourceGenerator> others, CancellationToken cancellation) =>
        new UserProject(written, options).With([new PrimitiveGenerator().AsSourceGenerator(), .. others], cancellation);

    /// <summary>The same project, once it is known to compile.</summary>
    /// <exception cref="InputException">It does not; <paramref name="complaint"/> heads the list of errors.</exception>
    public UserProject Compiling(string complaint, CancellationToken cancellation)
    {
        RefuseErrors(complaint, Compilation.GetDiagnostics(cancellation));
        return this;
    }

    /// <summary>The assembly that a build would make, with the IR of its quantum methods.</summary>
    public byte[] Emit(CancellationToken cancellation)
    {
        using var image = new MemoryStream();
        var whole = With([new RoutineGenerator().AsSourceGenerator()], cancellation).Compilation;
        RefuseErrors($"'{whole.AssemblyName}' does not compile.", whole.Emit(image, cancellationToken: cancellation).Diagnostics);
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

    private UserProject With(IEnumerable<ISourceGenerator> generators, CancellationToken cancellation)
    {
        var language = (CSharpParseOptions?)Compilation.SyntaxTrees.FirstOrDefault()?.Options;
        CSharpGeneratorDriver.Create(generators, Options.AdditionalFiles, language, Options.AnalyzerConfigOptionsProvider)
            .RunGeneratorsAndUpdateCompilation(Compilation, out var generated, out _, cancellation);
        return this with { Compilation = generated };
    }
}
