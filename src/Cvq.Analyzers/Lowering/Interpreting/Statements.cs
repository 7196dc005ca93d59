using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Runs a statement.</summary>
internal static class Statements
{
    public static void Execute(this LoweringContext context, IOperation operation)
    {
        var outer = context.Progress.Statement;
        context.Progress.Statement = operation is IBlockOperation ? outer : operation.Syntax;
        context.Progress.Descend();
        Dispatch(context, operation);
        context.Progress.Ascend();
        context.Progress.Statement = outer;
    }

    public static void Execute(this LoweringContext context, ImmutableArray<IOperation> statements)
    {
        for (int index = 0; index < statements.Length && context.Builder.Resume(); index++)
        {
            context.Execute(statements[index]);
        }
    }

    private static void Dispatch(LoweringContext context, IOperation operation)
    {
        switch (operation)
        {
            case IExpressionStatementOperation { Operation: var expression }:
                context.Keep(context.Evaluate(expression), "unused", expression);
                break;
            case IBlockOperation block:
                context.Scopes.Enter(block.Locals);
                context.Execute(block.Operations);
                context.Scopes.Leave(block.Locals);
                break;
            case IVariableDeclarationGroupOperation group:
                Declare(context, group);
                break;
            case IConditionalOperation branch:
                If(context, branch);
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                Return(context, exit);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump:
                context.Builder.Make(
                    jump.GetCorrespondingOperation() is IWhileLoopOperation ? throw LeavesWhile(jump)
                    : jump.BranchKind == BranchKind.Break ? JumpKind.Break
                    : JumpKind.Continue);
                break;
            case ISwitchOperation selection:
                Switch(context, selection);
                break;
            case IForLoopOperation loop:
                Loops.For(context, loop);
                break;
            case IForEachLoopOperation { IsAsynchronous: false } loop:
                Loops.ForEach(context, loop);
                break;
            case IWhileLoopOperation loop:
                Loops.While(context, loop);
                break;
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            default:
                throw Constructs.Refuse(operation);
        }
    }

    private static void Declare(LoweringContext context, IVariableDeclarationGroupOperation group)
    {
        foreach (var declaration in group.Declarations)
        {
            foreach (var declarator in declaration.Declarators)
            {
                if (declarator is { Symbol.IsConst: false, Initializer.Value: var value })
                {
                    Assignments.Initialize(context, declarator.Symbol, context.Evaluate(value), value);
                }
            }
        }
    }

    private static void If(LoweringContext context, IConditionalOperation branch) => context.Builder.Branch(
        context.EvaluateClassical(branch.Condition),
        context.SiteOf(branch.Condition),
        () => context.Execute(branch.WhenTrue),
        () => context.Execute(branch.WhenFalse is { } otherwise ? [otherwise] : []));

    private static void Return(LoweringContext context, IReturnOperation exit)
    {
        for (var outer = exit.Parent; outer is not (null or ILocalFunctionOperation); outer = outer.Parent)
        {
            if (outer is IWhileLoopOperation)
            {
                throw LeavesWhile(exit);
            }
        }

        context.Builder.Make(
            JumpKind.Return, exit.ReturnedValue is { } value ? context.Keep(context.Evaluate(value), "result", value) : null);
    }

    private static RefusalException LeavesWhile(IOperation jump) => RefusalException.Unsupported(
        jump.Syntax,
        $"'{jump.Syntax.GetFirstToken().Text}' inside a 'while' or 'do' loop",
        "Let the loop's condition decide when to stop, and put what should be skipped under an 'if'");

    private static void Switch(LoweringContext context, ISwitchOperation selection)
    {
        var subject = context.Keep(context.Evaluate(selection.Value), "subject", selection.Value);
        var locals = selection.Locals.AddRange(selection.Cases.SelectMany(section => section.Locals));
        var fallback = selection.Cases.FirstOrDefault(section => section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation));
        context.Scopes.Enter(locals);
        context.Builder.Until(JumpKind.Break, () => From(0));
        context.Scopes.Leave(locals);

        // Wherever 'default' stands, it is tried last.
        void From(int index)
        {
            if (index == selection.Cases.Length)
            {
                context.Execute(fallback?.Body ?? []);
                return;
            }

            var section = selection.Cases[index];
            context.Progress.Descend();
            var fits = Patterns.MatchesAny(context, section.Clauses, subject);
            context.Builder.Branch(fits, context.SiteOf(section), () => context.Execute(section.Body), () => From(index + 1));
            context.Progress.Ascend();
        }
    }
}
