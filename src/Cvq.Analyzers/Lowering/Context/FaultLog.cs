using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Limits;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>Turns refusals into faults, each at a place in the method.</summary>
internal sealed class FaultLog(CallStack stack, Progress progress, Sources sources)
{
    private readonly List<Fault> faults = [];

    public ValueList<Fault> All => faults.ToValueList();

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
                faults.Add(Blame(descriptor, refusal.At ?? progress.Statement, refusal.Message));
            }
        }
        catch (Exception stop) when (stop is LimitException or InsufficientExecutionStackException)
        {
            var limit = stop as LimitException ?? Limit.Nesting.Reached();
            faults.Add(Blame(Descriptors.LimitReached, progress.Statement, limit.Message));
        }
        finally
        {
            stack.UnwindTo(0);
            progress.Reset();
        }

        return false;
    }

    /// <summary>Places a fault inside the analysed method, which is the only place where the editor shows it.</summary>
    private Fault Blame(DiagnosticDescriptor descriptor, SyntaxNode? at, string message)
    {
        IMethodSymbol[] parts = [stack.Root, stack.DefinedRoot];
        bool isInside = at is not null && parts.Any(part => sources.Declaration(part)?.Contains(at) == true);
        if (stack.Outermost is not { } call || (isInside && descriptor != Descriptors.OutOfDomain))
        {
            return new Fault(descriptor, isInside ? Constructs.Underline(at!) : stack.Root.Locations[0], message);
        }

        string line = at is null ? "" : $", line {at.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";
        return new Fault(descriptor, call.Syntax.GetLocation(), $"In '{stack.Current.Name}'{line}: {message}");
    }
}
