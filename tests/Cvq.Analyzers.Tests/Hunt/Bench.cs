using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Routines;
using Cvq.Search.Driver;
using Cvq.Search.Loops;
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
    private readonly Formulas formulas;

    private Bench(Subject subject, string post, Rational cost)
    {
        (this.subject, Cost, Variables) = (subject, cost, new(subject.Routine));
        formulas = new(Variables.Evaluator, new(Routine, Variables.Evaluator.ScopeOf(Routine.Parameters)));
        Facts = Routine.Requires.SelectMany(formula => Formulas.Requirement(formula, Variables.Evaluator))
            .Aggregate(Facts.None, (facts, condition) => facts.And(condition));
        Post = formulas.SelfAdjoint(subject.Formula(post), "postcondition", Facts);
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
        catch (Exception stop) when (stop is UnsupportedException or LimitException or FindingException)
        {
            return null;
        }
        catch (Exception crash)
        {
            throw new InvalidOperationException($"wp of {Post.Finite} at cost {Cost}\n{subject}", crash);
        }
    }

    public Inquiry NewInquiry() => new(Variables, formulas) { Body = Routine.Body, Tactic = Tactic.Solved };

    /// <summary>
    /// wp with each step applied to the whole predicate, and each loop solved in the verifier's own way.
    /// </summary>
    public Bracket Plain()
    {
        Estimator From(Side side) => new(NewInquiry(), Cost, side);
        Predicate Pull(Estimator rules) =>
            Routine.Body.Flatten().Reverse().Aggregate(Post, (post, step) => rules.Of(step, post, Facts));
        var above = From(new Above());
        var upper = Pull(above);
        return above.IsExact ? Bracket.Exactly(upper) : Bracket.Between(Pull(From(new Below())), upper);
    }

    /// <summary>wp of a command with no loop, as the verifier computes it.</summary>
    public Bracket Exactly(Command body) =>
        Bracket.Exactly(Estimator.Run<Above>(NewInquiry(), body, Post, Cost, Facts).Value);

    /// <summary>Whether a predicate names an outcome or a local, which has no value before the routine runs.</summary>
    public bool MentionsLocal(Predicate predicate) => Routine.Body.Binds().Select(Variables.SymbolOf)
        .Any(local => predicate.Finite.Symbol.Mentions(local) || predicate.Infinite.Symbol.Mentions(local));
}
