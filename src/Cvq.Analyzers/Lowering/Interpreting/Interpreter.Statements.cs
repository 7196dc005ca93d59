using Cvq.Analyzers.Lowering.Building;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private void Execute(IOperation operation)
    {
        var outer = statement;
        statement = operation is IBlockOperation ? outer : operation.Syntax;
        Descend();
        Dispatch(operation);
        (statement, nesting) = (outer, nesting - 1);
    }

    private void Dispatch(IOperation operation)
    {
        switch (operation)
        {
            case IExpressionStatementOperation { Operation: var expression }:
                Keep(Evaluate(expression), "unused", expression);
                break;
            case IBlockOperation block:
                EnterScope(block.Locals);
                Execute(block.Operations);
                LeaveScope(block.Locals);
                break;
            case IVariableDeclarationGroupOperation group:
                Declare(group);
                break;
            case IConditionalOperation branch:
                If(branch);
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                Return(exit);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break or BranchKind.Continue } jump:
                builder.Make(
                    jump.GetCorrespondingOperation() is IWhileLoopOperation ? throw LeavesWhile(jump)
                    : jump.BranchKind == BranchKind.Break ? JumpKind.Break
                    : JumpKind.Continue);
                break;
            case ISwitchOperation selection:
                Switch(selection);
                break;
            case IForLoopOperation loop:
                For(loop);
                break;
            case IForEachLoopOperation { IsAsynchronous: false } loop:
                ForEach(loop);
                break;
            case IWhileLoopOperation loop:
                While(loop);
                break;
            case IEmptyOperation or ILocalFunctionOperation:
                break;
            default:
                throw Constructs.Refuse(operation);
        }
    }

    private void Execute(ImmutableArray<IOperation> statements)
    {
        for (int index = 0; index < statements.Length && builder.Resume(); index++)
        {
            Execute(statements[index]);
        }
    }

    private void Declare(IVariableDeclarationGroupOperation group)
    {
        foreach (var declaration in group.Declarations)
        {
            foreach (var declarator in declaration.Declarators)
            {
                if (declarator is { Symbol.IsConst: false, Initializer.Value: var value })
                {
                    Initialize(declarator.Symbol, Evaluate(value), value);
                }
            }
        }
    }

    private void If(IConditionalOperation branch) => builder.Branch(
        EvaluateClassical(branch.Condition),
        SiteOf(branch.Condition),
        () => Execute(branch.WhenTrue),
        () => Execute(branch.WhenFalse is { } otherwise ? [otherwise] : []));

    private void Return(IReturnOperation exit)
    {
        for (var outer = exit.Parent; outer is not (null or ILocalFunctionOperation); outer = outer.Parent)
        {
            if (outer is IWhileLoopOperation)
            {
                throw LeavesWhile(exit);
            }
        }

        builder.Make(JumpKind.Return, exit.ReturnedValue is { } value ? Keep(Evaluate(value), "result", value) : null);
    }

    private static RefusalException LeavesWhile(IOperation jump) => RefusalException.Unsupported(
        jump.Syntax,
        $"'{jump.Syntax.GetFirstToken().Text}' inside a 'while' or 'do' loop",
        "Let the loop's condition decide when to stop, and put what should be skipped under an 'if'");

    private void Switch(ISwitchOperation selection)
    {
        var subject = Keep(Evaluate(selection.Value), "subject", selection.Value);
        var locals = selection.Locals.AddRange(selection.Cases.SelectMany(section => section.Locals));
        var fallback = selection.Cases.FirstOrDefault(section => section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation));
        EnterScope(locals);
        builder.Until(JumpKind.Break, () => From(0));
        LeaveScope(locals);

        // Wherever 'default' stands, it is tried last.
        void From(int index)
        {
            if (index == selection.Cases.Length)
            {
                Execute(fallback?.Body ?? []);
                return;
            }

            var section = selection.Cases[index];
            Descend();
            builder.Branch(MatchesAny(section.Clauses, subject), SiteOf(section), () => Execute(section.Body), () => From(index + 1));
            nesting--;
        }
    }
}
