using Cvq.Kernel.Elaboration;
using Cvq.Search.Driver;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>A routine before the verifier.</summary>
/// <param name="Scope">What the names in a claim mean. They need not be the routine's own.</param>
internal sealed record Subject(Routine Routine, ValueList<Binding> Scope)
{
    public const long Steps = 15_000;

    /// <summary>
    /// Whether its loops count as its own, so that their invariants must be inductive, or as a callee's.
    /// </summary>
    public bool OwnsLoops { get; init; }

    public Subject WithBody(Command body) => this with { Routine = Routine with { Body = body } };

    public Formula Formula(string text) => new(text, Scope);

    /// <summary>The verdict, or the first fault that takes its place.</summary>
    public Finding Decide(Assertion assertion, long steps = Steps) => Decide(steps, assertion switch
    {
        Assertion.Upper upper => new Claim.UpperBound(Formula(upper.Pre), Formula(upper.Post), upper.Cost),
        Assertion.Lower lower => new Claim.LowerBound(Formula(lower.Pre), Formula(lower.Post)),
        _ => new Claim.Termination(),
    });

    /// <summary>
    /// The weakest precondition or a bound from above, as the verifier suggests it; null if it suggests none.
    /// </summary>
    public string? Infer(string post, long steps = Steps) =>
        Decide(steps, new Claim.Inference(Formula(post))) is { Kind: FindingKind.Inferred } inferred
            ? inferred.Suggestion
            : null;

    public override string ToString() => IrWriter.Write(Routine);

    private Finding Decide(long steps, Claim claim)
    {
        try
        {
            return Hunter.Decide(Routine, claim with { OwnLoops = OwnsLoops ? [0] : [] }, steps);
        }
        catch (Exception crash)
        {
            var (pre, post) = claim.Formulas();
            throw new InvalidOperationException(
                $"{claim.GetType().Name} {{{pre?.Text}}} {{{post?.Text}}}\n{this}", crash);
        }
    }
}
