using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Finds what a call means, and inlines a method that has source.</summary>
internal static class Calls
{
    public static Value Invoke(LoweringContext context, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var owner = method.ContainingType;
        return (call.Instance, owner.CvqName()) switch
        {
            (null, "Ops") when method.Name == "Invariant" => Loops.PassInvariant(call),
            (null, "Ops") => Operations.Perform(context, call, Arguments(context, call)),
            (null, "State") when StateKinds.Named(method.Name) is { } kind =>
                new State(kind, Arguments(context, call).Select(value => context.Keep(value, "argument", call)).ToValueList()),
            (null, _) when owner.IsSystemMath() => Calculate(context, call),
            (null, null) => Call(context, call),
            _ => throw Opaque(call, "is not a static method of yours", "Call only static methods and local functions"),
        };
    }

    /// <summary>The arguments in the order of the parameters, evaluated in the order that they are written.</summary>
    public static Value[] Arguments(LoweringContext context, IInvocationOperation call)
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
                ? Constants.ConstantValue(context, parameter, call.Syntax)
                : context.Evaluate(argument.Value);
        }

        return values;
    }

    public static Value Run(LoweringContext context, Definition definition, int site) => definition.IsPrimitive
        ? Operations.PerformDeclared(context, Primitive.Read(definition), site)
        : context.Builder.Until(JumpKind.Return, () => context.Execute(definition.Body!));

    /// <summary>Refuses a method whose call need not run the body that is written.</summary>
    public static void RefuseUnlessPlain(Definition definition, SyntaxNode? at)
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

    public static RefusalException Opaque(IInvocationOperation call, string reason, string remedy) => call.TargetMethod.ReturnsVoid
        ? RefusalException.Unsupported(call.Syntax, $"'{call.TargetMethod.Name}', which {reason}", remedy)
        : RefusalException.NotMeasurable(
            call.Syntax, $"'{call.TargetMethod.Name}', which {reason}", $"{remedy}, or pass the value as a parameter");

    private static Classical Calculate(LoweringContext context, IInvocationOperation call)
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
        var values = Arguments(context, call).Select(value => Conversions.As<Classical>(value, call)).ToList();
        return Conversions.InRange(Arithmetic.Apply(function, kind, values[0], values.ElementAtOrDefault(1)), call);
    }

    private static Value Call(LoweringContext context, IInvocationOperation call)
    {
        var target = call.TargetMethod;
        var definition = context.Sources.Define(target);

        // The editor has the source of a referenced project and the build has not; both must accept the same calls.
        bool isForeign = !SymbolEqualityComparer.Default.Equals(target.ContainingAssembly, context.Stack.Current.ContainingAssembly);
        if (definition is null || (isForeign && !target.IsQuantum() && !context.Builder.IsInConstant))
        {
            return ForeignCalls.CallEmbedded(context, call);
        }

        RefuseUnlessPlain(definition, call.Syntax);
        var callee = definition.Method;
        if (context.Stack.IsRunning(definition))
        {
            throw new RefusalException(
                Descriptors.Recursion,
                call.Syntax,
                $"'{callee.Name}' is called while it is still running, and a proof cannot follow recursion. Write a loop instead.");
        }

        context.Progress.CountRounds();
        var arguments = Arguments(context, call);
        for (int index = 0; index < arguments.Length; index++)
        {
            arguments[index] = context.Keep(arguments[index], callee.Parameters[index].Name, call);
        }

        context.Stack.Push(call, definition);
        var value = definition.IsPrimitive ? Expressions.Resolve(context, arguments, call, Inline) : Inline(arguments);
        context.Stack.Pop();
        return value;

        Value Inline(Value[] values)
        {
            int site = context.SiteOf(call);
            context.Scopes.Bind(callee, values);
            foreach (var condition in Formulas.Requirements(context, callee))
            {
                context.Builder.Write(new Command.Require(callee.Name, condition) { Site = site });
            }

            var result = Run(context, definition, site);
            context.Scopes.Leave(callee.Parameters);
            return result;
        }
    }
}
