using System.Runtime.CompilerServices;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Limits;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>
/// Runs a method in C#'s own order on symbolic values, and has each step written down instead of performed. That is how loops
/// are unrolled and calls inlined. Every switch over operations ends in a refusal, so what is not modelled has no meaning.
/// </summary>
internal sealed partial class Interpreter
{
    private readonly IMethodSymbol root;
    private readonly Sources sources;
    private readonly CancellationToken cancellation;
    private readonly ProgramBuilder builder = new();
    private readonly List<Fault> faults = [];
    private readonly Dictionary<IOperation, int> siteOfOperation = [];

    /// <summary>The variables in scope, of all the calls under way. Without recursion no variable is in scope twice.</summary>
    private readonly Dictionary<ISymbol, Slot> variables = new(SymbolEqualityComparer.Default);

    /// <summary>The calls that are being inlined, outermost first.</summary>
    private readonly List<(IInvocationOperation Call, Definition Callee)> calls = [];

    private readonly Linker linker;

    private SyntaxNode? statement;
    private int nesting;
    private int rounds;

    public Interpreter(IMethodSymbol root, SemanticModel model, CancellationToken cancellation)
    {
        (this.root, this.cancellation) = (root, cancellation);
        sources = new Sources(model, () => nesting, cancellation);
        linker = new Linker(model.Compilation);
        Sites = new SiteTable(root.Locations[0]);
    }

    public SiteTable Sites { get; }

    public Libraries Libraries { get; } = new();

    public ValueList<Fault> Faults => faults.ToValueList();

    public int Size => builder.Size;

    public ValueList<SyntaxNode> MethodsRead => sources.MethodsRead;

    private IMethodSymbol CurrentMethod => calls.Count > 0 ? calls[calls.Count - 1].Callee.Method : DefinedRoot;

    /// <summary>Does a part of the lowering. False when it is refused, which leaves a fault unless the compiler reports one.</summary>
    public bool Attempt(Action lower)
    {
        try
        {
            lower();
            return true;
        }
        catch (RefusalException refusal)
        {
            if (refusal.Descriptor is { } descriptor)
            {
                faults.Add(Blame(descriptor, refusal.At ?? statement, refusal.Message));
            }
        }
        catch (Exception stop) when (stop is LimitException or InsufficientExecutionStackException)
        {
            faults.Add(Blame(Descriptors.LimitReached, statement, (stop as LimitException ?? Limit.Nesting.Reached()).Message));
        }
        finally
        {
            calls.Clear();
            (statement, nesting, rounds) = (null, 0, 0);
        }

        return false;
    }

    /// <summary>Places a fault inside the analysed method, which is the only place where the editor shows it.</summary>
    private Fault Blame(DiagnosticDescriptor descriptor, SyntaxNode? at, string message)
    {
        bool isInside = at is not null && new[] { root, DefinedRoot }.Any(part => sources.Declaration(part)?.Contains(at) == true);
        if (calls.Count == 0 || (isInside && descriptor != Descriptors.OutOfDomain))
        {
            return new Fault(descriptor, isInside ? Constructs.Underline(at!) : root.Locations[0], message);
        }

        string line = at is null ? "" : $", line {at.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";
        return new Fault(descriptor, calls[0].Call.Syntax.GetLocation(), $"In '{CurrentMethod.Name}'{line}: {message}");
    }

    /// <summary>The site of an operation. All that a callee does has the site of the outermost call.</summary>
    private int SiteOf(IOperation operation)
    {
        operation = calls.Count > 0 ? calls[0].Call : operation;
        if (builder.IsInConstant)
        {
            return 0;
        }

        if (!siteOfOperation.TryGetValue(operation, out int site))
        {
            siteOfOperation[operation] = site = Sites.Add(Describe(operation));
        }

        return site;
    }

    private static Site Describe(IOperation operation)
    {
        var whole = Constructs.Underline(operation.Syntax);
        if (operation is not IInvocationOperation call || call.TargetMethod.ContainingType.CvqName() is null)
        {
            return new Site(whole);
        }

        var arguments = call.Arguments.OrderBy(each => each.Parameter!.Ordinal).ToLookup(each => each.Parameter!.Type.IsRegister());
        var others = arguments[false].ToList() switch
        {
            [{ Value: IInvocationOperation state }] when state.TargetMethod.ContainingType.CvqName() == "State" =>
                Describe(state).Arguments,
            [{ Value: var state }] when state.Type.CvqName() == "State" => [],
            var written => written.Select(Written).ToValueList(),
        };
        return new Site(whole, arguments[true].Select(Written).ToValueList(), others);

        static TextSpan Written(IArgumentOperation argument) => ((argument.Syntax as ArgumentSyntax)?.Expression ?? argument.Syntax).Span;
    }

    private void Descend()
    {
        Limit.Nesting.Check(++nesting);
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    /// <summary>Counts work that is repeated, which is where lowering can take long and so where it can be cancelled.</summary>
    private void CountRounds(int count = 1)
    {
        cancellation.ThrowIfCancellationRequested();
        Limit.Rounds.Check((long)rounds + count);
        rounds += count;
    }
}
