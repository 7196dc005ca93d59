using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private readonly List<InlinedBody> inlined = [];
    private Linkage? linkage;

    public ValueList<InlinedBody> Inlined => inlined.ToValueList();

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

            var replay = new Replay(builder, method.Name);
            for (int index = 0; index < values.Length; index++)
            {
                if (routine.Parameters[index] is Binding.OfValue { Value: Expression.Variable formal })
                {
                    bindings[index] = new Binding.OfValue("", replay.Pass((Classical)values[index], formal.Kind));
                }
            }

            var (body, results) = Inlining.Instantiate(routine, bindings, SiteOf(call), builder.Names.Fresh);
            replay.Write(body);
            var components = new Queue<Expression>(results);
            return Assemble(call.Type!, (_, kind) => components.Count > 0
                ? Keep(Replay.Typed(replay.Evaluate(components.Dequeue()), kind), "result", call)
                : throw Unreadable(call, "It returns too few values"));
        });
    }

    /// <summary>The routine of a call, once it is known to be what will run.</summary>
    private Routine? FindEmbedded(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        try
        {
            if (method.IsConditional || EmbeddedRoutines.Find(method) is not { } entry)
            {
                return null;
            }

            var body = new InlinedBody(entry.Fingerprint, EmbeddedRoutines.KeyOf(method)!, method.ContainingAssembly.Name);
            if (!inlined.Contains(body))
            {
                linkage ??= new Linkage(sources.Compilation);
                if (linkage.Fault(method.ContainingAssembly, entry) is { } fault)
                {
                    throw new RefusalException(Descriptors.StaleCallee, call.Syntax, fault);
                }

                inlined.Add(body);
            }

            return entry.Routine;
        }
        catch (IrFormatException damage)
        {
            throw Unreadable(call, damage.Message.TrimEnd('.'));
        }
    }

    private static RefusalException Unreadable(IInvocationOperation call, string why) =>
        RefusalException.Unsupported(call.Syntax, $"'{call.TargetMethod.Name}', whose IR cannot be read", why);
}
