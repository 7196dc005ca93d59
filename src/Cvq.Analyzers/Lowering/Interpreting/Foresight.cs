using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Numbers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>
/// Unrolling a loop as far as the limit takes seconds. Most endless loops show it in their header, and are stopped at once.
/// </summary>
internal static class Foresight
{
    /// <summary>Short loops, which are most, are spared the look ahead.</summary>
    public const int RoundsBefore = 32;

    /// <summary>Whether a loop that is about to test its condition is certain to pass the limit on rounds.</summary>
    public static bool OutlastsTheLimit(LoweringContext context, IForLoopOperation loop) =>
        ConditionOutlastsTheLimit(context, loop) && !loop.Body.DescendantsAndSelf().Any(inner => Leaves(inner, loop));

    private static bool Leaves(IOperation operation, IForLoopOperation loop) => operation is IReturnOperation
        || (operation is IBranchOperation { BranchKind: BranchKind.Break } jump && jump.GetCorrespondingOperation() == loop);

    private static bool IsCounter(IOperation operation, IForLoopOperation loop) =>
        operation is ILocalReferenceOperation { Local: var local } && loop.Locals.Contains(local, SymbolEqualityComparer.Default);

    /// <summary>What each round adds to the counter; null unless that is a constant.</summary>
    private static long? Stride(ILocalReferenceOperation counter, IForLoopOperation loop)
    {
        bool IsIt(IOperation target) =>
            SymbolEqualityComparer.Default.Equals((target as ILocalReferenceOperation)?.Local, counter.Local);
        return loop.AtLoopBottom.Select(advance => (advance as IExpressionStatementOperation)?.Operation switch
        {
            IIncrementOrDecrementOperation change => !IsIt(change.Target) ? 0 : change.Kind == OperationKind.Increment ? 1 : -1,
            IAssignmentOperation other when !IsIt(other.Target) => 0,
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add, Value.ConstantValue.Value: int step } => step,
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract, Value.ConstantValue.Value: int step } => -(long)step,
            _ => (long?)null,
        }).Aggregate((long?)0, (sum, step) => sum + step);
    }

    private static bool ConditionOutlastsTheLimit(LoweringContext context, IForLoopOperation loop)
    {
        if (loop.Condition is not IBinaryOperation { LeftOperand: ILocalReferenceOperation counter, RightOperand: var bound } comparison)
        {
            return loop.Condition is null or { ConstantValue.Value: true };
        }

        bool isFixed = bound.DescendantsAndSelf()
            .All(part => part is not (IInvocationOperation or IAssignmentOperation or IPatternOperation) && !IsCounter(part, loop));
        if (!isFixed || comparison.OperatorMethod is not null || Stride(counter, loop) is not { } stride
            || context.EvaluateClassical(counter).Constant is not { } start || context.EvaluateClassical(bound).Constant is not { } end)
        {
            return false;
        }

        // The gap is linear in the round, so it keeps a sign throughout if it has that sign at both ends.
        Rational now = start - end, later = now + ((Rational)stride * Limit.Rounds.Most);
        return comparison.OperatorKind switch
        {
            BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual => now.Sign < 0 && later.Sign < 0,
            BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual => now.Sign > 0 && later.Sign > 0,
            BinaryOperatorKind.NotEquals => now.Sign * later.Sign > 0,
            _ => false,
        };
    }
}
