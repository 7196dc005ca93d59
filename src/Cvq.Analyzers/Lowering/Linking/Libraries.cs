using System.Runtime.CompilerServices;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Lowering.Linking;

/// <summary>What one method takes from other assemblies: the bodies that it copies, and the calls that it stores by name.</summary>
internal sealed class Libraries
{
    private readonly List<InlinedBody> read = [];
    private readonly List<InlinedBody> copied = [];

    /// <summary>Filed by reference, since a call holds the whole of its callee.</summary>
    private readonly ConditionalWeakTable<Command.Call, Command> expansions = new();

    private bool hasCalls;

    /// <summary>All the bodies that a proof of the method goes through.</summary>
    public ValueList<InlinedBody> Read => read.ToValueList();

    /// <summary>Those that are inlined in its stored routine too.</summary>
    public ValueList<InlinedBody> Copied => copied.ToValueList();

    public void AddCopy(LinkedMethod method)
    {
        Add(read, method);
        Add(copied, method);
    }

    /// <summary>Notes a call that is stored by name, and the commands that stand for it in the method's own proofs.</summary>
    public void AddCall(LinkedMethod method, Command.Call call, Command expansion)
    {
        Add(read, method);
        expansions.Add(call, expansion);
        hasCalls = true;
    }

    /// <summary>The routine that is proved, from the one that is stored.</summary>
    public Routine Expand(Routine stored) => hasCalls ? stored with { Body = Expand(stored.Body) } : stored;

    private static void Add(List<InlinedBody> bodies, LinkedMethod method) => bodies.AddRange([.. method.Bodies.Except(bodies)]);

    private Command Expand(Command command) => command switch
    {
        Command.Call call when expansions.TryGetValue(call, out var expansion) => expansion,
        Command.If branch => branch with { Then = Expand(branch.Then), Else = Expand(branch.Else) },
        Command.While loop => loop with { Guard = Expand(loop.Guard), Body = Expand(loop.Body) },
        Command.Sequence sequence => sequence with
        {
            Steps = [.. sequence.Steps.Select(Expand).SelectMany(step => step is Command.Sequence inner ? inner.Steps : [step])],
        },
        _ => command,
    };
}
