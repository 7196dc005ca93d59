using System.Runtime.CompilerServices;
using Cvq.Analyzers.Lowering;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Incremental;

/// <summary>
/// Lets the generator and the analyzers lower a method once between them, and once for all the edits that leave it alone.
/// A build parses its files anew, so there a result serves only the very same files and references.
/// </summary>
internal static class SharedLowering
{
    /// <summary>The analyzers see what other generators add and the generator does not, so a project has two outlines at a time.</summary>
    private const int OutlinesKept = 2;

    private static readonly ConditionalWeakTable<Compilation, Ledger<LoweredMethod>> Ledgers = new();
    private static readonly ConditionalWeakTable<object, List<Ledger<LoweredMethod>>> LatestOfProject = new();

    public static LoweredMethod Lower(SyntaxNode declaration, IMethodSymbol method, SemanticModel model, CancellationToken cancellation) =>
        Ledgers.GetValue(model.Compilation, compilation => Open(compilation, cancellation)).Find(declaration, () =>
        {
            var lowered = MethodLowering.Lower(method, model, cancellation);
            return new(lowered, lowered.MethodsRead);
        });

    private static Ledger<LoweredMethod> Open(Compilation compilation, CancellationToken cancellation)
    {
        // These live as long as an editor has the project open, or as one build, and take the ledgers with them.
        object project = (object?)compilation.Options.SyntaxTreeOptionsProvider ?? compilation.Options;
        var (revision, latest) = (new Revision(compilation), LatestOfProject.GetOrCreateValue(project));
        lock (latest)
        {
            for (int age = 0; age < latest.Count; age++)
            {
                if (latest[age].CarryTo(revision, Move, cancellation) is { } carried)
                {
                    latest.RemoveAt(age);
                    latest.Insert(0, carried);
                    return carried;
                }
            }

            if (latest.Count == OutlinesKept)
            {
                latest.RemoveAt(OutlinesKept - 1);
            }

            latest.Insert(0, new(revision));
            return latest[0];
        }
    }

    /// <summary>A fault may cite a line, which any edit can move. Only a method that was not parsed again keeps its spans.</summary>
    private static Entry<LoweredMethod>? Move(Entry<LoweredMethod> entry, SyntaxNode before, SyntaxNode after) =>
        entry.Value is { Routine: not null, Faults.Count: 0 } lowered
        && before.IsIncrementallyIdenticalTo(after)
        && lowered.Sites.Move(before, after) is { } sites
            ? entry with { Value = lowered with { Sites = sites, MethodsRead = entry.Read } }
            : null;
}
