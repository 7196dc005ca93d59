using Cvq.Algebra.Operators;
using Cvq.Analyzers.Lowering;
using Cvq.Cli.Sources;
using Cvq.Cli.Verification;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Derivations;
using Cvq.Search.Driver;
using Cvq.Search.Printing;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Explanations;

/// <summary>Lays a derivation out in the order of the program.</summary>
internal sealed class Outline(UserProject project, LoweredMethod method, Derivation derivation, bool isFull, CancellationToken cancellation)
{
    private const int LongestQuotation = 60;

    private readonly Scope scope = derivation.Evaluator.ScopeOf(method.Routine!.Parameters);
    private readonly Statements statements = new(method.Routine!, derivation.Evaluator);
    private readonly List<Row> rows = [];
    private string? lastQuoted;

    public ImmutableArray<Row> Of(Claim claim, Verdict verdict)
    {
        var (pre, post) = derivation.IsOfComplement ? default : claim.Formulas();
        if (derivation.Claimed is { } claimed)
        {
            rows.Add(new Row.Assertion(0, pre?.Text ?? Print(claimed), "precondition"));
            if (derivation.Body.Before is not null)
            {
                rows.Add(new Row.Conseq(derivation.IsUpperBound, LineOf(claim.Site), Grounds(verdict)));
            }
        }

        Add(derivation.Body, 0);
        rows[^1] = new Row.Assertion(0, post?.Text ?? Print(derivation.Body.After!), "postcondition");
        return [.. rows];
    }

    private string Grounds(Verdict verdict) => (verdict, derivation) switch
    {
        (Verdict.Proved, { Proof: { } proof }) => $"holds: {proof.Method}",
        (Verdict.Proved, _) => "not shown in this form; the claim was proved by another argument",
        (Verdict.Refuted, { Counterexample: { } witness }) => $"fails with {witness.Setting()}",
        (Verdict.Refuted, _) => "not shown in this form; the claim was refuted by another argument",
        _ => "not shown",
    };

    private void Add(Block block, int depth, string? lastRole = null)
    {
        foreach (var step in block.Steps)
        {
            cancellation.ThrowIfCancellationRequested();
            Assert(step.Before, depth, step.Command is Command.While { BodyFirst: false } ? RoleOfInvariant(step) : null);
            Add(step, depth);
        }

        Assert(block.After, depth, lastRole);
    }

    private void Add(Step step, int depth)
    {
        string rule = step.Rule.ToString();
        int line = LineOf(step.Command is Command.Sequence group ? group.Steps[0].Site : step.Command.Site);
        switch (step.Command, step.Parts)
        {
            case (Command.Sequence sequence, _):
                rows.Add(new Row.Statement(depth, rule, "…", line, $"{sequence.Steps.Count} statements, taken together"));
                break;
            case (Command.While { BodyFirst: true } loop, [var guard, var body]):
                rows.Add(new Row.Statement(depth, rule, "do", line));
                Add(body, depth + 1, RoleOfInvariant(step));
                rows.Add(new Row.Statement(depth, "", "then test"));
                Add(guard, depth + 1);
                rows.Add(new Row.Statement(depth, "", statements.Of(loop)));
                break;
            case (Command.While loop, [var guard, var body]):
                rows.Add(new Row.Statement(depth, rule, "loop", line));
                Add(guard, depth + 1);
                rows.Add(new Row.Statement(depth, "", statements.Of(loop)));
                Add(body, depth + 1, RoleOfInvariant(step));
                rows.Add(new Row.Statement(depth, "", "end"));
                break;
            case (Command.If branch, [var then, var otherwise]):
                rows.Add(new Row.Statement(depth, rule, statements.Of(branch), line));
                Add(then, depth + 1);
                if (otherwise.Steps.Count > 0)
                {
                    rows.Add(new Row.Statement(depth, "", "else"));
                    Add(otherwise, depth + 1);
                }

                rows.Add(new Row.Statement(depth, "", "end"));
                break;
            case (Command.If branch, _):
                rows.Add(new Row.Statement(depth, rule, $"{statements.Of(branch)} …", line));
                break;
            default:
                rows.Add(new Row.Statement(depth, rule, statements.Of(step.Command), line, Origin(step.Command)));
                break;
        }
    }

    private string RoleOfInvariant(Step loop) =>
        loop.IsLeast ? "invariant, the least" : derivation.IsFromAbove ? "invariant" : "a lower bound on the least invariant";

    private void Assert(Predicate? predicate, int depth, string? role)
    {
        if (predicate is not null)
        {
            rows.Add(new Row.Assertion(depth, Print(predicate), role));
        }
    }

    private string Print(Predicate predicate) => isFull ? Printer.Print(predicate, scope) : Printer.Abridge(predicate, scope);

    /// <summary>The source that a statement comes from, where that is something else, such as a call that was inlined.</summary>
    private string? Origin(Command command)
    {
        var site = Locate(command.Site);
        string source = site.SourceTree?.GetText().ToString(site.SourceSpan) ?? "";
        string written = string.Join(' ', source.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        bool isItself = command is Command.Let || written.Split('(')[0].Split('.')[^1] == Statements.NameOf(command);
        bool isNew = written != lastQuoted;
        lastQuoted = written;
        return isItself || !isNew ? null : $"from {(written.Length > LongestQuotation ? written.Prefix(LongestQuotation) + "…" : written)}";
    }

    private Location Locate(int site) => method.Sites.Locate(new Place(site));

    private int LineOf(int site) => project.Origin(Locate(site)).GetLineSpan().StartLinePosition.Line + 1;
}
