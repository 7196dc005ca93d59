using Cvq.Core.Logic.Estimates;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Circuits;

/// <summary>Chooses, for one claim, between the exact wp and the bounds of <see cref="LargeCircuit"/>.</summary>
internal sealed class Rounder(Routine routine, Facts facts)
{
    /// <summary>Exact coefficients that cost this much in one step are growing with the number of paths, and will not stop.</summary>
    private const long EffortForOneStep = 10_000;

    /// <summary>The same for a long program and a postcondition in few variables, whose steps begin far cheaper.</summary>
    private const long EffortForOneSmallStep = 1500;

    private const int ManyCommands = 200, FewVariables = 8;

    private readonly bool isLong = routine.Body.SelfAndDescendants().Skip(ManyCommands).Any();
    private Command? joined;
    private (Predicate Post, Rational Cost, Bracket Bounds)? known;
    private bool isAllowed = true;

    /// <summary>Whether it has turned to the bounds.</summary>
    public bool IsRounding => isAllowed && known is not null;

    /// <summary>wp, exactly if that stays cheap, and otherwise rounded towards the side.</summary>
    public Estimate<TSide> Run<TSide>(Inquiry inquiry, Predicate post, Rational cost)
        where TSide : Side, new()
    {
        // The rules for loops look up the steps before them in the routine as it is written.
        var body = isLong && cost.IsZero && !routine.HasLoop() ? joined ??= Spans.Join(routine.Body) : routine.Body;
        Estimate<TSide> Exactly() => Estimator.Run<TSide>(inquiry, body, post, cost, facts);
        Bracket? Rounded() => LargeCircuit.Enclose(routine, inquiry.Variables, post, cost, facts);
        if (!isAllowed || !LargeCircuit.Suits(routine, post))
        {
            return Exactly();
        }

        if (known is not var (knownPost, knownCost, bounds) || knownPost != post || knownCost != cost)
        {
            bool isSmall = isLong && post.Finite.Symbol.Symbols.Length <= FewVariables;
            inquiry.EffortForOneStep = isSmall ? EffortForOneSmallStep : EffortForOneStep;
            var exact = Effort.Attempt(Effort.Left / 2, Exactly);
            (inquiry.EffortForOneStep, inquiry.Current) = (null, null);
            var rounded = exact is null ? Effort.Attempt(Effort.Left, Rounded) : null;
            if (rounded is null)
            {
                return exact ?? Exactly();
            }

            known = (post, cost, bounds = rounded);
        }

        return new(new TSide().Of(bounds)!, IsExact: false);
    }

    /// <summary>Decides a claim. One that rounding leaves open may be tight, so it is tried again without.</summary>
    public Finding Decide(Func<Finding> decide)
    {
        var finding = decide();
        if (known is null || finding.Kind != FindingKind.Unproved)
        {
            return finding;
        }

        isAllowed = false;
        return Effort.Attempt(Effort.Left - 1, decide) is { Kind: FindingKind.Proved or FindingKind.Refuted } exact ? exact : finding;
    }
}
