using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using Cvq.Syntax.Programs.Text;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Calls into other assemblies, which are known by their IR.</summary>
internal static class ForeignCalls
{
    public static Value CallEmbedded(LoweringContext context, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var linked = Link(context, call) ?? throw Calls.Opaque(
            call, "has neither source nor IR here", "Mark it [Quantum] if it is yours, and otherwise call it outside the quantum method");
        var arguments = Calls.Arguments(context, call)
            .Select((value, index) => context.Keep(value, method.Parameters[index].Name, call))
            .ToArray();
        return Expressions.Resolve(context, arguments, call, values => CallLinked(context, call, linked, values));
    }

    // A call is stored by name when the rest of the method is lowered alike whatever the callee does. A result may be a constant
    // that is computed with, and a loop's condition gets a skip if it takes no step.
    private static Value CallLinked(LoweringContext context, IInvocationOperation call, LinkedMethod linked, Value[] values)
    {
        context.Progress.CountRounds();
        var parameters = call.TargetMethod.Parameters;
        var bindings = values
            .Select((value, index) => Formulas.BindingOf(parameters[index].Name, value) ?? throw Constructs.Refuse(call))
            .ToList();
        if (Inlining.FindMismatch(linked.Routine, bindings) is { } mismatch)
        {
            throw new RefusalException(Descriptors.OutOfDomain, call.Syntax, mismatch + ".");
        }

        if (!call.TargetMethod.ReturnsVoid || !context.Builder.HasStepped || context.Builder.IsInConstant)
        {
            context.Libraries.AddCopy(linked);
            return Copy(context, call, linked.Routine, bindings, values);
        }

        var spelt = bindings.Zip(values, (each, value) => value is Classical number ? new Binding.OfValue(each.Name, number.Spelt) : each);
        var stored = new Command.Call(linked.Callee, [.. spelt], Results: []) { Site = context.SiteOf(call) };
        context.Libraries.AddCall(linked, stored, context.Builder.Capture(() => Copy(context, call, linked.Routine, bindings, values)));
        context.Builder.Write(stored);
        return Nothing;
    }

    private static Value Copy(LoweringContext context, IInvocationOperation call, Routine routine, List<Binding> bindings, Value[] values)
    {
        var replay = new Replay(context.Builder, call.TargetMethod.Name);
        var arguments = bindings.ToArray();
        for (int index = 0; index < values.Length; index++)
        {
            if (routine.Parameters[index] is Binding.OfValue { Value: Expression.Variable formal })
            {
                arguments[index] = new Binding.OfValue("", replay.Pass((Classical)values[index], formal.Kind));
            }
        }

        var (body, results) = Inlining.Instantiate(routine, arguments, context.SiteOf(call), context.Builder.Names.Fresh);
        replay.Write(body);
        var components = new Queue<Expression>(results);
        return Operations.Assemble(call.Type!, (_, kind) => components.Count > 0
            ? context.Keep(Replay.Typed(replay.Evaluate(components.Dequeue()), kind), "result", call)
            : throw Unreadable(call, "It returns too few values"));
    }

    private static LinkedMethod? Link(LoweringContext context, IInvocationOperation call)
    {
        try
        {
            return call.TargetMethod.IsConditional ? null : context.Linker.Link(call.TargetMethod, call.Syntax);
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
