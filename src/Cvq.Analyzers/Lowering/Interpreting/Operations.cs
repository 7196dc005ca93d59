using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>
/// Writes the steps that act on registers. One is lowered by its name and its signature, so a new gate needs nothing here.
/// </summary>
internal static class Operations
{
    public static Value Perform(LoweringContext context, IInvocationOperation call, Value[] arguments) =>
        Expressions.Resolve(context, arguments, call, values =>
        {
            int site = context.SiteOf(call);
            string name = call.TargetMethod.Name;
            Command? command = (name, values) switch
            {
                ("Skip", []) => new Command.Skip { Site = site },
                ("Abort", []) => new Command.Abort { Site = site },
                ("Reset", [Quantum target]) => Zero(target.Register, site),
                ("Prepare", [Quantum target, State state]) =>
                    new Command.Init(target.Register, state.Kind, ArgumentsOf([.. state.Arguments])) { Site = site },
                _ => null,
            };
            if (command is not null)
            {
                context.Builder.Step(command);
                return Nothing;
            }

            var operation = Opcodes.Named(name) is { } code && values.All(value => value is Quantum or Classical or Event)
                ? new Operation(code, Registers(values), ArgumentsOf(values))
                : throw Constructs.Refuse(call);
            var outcome = Apply(
                context, operation, call.Type!, call.TargetMethod.ReturnsVoid ? "" : Assignments.NameFor(call, "outcome"), site);
            return operation.GivesBit && outcome is Classical bit ? bit with { IsFromQubits = true } : outcome;
        });

    public static Value PerformDeclared(LoweringContext context, Primitive primitive, int site)
    {
        var method = primitive.Method;
        var values = method.Parameters.Select(parameter => Signature.Fit(parameter, context.Scopes[parameter].Value!)).ToArray();
        var declaration = new Declaration(Formulas.InAttribute(context, primitive.Attribute), primitive.Outcome);
        var operation = new Operation(method.Name, Registers(values), ArgumentsOf(values), declaration);
        string name = context.Stack.Innermost is { } call ? Assignments.NameFor(call, "outcome") : "outcome";
        return Apply(context, operation, method.ReturnType, name, site);
    }

    /// <summary>A value of a return type, made from its classical components in order.</summary>
    public static Value Assemble(ITypeSymbol type, Func<string, ValueKind, Classical> component, string name = "") => type switch
    {
        { SpecialType: SpecialType.System_Void } => Nothing,
        INamedTypeSymbol { IsTupleType: true } tuple =>
            new Value.Tuple(tuple.TupleElements.Select(part => Assemble(part.Type, component, name + part.Name)).ToValueList()),
        _ => component(name, type.AsValueKind() ?? throw RefusalException.Unsupported(
            null,
            $"'{type.ToDisplayString()}' as its return type",
            "Return double, int, bool or a tuple of them; a helper may return more")),
    };

    public static Quantum Ancilla(LoweringContext context, IObjectCreationOperation creation, RegisterKind kind)
    {
        int dimension = creation.Arguments is [{ Value: var size }]
            ? Conversions.Known(context.EvaluateClassical(size), "the dimension of a qudit", size, 1, int.MaxValue)
            : Signature.FixedDimension(kind);
        var register = context.Builder.Register(Assignments.NameFor(creation, "ancilla"), kind, dimension);
        context.Builder.Step(Zero(register, context.SiteOf(creation)));
        return new Quantum(register);
    }

    public static ValueList<Register> Registers(Value?[] values)
    {
        var registers = new List<Register>();
        foreach (var value in values)
        {
            switch (value)
            {
                case Quantum single:
                    registers.Add(single.Register);
                    break;
                case Value.Array array:
                    registers.AddRange(Registers(array.Items));
                    break;
                case Event tested:
                    registers.AddRange(tested.Expression.Observed().Distinct());
                    break;
            }
        }

        return registers.ToValueList();
    }

    private static Value Apply(LoweringContext context, Operation operation, ITypeSymbol returned, string name, int site)
    {
        if (returned.SpecialType == SpecialType.System_Void)
        {
            context.Builder.Step(Command.Apply(operation) with { Site = site });
            return Nothing;
        }

        var outcomes = new List<Expression.Variable>();
        var value = Assemble(returned, (component, kind) =>
        {
            outcomes.Add(context.Builder.Variable(name + component, kind));
            return Of(outcomes[outcomes.Count - 1]);
        });
        context.Builder.Step(new Command.Bind(operation, outcomes.ToValueList()) { Site = site });
        return value;
    }

    private static Command.Init Zero(Register register, int site) =>
        new(register, StateKind.Basis, [False.Expression]) { Site = site };

    private static ValueList<Expression> ArgumentsOf(Value[] values)
    {
        var expressions = new List<Expression>(values.Length);
        foreach (var value in values)
        {
            if (((value as Classical)?.Expression ?? (value as Event)?.Expression) is { } expression)
            {
                expressions.Add(expression);
            }
        }

        return expressions.ToValueList();
    }
}
