using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Driver;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>
/// An admissible routine and a postcondition, read as the verifier reads them, for the rules to be called directly.
/// </summary>
internal sealed class Bench
{
    private const long Steps = 40_000;

    private readonly Subject subject;
    private readonly Formula post;

    private Bench(Subject subject, string post, Rational cost)
    {
        (this.subject, this.post, Cost, Variables) = (subject, subject.Formula(post), cost, new(subject.Routine));
        Facts = Formulas.Requirements(Routine, Variables.Evaluator);
        Post = Formulas.SelfAdjoint(this.post, Contract.Postcondition, Variables.Evaluator, Facts);
    }

    public Routine Routine => subject.Routine;

    public Variables Variables { get; }

    public Facts Facts { get; }

    public Predicate Post { get; }

    public Rational Cost { get; }

    /// <summary>For the specimen's postcondition and cost. Null if the routine is not shown to be admissible.</summary>
    public static Bench? Of(Subject subject, Specimen specimen) =>
        Verifier.Check(subject.Routine, Steps, CancellationToken.None).Count > 0
            ? null
            : new(subject, specimen.Post, specimen.Cost);

    /// <summary>Runs some of the prover within a budget. Null where the verifier would give up.</summary>
    public T? Attempt<T>(Func<T?> work)
        where T : class
    {
        try
        {
            using var effort = Effort.Begin(Steps);
            return work();
        }
        catch (Exception stop) when (stop is UnsupportedException or LimitException or FaultException)
        {
            return null;
        }
        catch (Exception crash)
        {
            throw new InvalidOperationException($"wp of {Post.Finite} at cost {Cost}\n{subject}", crash);
        }
    }

    public Inquiry NewInquiry() => new(Routine);

    /// <summary>The claim that the postcondition's mean does not grow.</summary>
    public Contract NoGrowth() => Contract.Read(new Admissibility(Routine).Check()!, new Claim.UpperBound(post, post, Cost));

    /// <summary>
    /// wp with each step applied to the whole predicate, and each loop solved in the verifier's own way.
    /// </summary>
    public Bracket Plain()
    {
        Estimator From(Side side) => new(NewInquiry(), Cost, side);
        Predicate Pull(Estimator rules) =>
            Routine.Body.Flatten().Reverse().Aggregate(Post, (post, step) => rules.Of(step, post, Facts));
        var above = From(Side.Above);
        var upper = Pull(above);
        return above.IsExact ? Bracket.Exactly(upper) : new(Pull(From(Side.Below)), upper);
    }

    /// <summary>wp of a command with no loop, as the verifier computes it.</summary>
    public Bracket Exactly(Command body) =>
        Bracket.Exactly(new Estimator(NewInquiry(), Cost, Side.Above).Of(body, Post, Facts));

    /// <summary>Whether a predicate names an outcome or a local, which has no value before the routine runs.</summary>
    public bool MentionsLocal(Predicate predicate) => Routine.Body.Binds().Select(Variables.SymbolOf)
        .Any(local => predicate.Finite.Symbol.Mentions(local) || predicate.Infinite.Symbol.Mentions(local));
}
