using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using Cvq.Syntax.Programs.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private Value CallEmbedded(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var linked = Link(call) ?? throw Opaque(
            call, "has neither source nor IR here", "Mark it [Quantum] if it is yours, and otherwise call it outside the quantum method");
        var arguments = Arguments(call).Select((value, index) => Keep(value, method.Parameters[index].Name, call)).ToArray();
        return Resolve(arguments, call, values => CallLinked(call, linked, values));
    }

    // A call is stored by name when the rest of the method is lowered alike whatever the callee does. A result may be a constant
    // that is computed with, and a loop's condition gets a skip if it takes no step.
    private Value CallLinked(IInvocationOperation call, LinkedMethod linked, Value[] values)
    {
        CountRounds();
        var parameters = call.TargetMethod.Parameters;
        var bindings = values.Select((value, index) => BindingOf(parameters[index].Name, value) ?? throw Constructs.Refuse(call)).ToList();
        if (Inlining.FindMismatch(linked.Routine, bindings) is { } mismatch)
        {
            throw new RefusalException(Descriptors.OutOfDomain, call.Syntax, mismatch + ".");
        }

        if (!call.TargetMethod.ReturnsVoid || !builder.HasStepped || builder.IsInConstant)
        {
            Libraries.AddCopy(linked);
            return Copy(call, linked.Routine, bindings, values);
        }

        var spelt = bindings.Zip(values, (each, value) => value is Classical number ? new Binding.OfValue(each.Name, number.Spelt) : each);
        var stored = new Command.Call(linked.Callee, [.. spelt], Results: []) { Site = SiteOf(call) };
        Libraries.AddCall(linked, stored, builder.Capture(() => Copy(call, linked.Routine, bindings, values)));
        builder.Write(stored);
        return Nothing;
    }

    private Value Copy(IInvocationOperation call, Routine routine, List<Binding> bindings, Value[] values)
    {
        var replay = new Replay(builder, call.TargetMethod.Name);
        var arguments = bindings.ToArray();
        for (int index = 0; index < values.Length; index++)
        {
            if (routine.Parameters[index] is Binding.OfValue { Value: Expression.Variable formal })
            {
                arguments[index] = new Binding.OfValue("", replay.Pass((Classical)values[index], formal.Kind));
            }
        }

        var (body, results) = Inlining.Instantiate(routine, arguments, SiteOf(call), builder.Names.Fresh);
        replay.Write(body);
        var components = new Queue<Expression>(results);
        return Assemble(call.Type!, (_, kind) => components.Count > 0
            ? Keep(Replay.Typed(replay.Evaluate(components.Dequeue()), kind), "result", call)
            : throw Unreadable(call, "It returns too few values"));
    }

    private LinkedMethod? Link(IInvocationOperation call)
    {
        try
        {
            return call.TargetMethod.IsConditional ? null : linker.Link(call.TargetMethod, call.Syntax);
        }
        catch (IrFormatException damage)
        {
            throw Unreadable(call, damage.Message.TrimEnd('.'));
        }
        catch (UnsupportedException refusal)
        {
            throw RefusalException.Unsupported(call.Syntax, $"'{call.TargetMethod.Name}'", $"In its IR, {refusal.Message}");
        }
    }

    private static RefusalException Unreadable(IInvocationOperation call, string why) =>
        RefusalException.Unsupported(call.Syntax, $"'{call.TargetMethod.Name}', whose IR cannot be read", why);
}
