using Cvq.Core.Programs;
using Cvq.Core.Scalars.Search;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>The prover's entry points. Each is a pure function of its arguments, so its findings can be cached by value.</summary>
public static class Verifier
{
    /// <summary>The faults that make a routine meaningless. Its claims may be decided only if there are none.</summary>
    public static ValueList<Finding> Check(Routine routine, long effort, CancellationToken cancellation)
    {
        Admissibility? admissibility = null;
        return Run(routine, () => admissibility?.Current, claimSite: null, effort, () =>
        {
            var variables = new Variables(routine);
            var facts = Requirements(routine, variables);
            if (routine.Requires.Count > 0 && Points.Example(facts) is null)
            {
                return [new(FindingKind.MalformedContract, new Place(routine.Requires[^1].Site),
                    Messages.Unsatisfiable(facts.IsContradictory))];
            }

            admissibility = new Admissibility(variables, new Complaints(routine));
            admissibility.Check(routine.Body, facts);
            return [.. admissibility.Findings];
        }, cancellation);
    }

    /// <summary>The verdict on a claim, or the fault that takes its place. A warning follows a proof that says little.</summary>
    public static ValueList<Finding> Decide(Routine routine, Claim claim, long effort, CancellationToken cancellation) =>
        WithJudge(routine, claim, effort, judge =>
        {
            var verdict = judge.Decide();
            return verdict.Kind == FindingKind.Proved && judge.Triviality() is { } warning ? [verdict, warning] : [verdict];
        }, cancellation);

    /// <summary>The faults in the formulas of a claim that is left to the harness.</summary>
    public static ValueList<Finding> Parse(Routine routine, Claim claim, long effort, CancellationToken cancellation) =>
        WithJudge(routine, claim, effort, judge =>
        {
            judge.Read();
            return [];
        }, cancellation);

    internal static ValueList<Finding> WithJudge(
        Routine routine, Claim claim, long effort, Func<Judge, ValueList<Finding>> work, CancellationToken cancellation)
    {
        Judge? judge = null;
        return Run(routine, () => judge?.Current, claim.Site, effort, () =>
        {
            var variables = new Variables(routine);
            var messages = new Messages(routine, variables.Inputs);
            return work(judge = new Judge(routine, claim, variables, messages, Requirements(routine, variables)));
        }, cancellation);
    }

    private static Facts Requirements(Routine routine, Variables variables) =>
        routine.Requires.SelectMany(formula => Formulas.Requirement(formula, variables.Evaluator))
            .Aggregate(Facts.None, (facts, condition) => facts.And(condition));

    private static ValueList<Finding> Run(
        Routine routine, Func<Command?> current, int? claimSite, long effort, Func<ValueList<Finding>> work, CancellationToken cancellation)
    {
        Place Where() => new(claimSite ?? current()?.Site ?? routine.Body.Site);
        try
        {
            using var budget = Effort.Begin(effort, cancellation);
            return work();
        }
        catch (FindingException fault)
        {
            return [fault.Finding];
        }
        catch (UnsupportedException stop)
        {
            return [new(FindingKind.Unproved, Where(), Messages.Unsupported(routine, current(), stop))];
        }
        catch (LimitException limit)
        {
            return [new(FindingKind.LimitReached, Where(), Messages.Limit(routine, current(), limit))];
        }
    }
}
