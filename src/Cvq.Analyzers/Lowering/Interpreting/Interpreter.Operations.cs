using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

// An operation is lowered by its name and its signature, so a new gate needs nothing here.
internal sealed partial class Interpreter
{
    private Value Perform(IInvocationOperation call, Value[] arguments) => Resolve(arguments, call, values =>
    {
        int site = SiteOf(call);
        string name = call.TargetMethod.Name;
        Command? command = (name, values) switch
        {
            ("Skip", []) => new Command.Skip { Site = site },
            ("Abort", []) => new Command.Abort { Site = site },
            ("Reset", [Quantum target]) => Zero(target.Register, site),
            ("Prepare", [Quantum target, State state]) =>
                new Command.Init(target.Register, state.Kind, Expressions([.. state.Arguments])) { Site = site },
            _ => null,
        };
        if (command is not null)
        {
            builder.Step(command);
            return Nothing;
        }

        var operation = Opcodes.Named(name) is { } code && values.All(value => value is Quantum or Classical or Event)
            ? new Operation(code, Registers(values), Expressions(values))
            : throw Constructs.Refuse(call);
        var outcome = Apply(operation, call.Type!, call.TargetMethod.ReturnsVoid ? "" : NameFor(call, "outcome"), site);
        return operation.GivesBit && outcome is Classical bit ? bit with { IsFromQubits = true } : outcome;
    });

    private Value PerformDeclared(Primitive primitive, int site)
    {
        var method = primitive.Method;
        var values = method.Parameters.Select(parameter => Signature.Fit(parameter, variables[parameter].Value!)).ToArray();
        var declaration = new Declaration(Formulas(primitive.Attribute), primitive.Outcome);
        var operation = new Operation(method.Name, Registers(values), Expressions(values), declaration);
        return Apply(operation, method.ReturnType, calls.Count > 0 ? NameFor(calls[calls.Count - 1].Call, "outcome") : "outcome", site);
    }

    private Value Apply(Operation operation, ITypeSymbol returned, string name, int site)
    {
        if (returned.SpecialType == SpecialType.System_Void)
        {
            builder.Step(Command.Apply(operation) with { Site = site });
            return Nothing;
        }

        var outcomes = new List<Expression.Variable>();
        var value = Assemble(returned, (component, kind) =>
        {
            outcomes.Add(builder.Variable(name + component, kind));
            return Of(outcomes[outcomes.Count - 1]);
        });
        builder.Step(new Command.Bind(operation, outcomes.ToValueList()) { Site = site });
        return value;
    }

    /// <summary>A value of a return type, made from its classical components in order.</summary>
    private static Value Assemble(ITypeSymbol type, Func<string, ValueKind, Classical> component, string name = "") => type switch
    {
        { SpecialType: SpecialType.System_Void } => Nothing,
        INamedTypeSymbol { IsTupleType: true } tuple =>
            new Value.Tuple(tuple.TupleElements.Select(part => Assemble(part.Type, component, name + part.Name)).ToValueList()),
        _ => component(name, type.AsValueKind() ?? throw RefusalException.Unsupported(
            null,
            $"'{type.ToDisplayString()}' as its return type",
            "Return double, int, bool or a tuple of them; a helper may return more")),
    };

    private Quantum Ancilla(IObjectCreationOperation creation, RegisterKind kind)
    {
        int dimension = creation.Arguments is [{ Value: var size }]
            ? Known(EvaluateClassical(size), "the dimension of a qudit", size, 1, int.MaxValue)
            : Signature.FixedDimension(kind);
        var register = builder.Register(NameFor(creation, "ancilla"), kind, dimension);
        builder.Step(Zero(register, SiteOf(creation)));
        return new Quantum(register);
    }

    private static Command.Init Zero(Register register, int site) =>
        new(register, StateKind.Basis, [False.Expression]) { Site = site };

    private static ValueList<Expression> Expressions(Value[] values)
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

    private static ValueList<Register> Registers(Value?[] values)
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
}
