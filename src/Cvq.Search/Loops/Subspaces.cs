using Cvq.Algebra.States;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Loops;

/// <summary>Looks for a few labels that a loop never leaves, for the rule <see cref="InvariantSubspace"/>.</summary>
internal static class Subspaces
{
    private const int MostWidenings = 48, MostWideningsWhenFed = 3, FarthestStart = 1_000_000_000;

    /// <summary>Starts from the basis states in which the steps before the loop prepare its modes and lattices.</summary>
    public static Func<LoopEquation, LoopBound?>? Solution(LoopEquation equation)
    {
        var steps = equation.Lead.ToList();
        var (first, start) = (steps.Count, new List<LabelRange>());
        foreach (var register in equation.Map.Registers.Where(register => !register.IsFinite))
        {
            int latest = steps.FindLastIndex(step => step is Command.Init init && init.Register == register);
            if (latest >= 0 && steps[latest] is Command.Init { State: StateKind.Basis, Arguments: [var expression] }
                && equation.Map.Inquiry.Variables.Evaluator.Evaluate(expression).AsInt32
                    is > -FarthestStart and < FarthestStart and int label)
            {
                start.Add(new(register, register.Kind == RegisterKind.Mode ? 0 : label, label));
                first = Math.Min(first, latest);
            }
        }

        int lead = steps.Count - first;
        if (Settle(equation, [.. start], lead) is not { } ranges)
        {
            return null;
        }

        LoopBound? Solve(LoopEquation each) => new InvariantSubspace(each, ranges, lead).Bound(Sum);
        return Solve(equation) is null ? null : Solve;
    }

    private static ValueList<LabelRange>? Settle(LoopEquation equation, ValueList<LabelRange> start, int lead) => start.Count == 0
        ? null
        : LoopCache.Of(equation.Map).Subspaces.Recall(
            (lead, start), () => Effort.Attempt(Shares.Widening, () => Widen(equation, start, lead)).Value);

    private static ValueList<LabelRange>? Widen(LoopEquation equation, ValueList<LabelRange> ranges, int lead)
    {
        // A mode that is not held may pass any number of photons to one that is.
        bool isFed = ranges.All(range => range.Register.Kind == RegisterKind.Mode)
            && equation.Map.Registers.Count(register => register.Kind == RegisterKind.Mode) > ranges.Count;
        for (int round = 0; round < (isFed ? MostWideningsWhenFed : MostWidenings); round++)
        {
            var subspace = new InvariantSubspace(equation, ranges, lead);
            ValueList<LabelRange> wider = [.. ranges.Select(range => range with
            {
                Low = range.Low - (subspace.MayReach(range.Below) ? 1 : 0),
                High = range.High + (subspace.MayReach(range.Above) ? 1 : 0),
            })];
            if (wider == ranges)
            {
                return ranges;
            }

            ranges = wider;
        }

        return default(ValueList<LabelRange>?);
    }

    private static SumBound? Sum(Series series)
    {
        SumBound? By(Summation summation) =>
            Effort.Attempt(Shares.SumOnASubspace, () => Summations.WithInfinitePart(series, summation)).Value;
        return LoopCache.Of(series.Map).Sums.Recall(
            series, () => By(Summations.OnFinitelyManyStates) ?? By(part => Summations.ByRecurrence(part, Recurrences.Long)));
    }
}
