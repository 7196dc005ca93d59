using System.Diagnostics;
using System.Globalization;
using Cvq.Analyzers.Generation.Harnesses;
using Cvq.Analyzers.Incremental;
using Cvq.Analyzers.Lowering;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Kernel.Proofs;
using Cvq.Search.Driver;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Diagnostics;

/// <summary>Takes one quantum method from C# to its diagnostics: lowering, then well-formedness, then each claim.</summary>
internal sealed class MethodReport(
    SyntaxNodeAnalysisContext context, IMethodSymbol method, FindingCache cache, Func<Theorem, string>? keepTheorem)
{
    private const string EffortSetting = "cvq_effort";

    /// <summary>What a cached answer weighs beside the commands of its routine.</summary>
    private const int WeightOfAnswer = 100;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly HashSet<(string, Location, string)> reported = [];
    private ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty
        .Add(DiagnosticProperties.Method, method.Name)
        .Add(DiagnosticProperties.Type, method.ContainingType.Name);

    private Location MethodName => method.Locations.FirstOrDefault() ?? context.Node.GetLocation();

    public void Write() => Guard(MethodName, () =>
    {
        var lowered = SharedLowering.Lower(context.Node, method, context.SemanticModel, context.CancellationToken);
        foreach (var fault in lowered.Faults)
        {
            Report(fault.Descriptor, fault.Location, fault.Message);
        }

        // Lowering sees the compiler's references, and a library's private dependency is not among them.
        if (Linkage.FaultAtRunTime(lowered.Inlined, context.Compilation, context.Options) is { } stale)
        {
            Report(Descriptors.StaleCallee, MethodName, stale);
            return;
        }

        if (lowered.Routine is not { } routine || ReadEffort(lowered) is not { } effort)
        {
            return;
        }

        var question = new Question(routine, Claim: null, IsLeftToHarness: false, effort);
        if (Ask(lowered, question) > 0)
        {
            return;
        }

        for (int index = 0; index < lowered.Claims.Count; index++)
        {
            Decide(lowered, question, index);
            clock.Restart();
        }
    });

    private void Decide(LoweredMethod lowered, Question question, int index)
    {
        var stated = lowered.Claims[index];
        var attribute = lowered.Sites.Locate(new Place(stated.Claim.Site));
        properties = properties
            .Remove(DiagnosticProperties.Theorem)
            .SetItem(DiagnosticProperties.Claim, stated.Name)
            .SetItem(DiagnosticProperties.Effort, question.Effort.ToString(CultureInfo.InvariantCulture))
            .SetItem(DiagnosticProperties.ClaimIndex, index.ToString(CultureInfo.InvariantCulture));
        Guard(attribute, () =>
        {
            if (Ask(lowered, question with { Claim = InContext(lowered, stated.Claim), IsLeftToHarness = stated.IsLeftToHarness }) > 0)
            {
                return;
            }

            if (!stated.IsLeftToHarness)
            {
                throw new InvalidOperationException("The verifier gave no verdict.");
            }

            LeaveToHarness(attribute);
        });
    }

    private void LeaveToHarness(Location attribute)
    {
        if (Testability.Obstacle(method) is var (reason, remedy))
        {
            Report(
                Descriptors.MisplacedHarness,
                attribute,
                $"Nothing would check this claim: no harness can run '{method.Name}', for {reason}. "
                + $"{remedy}, or remove Check = Check.Harness to prove the claim.");
            return;
        }

        Report(
            Descriptors.LeftToHarness,
            attribute,
            $"This claim of '{method.Name}' is not proved, only tested by its harness. Remove Check = Check.Harness to prove it.");
    }

    /// <summary>What a loop needs to know of the rest of the method. Without loops a claim is cached on its own.</summary>
    private Claim InContext(LoweredMethod lowered, Claim claim)
    {
        var loops = lowered.Routine!.Body.SelfAndDescendants().OfType<Command.While>().Select(loop => loop.Site).Distinct().ToList();
        bool IsOwn(int site) => lowered.Sites.Locate(new Place(site)).SourceSpan is var span
            && context.Node.Span.Contains(span)
            && context.Node.FindNode(span) is WhileStatementSyntax or DoStatementSyntax;
        return loops.Count == 0
            ? claim
            : claim with
            {
                Siblings = [.. lowered.Claims.Select(other => other.Claim).Where(other => other != claim)],
                OwnLoops = [.. loops.Where(IsOwn)],
            };
    }

    /// <summary>Reports the verifier's findings, and says how many there are.</summary>
    private int Ask(LoweredMethod lowered, Question question)
    {
        // The cache holds no theorems, for they would weigh far more than their findings.
        var findings = keepTheorem is not null ? Answer(question) : cache.Answer(question, lowered.Size + WeightOfAnswer, Answer);
        foreach (var finding in findings)
        {
            Report(Descriptors.For(finding.Kind), lowered.Sites.Locate(finding.Place), finding.Message, ForFixes(finding, lowered.Sites));
        }

        return findings.Count;
    }

    private static IEnumerable<KeyValuePair<string, string?>> ForFixes(Finding finding, SiteTable sites)
    {
        if (finding.Suggestion is not null)
        {
            yield return new(DiagnosticProperties.Suggestion, finding.Suggestion);
        }

        if (finding.Place.Text is { } range)
        {
            yield return new(DiagnosticProperties.Range, FormattableString.Invariant($"{range.Start} {range.End}"));
        }

        foreach (var invariant in finding.Invariants)
        {
            yield return new(DiagnosticProperties.InvariantAt(sites.Locate(new Place(invariant.Site)).SourceSpan.Start), invariant.Text);
        }
    }

    private ValueList<Finding> Answer(Question question) => question switch
    {
        { Claim: null } => Verifier.Check(question.Routine, question.Effort, context.CancellationToken),
        { IsLeftToHarness: true } => Verifier.Parse(question.Routine, question.Claim, question.Effort, context.CancellationToken),
        _ => FindingsOf(Verifier.Decide(question.Routine, question.Claim, question.Effort, context.CancellationToken)),
    };

    private ValueList<Finding> FindingsOf(Decision decision)
    {
        if (keepTheorem is not null && decision.Theorem is { } theorem)
        {
            properties = properties.SetItem(DiagnosticProperties.Theorem, keepTheorem(theorem));
        }

        return decision.Findings;
    }

    private long? ReadEffort(LoweredMethod lowered)
    {
        if (!context.Options.AnalyzerConfigOptionsProvider.GetOptions(context.Node.SyntaxTree).TryGetValue(EffortSetting, out string? text)
            || text.Equals("unset", StringComparison.OrdinalIgnoreCase))
        {
            return Effort.DefaultFor(lowered.Size);
        }

        const NumberStyles Steps = NumberStyles.Integer | NumberStyles.AllowExponent | NumberStyles.AllowDecimalPoint;
        if (long.TryParse(text.Replace("_", ""), Steps, CultureInfo.InvariantCulture, out long steps) && steps > 0)
        {
            return steps;
        }

        Report(
            Descriptors.LimitReached,
            MethodName,
            $"'{method.Name}' was not checked, for {EffortSetting} in .editorconfig is '{text}'. Set it to a number of steps, 1 or more.");
        return null;
    }

    /// <summary>
    /// Roslyn turns an analyzer's exception into a mere warning, which would leave the build green and the claim unchecked.
    /// </summary>
    private void Guard(Location location, Action work)
    {
        try
        {
            work();
        }
        catch (OutOfMemoryException)
        {
            Report(
                Descriptors.LimitReached,
                location,
                $"Checking '{method.Name}' reached the limit of this process's memory, so nothing is proved. "
                + "Prove its parts as methods of their own, or give the process more memory.");
        }
        catch (Exception fault) when (fault is not OperationCanceledException || !context.CancellationToken.IsCancellationRequested)
        {
            Report(
                Descriptors.InternalFault,
                location,
                $"Cvq failed while checking '{method.Name}', so nothing is proved. Please report it, with the method: "
                + $"{fault.GetType().Name} in {fault.TargetSite?.DeclaringType?.Name}.{fault.TargetSite?.Name}: {fault.Message}");
        }
    }

    private void Report(
        DiagnosticDescriptor descriptor, Location location, string message, IEnumerable<KeyValuePair<string, string?>>? details = null)
    {
        string time = clock.Elapsed.TotalMilliseconds.ToString("F3", CultureInfo.InvariantCulture);
        var all = properties.Add(DiagnosticProperties.Milliseconds, time).SetItems(details ?? []);
        if (reported.Add((descriptor.Id, location, message)))
        {
            var diagnostic = Diagnostic.Create(descriptor.LinkedFor(context.Options), location, all, message.Printable());
            context.ReportDiagnostic(BlanketPragma.Overruled(diagnostic, context.Compilation));
        }
    }
}
