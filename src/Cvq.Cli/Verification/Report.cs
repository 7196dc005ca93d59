using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Verification;

/// <summary>The analyzer's diagnostics, claim by claim and in source order.</summary>
internal sealed record Report(ImmutableArray<Entry> Entries)
{
    /// <summary>The errors that Cvq finds in a project as a whole, and that fail its build whatever the verdicts.</summary>
    public ImmutableArray<Diagnostic> Faults { get; private init; } = [];

    public bool IsAllProved => Faults.IsEmpty && Entries.All(entry => entry.Verdict is Verdict.Proved or Verdict.Inferred);

    public ExitCode ExitCode => IsAllProved ? ExitCode.Success : ExitCode.NotProved;

    public IEnumerable<Note> Notes => Entries.Select(entry => entry.Method.Project).Distinct().SelectMany(project => project.Notes);

    /// <summary>The verdicts that occur, from best to worst.</summary>
    public IEnumerable<(Verdict Verdict, int Count)> Tally =>
        Entries.GroupBy(entry => entry.Verdict).OrderBy(group => group.Key).Select(group => (group.Key, group.Count()));

    /// <summary>Checks every quantum method of the projects.</summary>
    public static async Task<Report> MakeAsync(
        IEnumerable<UserProject> projects, bool keepsTheorems, Progress progress, CancellationToken cancellation)
    {
        var entries = await CheckAsync([.. projects.SelectMany(QuantumMethod.In)], only: null, keepsTheorems, progress, cancellation);
        return new([.. Entry.Merge(entries)]) { Faults = await FaultsAsync(projects, cancellation) };
    }

    /// <summary>Checks methods that share a name.</summary>
    public static async Task<Report> MakeAsync(ImmutableArray<QuantumMethod> namesakes, Progress progress, CancellationToken cancellation)
    {
        string name = namesakes[0].Symbol.Name;
        var wanted = namesakes.SelectMany(method => method.Twins.Prepend(method)).ToList();
        var projects = wanted.Select(method => method.Project).Distinct();
        var all = await CheckAsync(
            [.. projects.SelectMany(QuantumMethod.In).Where(method => method.Symbol.Name == name)],
            name,
            keepsTheorems: true,
            progress,
            cancellation);
        bool IsWanted(Entry entry) => wanted.Any(method => SymbolEqualityComparer.Default.Equals(method.Symbol, entry.Method.Symbol));
        return new([.. Entry.Merge(all.Where(IsWanted))]);
    }

    private static async Task<ImmutableArray<Entry>> CheckAsync(
        List<QuantumMethod> methods, string? only, bool keepsTheorems, Progress progress, CancellationToken cancellation)
    {
        progress.Begin("Proving", methods.Count);
        var theorems = new KeptTheorems();
        var analyzer = new ContractAnalyzer
        {
            Only = only,
            MethodChecked = progress.Advance,
            KeepTheorem = keepsTheorems ? theorems.Keep : null,
        };
        var entries = ImmutableArray.CreateBuilder<Entry>();
        foreach (var project in methods.GroupBy(method => method.Project))
        {
            var diagnostics = await AnalyzeAsync(project.Key, [analyzer], cancellation);
            var byName = project.ToLookup(method => method.Symbol.Name);
            entries.AddRange(DiagnosticText.InSourceOrder(diagnostics).GroupBy(
                each => (Method: Owner(each, byName), Claim: each.Properties.GetValueOrDefault(DiagnosticProperties.ClaimIndex)),
                (subject, group) => new Entry(subject.Method, [.. group.Select(each => AtOrigin(each, project.Key))])
                {
                    Theorem = theorems.Behind(group.First()),
                }));
        }

        // Roslyn swallows some failures, such as a want of memory, and silence must not pass for success.
        var answered = entries.Select(entry => entry.Method).ToHashSet();
        if (methods.Find(method => method.HasClaims && !answered.Contains(method)) is { } silent)
        {
            throw new InputException(
                $"'{silent.Name}' has claims, but the analyzer gave no verdict on them, so there is no result. "
                + "The process may be short of memory. If it is not, please report this, with the method.");
        }

        return entries.ToImmutable();
    }

    /// <summary>Runs the other analyzers that a build would find in the package.</summary>
    private static async Task<ImmutableArray<Diagnostic>> FaultsAsync(IEnumerable<UserProject> projects, CancellationToken cancellation)
    {
        var analyzers = typeof(ContractAnalyzer).Assembly.GetExportedTypes()
            .Where(type => type != typeof(ContractAnalyzer) && type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!)
            .ToImmutableArray();
        var found = new List<Diagnostic>();
        foreach (var project in projects.Where(project => project.File is not null))
        {
            found.AddRange(await AnalyzeAsync(project, analyzers, cancellation));
        }

        var errors = found.Where(each => each.Severity == DiagnosticSeverity.Error);
        return [.. DiagnosticText.InSourceOrder(errors).DistinctBy(DiagnosticText.Format)];
    }

    /// <summary>Suppressed diagnostics are included: silencing a verdict does not change it.</summary>
    /// <exception cref="InputException">An analyzer threw an exception, of which Roslyn makes a mere warning.</exception>
    private static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(
        UserProject project, ImmutableArray<DiagnosticAnalyzer> analyzers, CancellationToken cancellation)
    {
        var options = new CompilationWithAnalyzersOptions(
            project.Options,
            onAnalyzerException: null,
            concurrentAnalysis: true,
            logAnalyzerExecutionTime: false,
            reportSuppressedDiagnostics: true);
        var found = await project.Compilation.WithAnalyzers(analyzers, options).GetAnalyzerDiagnosticsAsync(cancellation);
        return found.FirstOrDefault(each => each.Id == VerdictsOnly.AnalyzerFailure) is { } failure
            ? throw new InputException(
                $"The analyzer failed, so there is no result. Please report this: {failure.GetMessage(CultureInfo.InvariantCulture)}")
            : found;
    }

    private static Diagnostic AtOrigin(Diagnostic diagnostic, UserProject project)
    {
        var origin = project.Origin(diagnostic.Location);
        string message = project.Reword(diagnostic.GetMessage(CultureInfo.InvariantCulture));
        return origin == diagnostic.Location
            ? diagnostic
            : Diagnostic.Create(diagnostic.Descriptor, origin, diagnostic.Properties, message);
    }

    /// <summary>Overloads share a name, and the analyzer reports inside the method that it checks.</summary>
    private static QuantumMethod Owner(Diagnostic diagnostic, ILookup<string, QuantumMethod> byName)
    {
        var namesakes = byName[diagnostic.Properties[DiagnosticProperties.Method]!];
        var at = diagnostic.Location;
        return namesakes.LastOrDefault(
            method => method.Declarations.Any(node => node.SyntaxTree == at.SourceTree && node.Span.Contains(at.SourceSpan)),
            namesakes.First());
    }
}
