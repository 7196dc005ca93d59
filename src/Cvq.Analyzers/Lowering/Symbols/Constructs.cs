using Cvq.Syntax.Predicates;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>What to say of the C# that lies outside the language.</summary>
internal static class Constructs
{
    private const string MoveOut = "Move it to the code that calls this method";

    public static RefusalException Refuse(IOperation operation)
    {
        if (operation is IInvalidOperation)
        {
            return RefusalException.CompileError();
        }

        var (what, remedy) = operation switch
        {
            ITryOperation => ("'try'", "Catch exceptions in the code that calls it"),
            IThrowOperation => ("'throw'", "State the condition in [Requires], or call Abort() to give up a run"),
            IBranchOperation or ILabeledOperation => ("'goto' or a label", "Write an 'if', a 'switch' or a 'while'"),
            IUsingOperation or IUsingDeclarationOperation => ("'using'", MoveOut),
            ILockOperation => ("'lock'", MoveOut),
            IAwaitOperation or IReturnOperation => ("'await' or 'yield'", "Write a method that runs to its end and returns"),
            IDelegateCreationOperation or IAnonymousFunctionOperation =>
                ("a lambda or a delegate", "Write a local function, and call it by name"),
            IObjectCreationOperation =>
                ($"an object of type '{operation.Type?.Name}'", "Create only registers and arrays; group values in a tuple"),
            ILiteralOperation or IDefaultValueOperation when operation.ConstantValue is { HasValue: true, Value: null } =>
                ("null", "Give a register, a state or a number"),
            IIsTypeOperation or IPatternOperation =>
                ($"the pattern '{Excerpt(operation.Syntax)}'", "Compare numbers, or take a tuple apart"),
            _ => ($"'{Excerpt(operation.Syntax)}'", "Write operations, locals, 'if', 'switch', loops and calls of static methods"),
        };
        return RefusalException.Unsupported(operation.Syntax, what, remedy);
    }

    public static RefusalException RefuseType(ITypeSymbol? type, SyntaxNode at) => type is { TypeKind: TypeKind.Error }
        ? RefusalException.CompileError()
        : RefusalException.Unsupported(at, $"a value of type '{type?.ToDisplayString()}'", "Use double, int or bool for a classical value");

    /// <summary>What a refusal underlines: of a statement that holds others, the keyword alone.</summary>
    public static Location Underline(SyntaxNode node) =>
        node is StatementSyntax && node.DescendantNodes().Any(inner => inner is StatementSyntax)
            ? node.GetFirstToken().GetLocation()
            : node.GetLocation();

    public static string Excerpt(SyntaxNode node)
    {
        const int Longest = 60;
        string text = node.ToString();
        string start = text.Prefix(Longest).Split('\r', '\n')[0];
        return start.Length < text.Length ? start + "…" : text;
    }
}
