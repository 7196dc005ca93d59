using System.Globalization;
using Cvq.Search.Driver;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>Every diagnostic. A message is written where its cause is known, so each format is the message alone.</summary>
public static class Descriptors
{
    private const string Manual = "docs/diagnostics.md";

    public static DiagnosticDescriptor UnsupportedConstruct { get; } = Describe(101, "Construct outside the language");

    public static DiagnosticDescriptor Reassignment { get; } = Describe(103, "Classical value is reassigned");

    public static DiagnosticDescriptor GuardOutcomeInBody { get; } = Describe(104, "Loop body uses an outcome of its condition");

    public static DiagnosticDescriptor Recursion { get; } = Describe(107, "Recursion");

    public static DiagnosticDescriptor MalformedContract { get; } = Describe(108, "Malformed contract");

    public static DiagnosticDescriptor MisplacedHarness { get; } = Describe(109, "Harness has no tests");

    public static DiagnosticDescriptor NotMeasurable { get; } = Describe(201, "Value is not a function of parameters and outcomes");

    public static DiagnosticDescriptor OutOfDomain { get; } = Describe(202, "Argument may leave its domain");

    public static DiagnosticDescriptor LimitReached { get; } = Describe(305, "Limit reached");

    public static DiagnosticDescriptor LeftToHarness { get; } = Describe(306, "Claim left to the harness", DiagnosticSeverity.Warning);

    public static DiagnosticDescriptor InternalFault { get; } = Describe(399, "Internal fault");

    public static DiagnosticDescriptor WrongEmbedding { get; } =
        Describe(402, "Embedded IR differs from the compiled method", tags: WellKnownDiagnosticTags.CompilationEnd);

    /// <summary>At a call, which no proof then goes through.</summary>
    public static DiagnosticDescriptor StaleCallee { get; } = Describe(403, "Library was compiled against another body");

    /// <summary>The same for a project as a whole.</summary>
    public static DiagnosticDescriptor StaleLibrary { get; } =
        Describe(403, "Library was compiled against another body", tags: WellKnownDiagnosticTags.CompilationEnd);

    /// <summary>Those that a method gets on its own, while typing.</summary>
    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
    [
        UnsupportedConstruct,
        Describe(102, "Register given twice"),
        Reassignment,
        GuardOutcomeInBody,
        Describe(105, "Malformed predicate"),
        Describe(106, "Predicate is not positive"),
        Recursion,
        MalformedContract,
        MisplacedHarness,
        NotMeasurable,
        OutOfDomain,
        Describe(203, "Declared gate is not unitary"),
        Describe(204, "Declared measurement is not normalised"),
        Describe(300, "Claim proved", DiagnosticSeverity.Info),
        Describe(301, "Claim refuted"),
        Describe(302, "Claim neither proved nor refuted"),
        Describe(303, "Invariant is not inductive"),
        Describe(304, "Inferred precondition", DiagnosticSeverity.Info),
        LimitReached,
        LeftToHarness,
        Describe(307, "Claim holds for a trivial reason", DiagnosticSeverity.Warning),
        InternalFault,
        StaleCallee,
    ];

    public static DiagnosticDescriptor For(FindingKind kind) => All.First(descriptor => descriptor.Id == Id((int)kind));

    /// <summary>The descriptor with its link into the page that the MSBuild property <c>CvqManual</c> names, a file or a URL.</summary>
    internal static DiagnosticDescriptor LinkedFor(this DiagnosticDescriptor known, AnalyzerOptions options) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.CvqManual", out string? manual)
        && Uri.TryCreate(manual, UriKind.Absolute, out var page)
            ? Describe(known.Id, known.Title, known.DefaultSeverity, page.AbsoluteUri, [.. known.CustomTags])
            : known;

    private static string Id(int number) => "CVQ" + number.ToString("D4", CultureInfo.InvariantCulture);

    private static DiagnosticDescriptor Describe(
        int number, string title, DiagnosticSeverity severity = DiagnosticSeverity.Error, params string[] tags) =>
        Describe(Id(number), title, severity, Manual, tags);

    private static DiagnosticDescriptor Describe(
        string id, LocalizableString title, DiagnosticSeverity level, string page, string[] tags) =>
        new(id, title, "{0}", "Cvq", level, isEnabledByDefault: true, helpLinkUri: $"{page}#{id.ToLowerInvariant()}", customTags: tags);
}
