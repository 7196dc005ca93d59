using System.Runtime.CompilerServices;
using Cvq.Kernel;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>The prover's entry points. Each is a pure function of its arguments, so its findings can be cached by value.</summary>
public static class Verifier
{
    /// <summary>Every claim about a routine rests on the same theorem.</summary>
    private static readonly ConditionalWeakTable<Routine, Admissible> Admitted = new();

    /// <summary>The faults that make a routine meaningless. Its claims can be decided only if there are none.</summary>
    public static ValueList<Finding> Check(Routine routine, long effort, CancellationToken cancellation)
    {
        Admissibility? admissibility = null;
        return Run(routine, () => admissibility?.Current, claimSite: null, effort, _ =>
        {
            if (routine.Requires.Count > 0 && Formulas.Requirements(routine, new Variables(routine).Evaluator) is var facts
                && Points.Example(facts) is null)
            {
                var place = new Place(routine.Requires[^1].Site);
                return new([new(FindingKind.MalformedContract, place, Messages.Unsatisfiable(facts.IsContradictory))]);
            }

            admissibility = new(routine);
            if (admissibility.Check() is { } admissible)
            {
                Admitted.GetValue(routine, _ => admissible);
            }

            return new(new Complaints(routine).Word(admissibility.Faults));
        }, cancellation).Findings;
    }

    /// <summary>The verdict on a claim, or the fault that takes its place. A warning follows a proof that says little.</summary>
    public static Decision Decide(Routine routine, Claim claim, long effort, CancellationToken cancellation)
    {
        if (!Admitted.TryGetValue(routine, out var admissible)
            && Check(routine, effort, cancellation) is var faults && !Admitted.TryGetValue(routine, out admissible))
        {
            return new(faults);
        }

        Contract? contract = null;
        return Run(routine, () => contract?.Inquiry.Current, claim.Site, effort, search =>
        {
            contract = Contract.Read(admissible, claim);
            var decision = new Judge(contract, search).Decide();
            return decision.Theorem is Proof proof && Vacuity.Warning(proof, search) is { } warning
                ? decision with { Findings = [.. decision.Findings, warning] }
                : decision;
        }, cancellation);
    }

    /// <summary>The faults in the formulas of a claim that is left to the harness.</summary>
    public static ValueList<Finding> Parse(Routine routine, Claim claim, long effort, CancellationToken cancellation) =>
        Run(routine, () => null, claim.Site, effort, _ =>
        {
            var evaluator = new Variables(routine).Evaluator;
            var (facts, (pre, post)) = (Formulas.Requirements(routine, evaluator), claim.Formulas());
            foreach (var (formula, role) in new[] { (pre, Contract.Precondition), (post, Contract.Postcondition) })
            {
                if (formula is not null)
                {
                    Formulas.SelfAdjoint(formula, role, evaluator, facts);
                }
            }

            return new([]);
        }, cancellation).Findings;

    private static Decision Run(
        Routine routine,
        Func<Command?> current,
        int? claimSite,
        long effort,
        Func<ProofSearch, Decision> work,
        CancellationToken cancellation)
    {
        Place Where() => new(claimSite ?? current()?.Site ?? routine.Body.Site);
        var search = new ProofSearch();
        using var session = new Session(search);
        var budget = Effort.Begin(effort, cancellation);
        Decision decision;
        try
        {
            using (budget)
            {
                decision = Worded(routine, () => work(search));
            }
        }
        catch (UnsupportedException stop)
        {
            decision = new([new(FindingKind.Unproved, Where(), Messages.Unsupported(routine, current(), stop))]);
        }
        catch (LimitException limit)
        {
            decision = new([new(FindingKind.LimitReached, Where(), Messages.Limit(routine, current(), limit))]);
        }

        return WithAdviceOnEffort(decision with { Exhausted = budget.Exhausted });
    }

    private static Decision WithAdviceOnEffort(Decision decision)
    {
        Finding Advise(Finding finding) => finding.Kind == FindingKind.Unproved
            ? finding with { Message = $"{finding.Message} {Messages.AdviceOnEffort(decision.RanOut)}" }
            : finding;
        return decision with { Findings = [.. decision.Findings.Select(Advise)] };
    }

    // Wording a fault may look for a counterexample, so it is done inside the budget.
    private static Decision Worded(Routine routine, Func<Decision> work)
    {
        try
        {
            return work();
        }
        catch (FindingException stop)
        {
            return new([stop.Finding]);
        }
        catch (FaultException stop)
        {
            return new(new Complaints(routine).Word([stop.Fault]));
        }
    }
}
