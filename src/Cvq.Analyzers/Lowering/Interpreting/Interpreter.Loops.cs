using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private const string UseWhile = "Count with an int between constants, or write a 'while' whose condition measures";

    private void For(IForLoopOperation loop)
    {
        EnterScope(loop.Locals);
        Execute(loop.Before);
        Action body = () => Execute(loop.Body);
        builder.Until(JumpKind.Break, () =>
        {
            for (int round = 1; Round(loop, body) && builder.Resume(); round++)
            {
                foreach (var advance in loop.AtLoopBottom)
                {
                    Advance(advance, loop);
                }

                if (round == RoundsBeforeForesight && OutlastsTheLimit(loop))
                {
                    throw Limit.Rounds.Reached();
                }
            }
        });
        LeaveScope(loop.Locals);
    }

    /// <summary>Tests the condition of a <c>for</c>, and runs the body if it holds.</summary>
    private bool Round(IForLoopOperation loop, Action body)
    {
        CountRounds();
        EnterScope(loop.ConditionLocals);
        var holds = (loop.Condition is { } condition ? EvaluateClassical(condition) : True).Constant
            ?? throw RefusalException.Unsupported(loop.Condition!.Syntax, "a 'for' whose bounds are not known at compile time", UseWhile);
        if (!holds.IsZero)
        {
            builder.Until(JumpKind.Continue, body);
        }

        LeaveScope(loop.ConditionLocals);
        return !holds.IsZero;
    }

    /// <summary>The one reassignment that there is: a <c>for</c> moves its own counters on, between its rounds.</summary>
    private void Advance(IOperation advance, IForLoopOperation loop)
    {
        var change = (advance as IExpressionStatementOperation)?.Operation;
        var target = (change as IIncrementOrDecrementOperation)?.Target ?? (change as IAssignmentOperation)?.Target;
        if (target is not ILocalReferenceOperation { Local: var counter } || !loop.Locals.Contains(counter, SymbolEqualityComparer.Default))
        {
            Execute(advance);
            return;
        }

        // Rounding decides how often a loop over doubles runs, and real numbers would count differently.
        var next = counter.Type.AsValueKind() != ValueKind.Integer ? null : change switch
        {
            IIncrementOrDecrementOperation => Operate(
                BinaryOperatorKind.Add, EvaluateClassical(target), Integer(change.Kind == OperationKind.Increment ? 1 : -1), change),
            ICompoundAssignmentOperation { OperatorMethod: null } compound when compound.Value.Type.AsValueKind() == ValueKind.Integer =>
                Operate(compound.OperatorKind, EvaluateClassical(target), EvaluateClassical(compound.Value), change),
            ISimpleAssignmentOperation assignment => EvaluateClassical(assignment.Value),
            _ => null,
        };
        var slot = SlotOf(counter, target);
        slot.IsCounter = true;
        slot.Value = next is { Constant: not null }
            ? next
            : throw RefusalException.Unsupported(advance.Syntax, "a 'for' whose counter is not an int known at compile time", UseWhile);
    }

    private void ForEach(IForEachLoopOperation loop)
    {
        var collection = loop.Collection is IConversionOperation { IsImplicit: true, OperatorMethod: null } wrapped
            ? wrapped.Operand
            : loop.Collection;
        var array = collection is IInvocationOperation range && range.TargetMethod.IsEnumerableRange()
            ? Range(range)
            : As<Value.Array>(Evaluate(collection), collection);
        builder.Until(JumpKind.Break, () =>
        {
            for (int index = 0; index < array.Items.Length && builder.Resume(); index++)
            {
                CountRounds();
                EnterScope(loop.Locals);
                if (loop.LoopControlVariable is IVariableDeclaratorOperation declarator)
                {
                    Initialize(declarator.Symbol, Item(array, index, collection), collection);
                }
                else
                {
                    Target(loop.LoopControlVariable)(Item(array, index, collection));
                }

                builder.Until(JumpKind.Continue, () => Execute(loop.Body));
                LeaveScope(loop.Locals);
            }
        });
    }

    private Value.Array Range(IInvocationOperation range)
    {
        var bounds = Arguments(range);
        int start = Known((Classical)bounds[0], "the start of a range", range, int.MinValue, int.MaxValue);
        int count = Known((Classical)bounds[1], "the length of a range", range, 0, int.MaxValue - Math.Max(start, 0));
        Limit.Rounds.Check(count);
        return new Value.Array([.. Enumerable.Range(start, count).Select(number => Integer(number))]);
    }

    private void While(IWhileLoopOperation loop)
    {
        int outer = slotsOutsideLoop;
        slotsOutsideLoop = builder.SlotCount;
        int site = SiteOf(loop);
        var invariant = InvariantOf(loop) is { } call ? Invariant(call) : null;
        var firstBody = loop.ConditionIsTop ? null : builder.Capture(() => Execute(loop.Body));
        EnterScope(loop.Locals);
        var (guard, condition) = builder.CaptureGuard(() => EvaluateClassical(loop.Condition!), site);
        foreach (var local in loop.Locals)
        {
            variables[local].IsGuardOutcome = true;
        }

        var body = firstBody ?? builder.Capture(() => Execute(loop.Body));
        LeaveScope(loop.Locals);
        builder.Step(new Command.While(guard, condition, body, invariant, BodyFirst: !loop.ConditionIsTop) { Site = site });
        slotsOutsideLoop = outer;
    }

    private static IInvocationOperation? InvariantOf(IWhileLoopOperation loop) =>
        (loop.Body is IBlockOperation block ? block.Operations.FirstOrDefault() : loop.Body) is IExpressionStatementOperation
        {
            Operation: IInvocationOperation { TargetMethod.Name: "Invariant" } call,
        } && call.TargetMethod.ContainingType.CvqName() == "Ops" ? call : null;

    /// <summary>An invariant is read with its loop, and does nothing where it stands.</summary>
    private static Value PassInvariant(IInvocationOperation call) =>
        (call.Parent?.Parent is IBlockOperation block ? block.Parent : call.Parent?.Parent) is IWhileLoopOperation loop
        && InvariantOf(loop) == call
            ? Nothing
            : throw RefusalException.Unsupported(
                call.Syntax, "Invariant here", "Make it the first statement in the body of a 'while' or 'do' loop");
}
