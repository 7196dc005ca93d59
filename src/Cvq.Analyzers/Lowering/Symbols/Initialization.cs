using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Cvq.Analyzers.Lowering.Symbols;

/// <summary>
/// Decides whether a <c>static readonly</c> field has been set when it is read. Code that runs while the field's type is being
/// initialised, because that type called it or is in a cycle with it, sees 0 in the fields that are still to come.
/// </summary>
internal sealed class Initialization(Sources sources)
{
    private static readonly SymbolEqualityComparer Same = SymbolEqualityComparer.Default;

    /// <summary>Whether a field has its value by the time that the initialiser of another reads it.</summary>
    /// <param name="field">The field as it is named, with its type arguments: those of a generic type are initialised apart.</param>
    /// <param name="reader">The field that is being initialised.</param>
    /// <param name="calls">The calls that lead from its initialiser to the reading.</param>
    public bool Precedes(IFieldSymbol field, IFieldSymbol reader, IEnumerable<IMethodSymbol> calls)
    {
        var own = reader.ContainingType;
        bool mayBeAnother = own.IsGenericType && !calls.All(call => Same.Equals(call.ContainingType, own));
        if (Same.Equals(field.ContainingType, own) && !mayBeAnother)
        {
            return IsAbove(field, reader);
        }

        return !Same.Equals(field.ContainingAssembly, reader.ContainingAssembly)
            || (InitializesAlone(field.ContainingType.OriginalDefinition) && !Same.Equals(field.ContainingType.OriginalDefinition, own));
    }

    /// <summary>A member whose initialiser calls <paramref name="method"/> before the field is set; null if none is seen to.</summary>
    public ISymbol? EarlyCaller(IMethodSymbol method, IFieldSymbol field)
    {
        HashSet<ISymbol> seen = new(Same);
        var type = field.ContainingType;
        if (!type.IsGenericType)
        {
            // Its initialisation is under way, and does not start again.
            seen.Add(type);
        }

        return Initialized(type).Where(member => !IsAbove(field, member)).FirstOrDefault(member =>
        {
            var pending = new Stack<ISymbol>(Named(member, isStored: true));
            while (pending.Count > 0)
            {
                var next = pending.Pop().OriginalDefinition;
                if (seen.Add(next) && Same.Equals(next.ContainingAssembly, type.ContainingAssembly))
                {
                    Started(next).ToList().ForEach(pending.Push);
                }
            }

            return seen.Contains(method);
        });
    }

    private static bool IsAbove(ISymbol one, ISymbol other)
    {
        var (first, second) = (one.Locations[0], other.Locations[0]);
        return first.SourceTree == second.SourceTree && first.SourceSpan.Start < second.SourceSpan.Start;
    }

    private static IEnumerable<ISymbol> Targets(IOperation operation) => (operation switch
    {
        IInvocationOperation call => new ISymbol?[] { call.TargetMethod },
        IMemberReferenceOperation reference => [reference.Member],
        IObjectCreationOperation creation => [creation.Constructor],
        IConversionOperation conversion => [conversion.OperatorMethod],
        IBinaryOperation binary => [binary.OperatorMethod],
        IUnaryOperation unary => [unary.OperatorMethod],
        _ => [],
    }).OfType<ISymbol>().Where(target => target is not IFieldSymbol { IsConst: true });

    /// <summary>Whether a value of this type could bring code of the user's with it, as an override or a collection's <c>Add</c>.</summary>
    private static bool MayRunCode(ITypeSymbol? type, IAssemblySymbol home) => type switch
    {
        IArrayTypeSymbol array => MayRunCode(array.ElementType, home),
        INamedTypeSymbol { TypeKind: not TypeKind.Enum } named =>
            Same.Equals(named.ContainingAssembly, home) || named.TypeArguments.Any(argument => MayRunCode(argument, home)),
        _ => type is not (null or { TypeKind: TypeKind.Enum }),
    };

    private static bool StaysWithin(IOperation operation, INamedTypeSymbol type) =>
        !MayRunCode(operation.Type, type.ContainingAssembly) && Targets(operation).All(target => target is IFieldSymbol
            ? Same.Equals(target.ContainingType, type)
            : operation is IInvocationOperation && (target.ContainingType.IsSystemMath() || target.ContainingType.CvqName() is not null));

    /// <summary>Whether no other type of the user's runs while this one is initialised, so that it is in no cycle.</summary>
    private bool InitializesAlone(INamedTypeSymbol type) =>
        type.StaticConstructors.All(constructor => constructor.IsImplicitlyDeclared)
        && Initialized(type).All(member => member is IFieldSymbol
            && sources.Initializer(member)?.DescendantsAndSelf().All(part => StaysWithin(part, type)) == true);

    private IEnumerable<ISymbol> Initialized(INamedTypeSymbol type, bool isStatic = true) => type.GetMembers().Where(member =>
        member.IsStatic == isStatic && member is not IFieldSymbol { IsConst: true }
        && sources.Declaration(member) is VariableDeclaratorSyntax { Initializer: not null }
            or PropertyDeclarationSyntax { Initializer: not null });

    /// <summary>What may run when a member is used, or when a type is initialised.</summary>
    private IEnumerable<ISymbol> Started(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type => Initialized(type).SelectMany(member => Named(member, isStored: true)).Concat(type.StaticConstructors),
        IFieldSymbol { Type.TypeKind: not TypeKind.Delegate } => [symbol.ContainingType],
        IMethodSymbol { MethodKind: MethodKind.Constructor, ContainingType: var type } =>
            [type, .. Named(symbol), .. Initialized(type, isStatic: false).SelectMany(member => Named(member))],
        _ => [symbol.ContainingType, .. Named((symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol)],
    };

    /// <summary>The members that a declaration uses. A delegate that an initialiser only stores has not run yet.</summary>
    private IEnumerable<ISymbol> Named(ISymbol member, bool isStored = false)
    {
        var code = sources.Declaration(member)?.DescendantNodes(node => !IsCode(node)).Where(IsCode) ?? [];
        var pending = new Stack<IOperation>(code.Select(sources.OperationOf).OfType<IOperation>());
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (!isStored || next is not IDelegateCreationOperation || next.Parent?.Parent is IInvocationOperation)
            {
                next.ChildOperations.ToList().ForEach(pending.Push);
                foreach (var target in Targets(next))
                {
                    yield return target;
                }
            }
        }

        static bool IsCode(SyntaxNode node) =>
            node is BlockSyntax or ArrowExpressionClauseSyntax or EqualsValueClauseSyntax or ConstructorInitializerSyntax;
    }
}
