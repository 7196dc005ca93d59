using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Core.Programs;
using Cvq.Core.Programs.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>Inlines a method of another assembly from the IR that it was compiled with.</summary>
    private Value CallEmbedded(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var routine = FindEmbedded(call) ?? throw Opaque(
            call, "has neither source nor IR here", "Mark it [Quantum] if it is yours, and otherwise call it outside the quantum method");
        var arguments = Arguments(call).Select((value, index) => Keep(value, method.Parameters[index].Name, call)).ToArray();
        return Resolve(arguments, call, values =>
        {
            CountRounds();
            var bindings = values.Select(value => BindingOf(name: "", value) ?? throw Constructs.Refuse(call)).ToList();
            if (Inlining.FindMismatch(routine, bindings) is { } mismatch)
            {
                throw new RefusalException(Descriptors.OutOfDomain, call.Syntax, mismatch + ".");
            }

            var (body, results) = Inlining.Instantiate(routine, bindings, SiteOf(call), builder.Names.Fresh);
            builder.Replay(body);
            var components = new Queue<Expression>(results);
            return Assemble(call.Type!, (_, kind) => components.Count > 0
                ? Keep(new Classical(components.Dequeue(), kind), "result", call)
                : throw Unreadable(call, "It returns too few values"));
        });
    }

    private static Routine? FindEmbedded(IInvocationOperation call)
    {
        try
        {
            return call.TargetMethod.IsConditional ? null : EmbeddedRoutines.Find(call.TargetMethod);
        }
        catch (IrFormatException damage)
        {
            throw Unreadable(call, damage.Message.TrimEnd('.'));
        }
    }

    private static RefusalException Unreadable(IInvocationOperation call, string why) =>
        RefusalException.Unsupported(call.Syntax, $"'{call.TargetMethod.Name}', whose IR cannot be read", why);
}
