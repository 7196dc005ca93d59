using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using Cvq.Syntax.Programs.Text;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering.Linking;

/// <summary>A method of another assembly, as it will run.</summary>
/// <param name="Callee">How a stored call names it.</param>
/// <param name="Routine">What it does, in the kernel's commands.</param>
/// <param name="Bodies">The bodies that this was read from: its own, and those of the calls that were followed.</param>
internal sealed record LinkedMethod(Callee Callee, Routine Routine, ValueList<InlinedBody> Bodies);

/// <summary>Reads the methods of other assemblies from their IR, and follows each stored call to the body that will run.</summary>
internal sealed class Linker(Compilation compilation)
{
    private readonly Linkage linkage = new(compilation);

    /// <summary>Null while a method's own calls are being followed.</summary>
    private readonly Dictionary<InlinedBody, LinkedMethod?> linked = [];

    /// <summary>Null for a method that has no IR.</summary>
    /// <exception cref="IrFormatException">Its IR, or that of a callee, cannot be read.</exception>
    /// <exception cref="UnsupportedException">It has no meaning in the kernel's commands.</exception>
    /// <exception cref="RefusalException">Its IR is not what will run.</exception>
    public LinkedMethod? Link(IMethodSymbol method, SyntaxNode at) => EmbeddedRoutines.Find(method) is { } entry
        ? Link(method.ContainingAssembly, EmbeddedRoutines.KeyOf(method)!, entry, at)
        : null;

    private static RefusalException Stale(SyntaxNode at, string message) => new(Descriptors.StaleCallee, at, message);

    private LinkedMethod Link(IAssemblySymbol assembly, string key, EmbeddedRoutine entry, SyntaxNode at) =>
        linkage.Fault(assembly, entry) is { } fault
            ? throw Stale(at, fault)
            : Link(new Callee(assembly.Name, key, entry.Fingerprint, entry.Routine), at);

    private LinkedMethod Link(Callee callee, SyntaxNode at)
    {
        var body = new InlinedBody(callee.Fingerprint, callee.Method, callee.Assembly);
        if (linked.TryGetValue(body, out var known))
        {
            return known ?? throw new UnsupportedException(
                $"'{callee.Copy.Name}' calls itself through the assemblies that will run. Use versions that were built together");
        }

        linked[body] = null;
        try
        {
            // Outside the caller's budget, so that no verdict depends on which claim came first.
            using var unlimited = Effort.Begin(long.MaxValue);
            List<InlinedBody> bodies = [body];
            var routine = CoreForm.Of(callee.Copy, inner =>
            {
                var next = Follow(callee.Assembly, inner, at);
                bodies.AddRange([.. next.Bodies.Except(bodies)]);
                return next.Routine;
            });
            return known = new(callee, routine, [.. bodies]);
        }
        finally
        {
            linked.Remove(body);
            if (known is not null)
            {
                linked[body] = known;
            }
        }
    }

    // The compiler is not given a private dependency. The copy is then read, and compared with the file that is deployed.
    private LinkedMethod Follow(string caller, Callee callee, SyntaxNode at)
    {
        if (linkage.Running(callee.Assembly) is not [var running])
        {
            return Link(callee, at);
        }

        var entry = EmbeddedRoutines.In(running)[callee.Method].ToList() is [var only] ? only : null;
        return entry is not null && Inlining.FindMismatch(entry.Routine, callee.Copy.Parameters) is null
            ? Link(running, callee.Method, entry, at)
            : throw Stale(at, Linkage.Changed(caller, callee.Method, running, isGone: entry is null));
    }
}
