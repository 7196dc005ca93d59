using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>
/// Decides whether a <c>static readonly</c> field keeps what its initialiser says. It need not: its type's initialisation may
/// assign it again, unsafe code may write through a reference to it, and the elements of an array can always be changed.
/// </summary>
internal sealed class ReadonlyFields(Sources sources)
{
    private static readonly SymbolEqualityComparer Same = SymbolEqualityComparer.Default;

    /// <summary>Why the field may come to hold something else, as a clause; null when it cannot.</summary>
    public string? Doubt(IFieldSymbol field)
    {
        if (field.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ThreadStaticAttribute)))
        {
            return "it is [ThreadStatic], so its initialiser runs on one thread only";
        }

        if (HoldsArray(field.Type) && (field.Type is not IArrayTypeSymbol array || HoldsArray(array.ElementType)))
        {
            return "it holds arrays inside, whose elements can be changed";
        }

        if (field.Type is IArrayTypeSymbol && field.DeclaredAccessibility != Accessibility.Private)
        {
            return "it is an array that is not private, so any code could change its elements";
        }

        HashSet<ISymbol> followed = new(Same);
        bool isExposed = field.DeclaredAccessibility != Accessibility.Private
            && field.ContainingAssembly is ISourceAssemblySymbol assembly && UnsafeCode.IsIn(assembly.Compilation);
        var culprit = Uses(field, isExposed ? field.ContainingAssembly : field.ContainingType)
            .FirstOrDefault(use => IsWritten(use) || (HoldsArray(field.Type) && !OnlyReads(use, followed)));
        return culprit is null ? null : $"line {culprit.Syntax.GetLocation().GetLineSpan().StartLinePosition.Line + 1} may change it";
    }

    private static bool HoldsArray(ITypeSymbol type) =>
        type is IArrayTypeSymbol
        || (type is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Any(item => HoldsArray(item.Type)));

    /// <summary>Whether a variable, or a field of it, is assigned or handed out by reference.</summary>
    private static bool IsWritten(IOperation use) => IsLent(use.Syntax) || use.Parent switch
    {
        IAssignmentOperation assignment =>
            assignment.Target == use || TakesReference((assignment as ICompoundAssignmentOperation)?.OperatorMethod),
        IIncrementOrDecrementOperation or IAddressOfOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
        ITupleOperation or IFieldReferenceOperation or IConversionOperation { IsImplicit: true, Conversion.IsIdentity: true } =>
            IsWritten(use.Parent),
        IConversionOperation conversion => TakesReference(conversion.OperatorMethod),
        IBinaryOperation binary => TakesReference(binary.OperatorMethod),
        IUnaryOperation unary => TakesReference(unary.OperatorMethod),
        IInvocationOperation call => IsExtension(call.TargetMethod),
        IMemberReferenceOperation reference => IsExtension(reference.Member),
        _ => false,
    };

    private static bool TakesReference(IMethodSymbol? method) => method?.Parameters.Any(each => each.RefKind != RefKind.None) == true;

    /// <summary>An extension block may take its receiver by reference. The oldest compiler that loads this has no name for one.</summary>
    private static bool IsExtension(ISymbol member) => member.ContainingType.TypeKind > TypeKind.FunctionPointer;

    /// <summary>Parentheses, <c>checked</c> and <c>!</c> leave a variable a variable, and have no operation of their own.</summary>
    private static bool IsLent(SyntaxNode variable) => variable.Ancestors()
        .FirstOrDefault(outer => outer is not (ParenthesizedExpressionSyntax or CheckedExpressionSyntax or PostfixUnaryExpressionSyntax))
        is RefExpressionSyntax or MakeRefExpressionSyntax or ArgumentSyntax { RefKindKeyword.RawKind: not 0 };

    /// <summary>Whether a use of an array leaves its elements alone, following it into the locals and parameters that receive it.</summary>
    private bool OnlyReads(IOperation use, HashSet<ISymbol> followed) => use.Parent switch
    {
        IArrayElementReferenceOperation element => !IsWritten(element),
        IPropertyReferenceOperation { Property.Name: nameof(Array.Length) } or IForEachLoopOperation or INameOfOperation => true,
        IConversionOperation { IsImplicit: true, Parent: IForEachLoopOperation } => true,
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } } =>
            local.Type is IArrayTypeSymbol && OnlyReadThrough(local, local.ContainingSymbol, followed),
        IArgumentOperation
        {
            Parameter: { } parameter,
            Parent: IInvocationOperation { TargetMethod: { IsVirtual: false, IsAbstract: false, IsOverride: false } callee },
        } => sources.Define(callee) is { Body: not null, Method: var method }
            && OnlyReadThrough(method.Parameters[parameter.Ordinal], method, followed),
        _ => false,
    };

    private bool OnlyReadThrough(ISymbol alias, ISymbol owner, HashSet<ISymbol> followed) =>
        !followed.Add(alias) || (followed.Count < Limit.Nesting.Most && Uses(alias, owner).All(use => OnlyReads(use, followed)));

    private IEnumerable<IOperation> Uses(ISymbol symbol, ISymbol owner) =>
        from name in sources.Contents(owner).OfType<IdentifierNameSyntax>()
        where name.Identifier.ValueText == symbol.Name && name.Parent is not NameColonSyntax
        where Same.Equals(sources.ModelOf(name).GetSymbolInfo(name).Symbol?.OriginalDefinition, symbol)
        select name.AncestorsAndSelf().Select(sources.OperationOf).First(operation => operation is not null);
}
