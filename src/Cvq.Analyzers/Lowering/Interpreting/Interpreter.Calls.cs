using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private Value Invoke(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var owner = method.ContainingType;
        return (call.Instance, owner.CvqName()) switch
        {
            (null, "Ops") when method.Name == "Invariant" => PassInvariant(call),
            (null, "Ops") => Perform(call, Arguments(call)),
            (null, "State") when StateKinds.Named(method.Name) is { } kind =>
                new State(kind, Arguments(call).Select(value => Keep(value, "argument", call)).ToValueList()),
            (null, _) when owner.IsSystemMath() => Calculate(call),
            (null, null) => Call(call),
            _ => throw Opaque(call, "is not a static method of yours", "Call only static methods and local functions"),
        };
    }

    /// <summary>The arguments in the order of the parameters, evaluated in the order that they are written.</summary>
    private Value[] Arguments(IInvocationOperation call)
    {
        var values = new Value[call.Arguments.Length];
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter is not { RefKind: RefKind.None } parameter)
            {
                throw RefusalException.Unsupported(
                    argument.Syntax, "a 'ref', 'in' or 'out' argument", "Pass it by value, and return a tuple");
            }

            values[parameter.Ordinal] = argument.ArgumentKind == ArgumentKind.DefaultValue
                ? ConstantValue(parameter, call.Syntax)
                : Evaluate(argument.Value);
        }

        return values;
    }

    private Classical Calculate(IInvocationOperation call)
    {
        var (name, arity) = (call.TargetMethod.Name, call.Arguments.Length);
        int understood = name switch
        {
            "Sqrt" or "Exp" or "Log" or "Sin" or "Cos" or "Tan" or "Sinh" or "Cosh" or "Tanh" or "Abs" or "Floor" or "Round" => 1,
            "Min" or "Max" or "Pow" or "IEEERemainder" => 2,
            _ => 0,
        };
        if (arity != understood || !Enum.TryParse(name, out Function function))
        {
            throw RefusalException.NotMeasurable(
                call.Syntax,
                $"Math.{name} with {arity} argument{(arity == 1 ? "" : "s")}",
                "Use Sqrt, Exp, Log, Sin, Cos, Tan, Sinh, Cosh, Tanh, Abs, Floor or Round of one number, "
                + "or Min, Max, Pow or IEEERemainder of two");
        }

        var kind = call.Type.AsValueKind() ?? throw Constructs.RefuseType(call.Type, call.Syntax);
        var values = Arguments(call).Select(value => As<Classical>(value, call)).ToList();
        return InRange(Arithmetic.Apply(function, kind, values[0], values.ElementAtOrDefault(1)), call);
    }

    private Value Call(IInvocationOperation call)
    {
        var target = call.TargetMethod;
        var definition = sources.Define(target);

        // The editor has the source of a referenced project and the build has not; both must accept the same calls.
        bool isForeign = !SymbolEqualityComparer.Default.Equals(target.ContainingAssembly, CurrentMethod.ContainingAssembly);
        if (definition is null || (isForeign && !target.IsQuantum() && !builder.IsInConstant))
        {
            return CallEmbedded(call);
        }

        RefuseUnlessPlain(definition, call.Syntax);
        var callee = definition.Method;
        if (IsRunning(definition))
        {
            throw new RefusalException(
                Descriptors.Recursion,
                call.Syntax,
                $"'{callee.Name}' is called while it is still running, and a proof cannot follow recursion. Write a loop instead.");
        }

        CountRounds();
        var arguments = Arguments(call);
        for (int index = 0; index < arguments.Length; index++)
        {
            arguments[index] = Keep(arguments[index], callee.Parameters[index].Name, call);
        }

        calls.Add((call, definition));
        var value = definition.IsPrimitive ? Resolve(arguments, call, Inline) : Inline(arguments);
        calls.RemoveAt(calls.Count - 1);
        return value;

        Value Inline(Value[] values)
        {
            int site = SiteOf(call);
            Bind(callee, values);
            foreach (var condition in Requirements(callee))
            {
                builder.Write(new Command.Require(callee.Name, condition) { Site = site });
            }

            var result = Run(definition, site);
            LeaveScope(callee.Parameters);
            return result;
        }
    }

    // Comparing symbols is slow, and this runs for every call that is inlined.
    private bool IsRunning(Definition callee) => calls.Exists(active => active.Callee.Syntax == callee.Syntax)
        || SymbolEqualityComparer.Default.Equals(callee.Method, DefinedRoot);

    private void Bind(IMethodSymbol method, Value[] arguments)
    {
        EnterScope(method.Parameters);
        foreach (var parameter in method.Parameters)
        {
            variables[parameter].Value = arguments[parameter.Ordinal];
        }
    }

    private Value Run(Definition definition, int site) => definition.IsPrimitive
        ? PerformDeclared(Primitive.Read(definition), site)
        : builder.Until(JumpKind.Return, () => Execute(definition.Body!));

    /// <summary>Refuses a method whose call need not run the body that is written.</summary>
    private static void RefuseUnlessPlain(Definition definition, SyntaxNode? at)
    {
        var method = definition.Method;
        string? reason = method switch
        {
            { IsStatic: false, MethodKind: not MethodKind.LocalFunction } => "is not static",
            { IsAsync: true } => "is async",
            _ when definition.IsIterator => "is an iterator, and so runs only as far as its results are read",
            { IsVirtual: true } or { IsAbstract: true } => "can be overridden",
            { RefKind: not RefKind.None } => "returns a reference",
            _ when method.IsConditional => "is [Conditional], so the compiler may leave out the call",
            _ when definition is { Body: null, IsPrimitive: false } => "has no body",
            _ => null,
        };
        if (reason is not null)
        {
            throw RefusalException.Unsupported(at, $"'{method.Name}', which {reason}", "Make it a plain static method with a body");
        }
    }

    private static RefusalException Opaque(IInvocationOperation call, string reason, string remedy) => call.TargetMethod.ReturnsVoid
        ? RefusalException.Unsupported(call.Syntax, $"'{call.TargetMethod.Name}', which {reason}", remedy)
        : RefusalException.NotMeasurable(
            call.Syntax, $"'{call.TargetMethod.Name}', which {reason}", $"{remedy}, or pass the value as a parameter");
}
