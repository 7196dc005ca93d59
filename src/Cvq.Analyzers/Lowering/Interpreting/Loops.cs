using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Unrolls <c>for</c> and <c>foreach</c>, and writes <c>while</c> and <c>do</c> as loops.</summary>
internal static class Loops
{
    private const string UseWhile = "Count with an int between constants, or write a 'while' whose condition measures";

    public static void For(LoweringContext context, IForLoopOperation loop)
    {
        context.Scopes.Enter(loop.Locals);
        context.Execute(loop.Before);
        Action body = () => context.Execute(loop.Body);
        context.Builder.Until(JumpKind.Break, () =>
        {
            for (int round = 1; Round(context, loop, body) && context.Builder.Resume(); round++)
            {
                foreach (var advance in loop.AtLoopBottom)
                {
                    Advance(context, advance, loop);
                }

                if (round == Foresight.RoundsBefore && Foresight.OutlastsTheLimit(context, loop))
                {
                    throw Limit.Rounds.Reached();
                }
            }
        });
        context.Scopes.Leave(loop.Locals);
    }

    public static void ForEach(LoweringContext context, IForEachLoopOperation loop)
    {
        var collection = loop.Collection is IConversionOperation { IsImplicit: true, OperatorMethod: null } wrapped
            ? wrapped.Operand
            : loop.Collection;
        var array = collection is IInvocationOperation range && range.TargetMethod.IsEnumerableRange()
            ? Range(context, range)
            : Conversions.As<Value.Array>(context.Evaluate(collection), collection);
        context.Builder.Until(JumpKind.Break, () =>
        {
            for (int index = 0; index < array.Items.Length && context.Builder.Resume(); index++)
            {
                context.Progress.CountRounds();
                context.Scopes.Enter(loop.Locals);
                if (loop.LoopControlVariable is IVariableDeclaratorOperation declarator)
                {
                    Assignments.Initialize(context, declarator.Symbol, Arrays.Item(array, index, collection), collection);
                }
                else
                {
                    Assignments.Target(context, loop.LoopControlVariable)(Arrays.Item(array, index, collection));
                }

                context.Builder.Until(JumpKind.Continue, () => context.Execute(loop.Body));
                context.Scopes.Leave(loop.Locals);
            }
        });
    }

    public static void While(LoweringContext context, IWhileLoopOperation loop)
    {
        int outer = context.Scopes.SlotsOutsideLoop;
        context.Scopes.SlotsOutsideLoop = context.Builder.SlotCount;
        int site = context.SiteOf(loop);
        var invariant = InvariantOf(loop) is { } call ? Formulas.Invariant(context, call) : null;
        var firstBody = loop.ConditionIsTop ? null : context.Builder.Capture(() => context.Execute(loop.Body));
        context.Scopes.Enter(loop.Locals);
        var (guard, condition) = context.Builder.CaptureGuard(() => context.EvaluateClassical(loop.Condition!), site);
        foreach (var local in loop.Locals)
        {
            context.Scopes[local].IsGuardOutcome = true;
        }

        var body = firstBody ?? context.Builder.Capture(() => context.Execute(loop.Body));
        context.Scopes.Leave(loop.Locals);
        context.Builder.Step(new Command.While(guard, condition, body, invariant, BodyFirst: !loop.ConditionIsTop) { Site = site });
        context.Scopes.SlotsOutsideLoop = outer;
    }

    /// <summary>An invariant is read with its loop, and does nothing where it stands.</summary>
    public static Value PassInvariant(IInvocationOperation call) =>
        (call.Parent?.Parent is IBlockOperation block ? block.Parent : call.Parent?.Parent) is IWhileLoopOperation loop
        && InvariantOf(loop) == call
            ? Nothing
            : throw RefusalException.Unsupported(
                call.Syntax, "Invariant here", "Make it the first statement in the body of a 'while' or 'do' loop");

    /// <summary>Tests the condition of a <c>for</c>, and runs the body if it holds.</summary>
    private static bool Round(LoweringContext context, IForLoopOperation loop, Action body)
    {
        context.Progress.CountRounds();
        context.Scopes.Enter(loop.ConditionLocals);
        var holds = (loop.Condition is { } condition ? context.EvaluateClassical(condition) : True).Constant
            ?? throw RefusalException.Unsupported(loop.Condition!.Syntax, "a 'for' whose bounds are not known at compile time", UseWhile);
        if (!holds.IsZero)
        {
            context.Builder.Until(JumpKind.Continue, body);
        }

        context.Scopes.Leave(loop.ConditionLocals);
        return !holds.IsZero;
    }

    /// <summary>The one reassignment that there is: a <c>for</c> moves its own counters on, between its rounds.</summary>
    private static void Advance(LoweringContext context, IOperation advance, IForLoopOperation loop)
    {
        var change = (advance as IExpressionStatementOperation)?.Operation;
        var target = (change as IIncrementOrDecrementOperation)?.Target ?? (change as IAssignmentOperation)?.Target;
        if (target is not ILocalReferenceOperation { Local: var counter } || !loop.Locals.Contains(counter, SymbolEqualityComparer.Default))
        {
            context.Execute(advance);
            return;
        }

        // Rounding decides how often a loop over doubles runs, and real numbers would count differently.
        var next = counter.Type.AsValueKind() != ValueKind.Integer ? null : change switch
        {
            IIncrementOrDecrementOperation => Operators.Operate(
                context,
                BinaryOperatorKind.Add,
                context.EvaluateClassical(target),
                Integer(change.Kind == OperationKind.Increment ? 1 : -1),
                change),
            ICompoundAssignmentOperation { OperatorMethod: null } compound when compound.Value.Type.AsValueKind() == ValueKind.Integer =>
                Operators.Operate(
                    context, compound.OperatorKind, context.EvaluateClassical(target), context.EvaluateClassical(compound.Value), change),
            ISimpleAssignmentOperation assignment => context.EvaluateClassical(assignment.Value),
            _ => null,
        };
        var slot = context.Scopes.SlotOf(counter, target);
        slot.IsCounter = true;
        slot.Value = next is { Constant: not null }
            ? next
            : throw RefusalException.Unsupported(advance.Syntax, "a 'for' whose counter is not an int known at compile time", UseWhile);
    }

    private static Value.Array Range(LoweringContext context, IInvocationOperation range)
    {
        var bounds = Calls.Arguments(context, range);
        int start = Conversions.Known((Classical)bounds[0], "the start of a range", range, int.MinValue, int.MaxValue);
        int count = Conversions.Known((Classical)bounds[1], "the length of a range", range, 0, int.MaxValue - Math.Max(start, 0));
        Limit.Rounds.Check(count);
        return new Value.Array([.. Enumerable.Range(start, count).Select(number => Integer(number))]);
    }

    private static IInvocationOperation? InvariantOf(IWhileLoopOperation loop) =>
        (loop.Body is IBlockOperation block ? block.Operations.FirstOrDefault() : loop.Body) is IExpressionStatementOperation
        {
            Operation: IInvocationOperation { TargetMethod.Name: "Invariant" } call,
        } && call.TargetMethod.ContainingType.CvqName() == "Ops" ? call : null;
}
