using System.Globalization;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Elaboration;

/// <summary>The functions that name a state: <c>proj</c>, <c>outer</c> and <c>mean</c>.</summary>
internal static class StateTerms
{
    public static Operator Projector(Node target, Node node, Context context)
    {
        var register = NameLookup.Register(target, context);
        return (IsState(node) ? Named(node, register, context) : Labelled(node, register, context)) is not { } state
            ? Operator.Zero
            : state.Projector(register) ?? throw new FormulaException(
                node.Range, $"{context.Quote(node.Range)} is a mixed state, and has no projector. Use it in 'mean(operator, state)'.");
    }

    public static Operator Outer(Node target, Node row, Node column, Context context)
    {
        var register = NameLookup.Register(target, context);
        return (Labelled(row, register, context), Labelled(column, register, context)) is (Basis ket, Basis bra)
            ? Operator.Outer(register, ket.Label, bra.Label)
            : Operator.Zero;
    }

    public static Operator Mean(Node observable, Node node, Context context)
    {
        int mark = context.Provisos.Mark;
        bool hasMode = context.Scope.Registers.Any(register => register.Kind == RegisterKind.Mode);
        var value = ValueTerms.Finite(observable, context with { IsClassical = false, LendsMode = !hasMode });
        context.Provisos.Seal(mark);
        if (value.Registers is [var one, var other, ..])
        {
            throw new FormulaException(
                observable.Range, $"A mean is over one register, but this acts on '{one}' and '{other}'. Take a mean for each.");
        }

        if (!IsState(node))
        {
            throw node is Node.Call unknown && !Vocabulary.IsFunction(unknown.Function.Text)
                ? NameLookup.Unknown(unknown.Function, "state", Vocabulary.States.Select(usage => usage.Name), $" {Choices}")
                : new(node.Range, $"A state is needed here. {Choices}");
        }

        var register = value.Registers.FirstOrDefault() ?? Register.Mode("#any");
        return Named(node, register, context) is { } state
            ? new(Piecewise.WhereDefined(() => state.Mean(value.Symbol, register, context.Facts)))
            : Operator.Zero;
    }

    private static string Choices => $"The states are {string.Join(", ", Vocabulary.States)}.";

    private static bool IsState(Node node) => node is Node.Call call && Vocabulary.IsState(call.Function.Text);

    private static State? Labelled(Node label, Register register, Context context) =>
        Admitted(new Basis(ValueTerms.Number(label, context, "A label")), [label], register, context);

    private static State? Named(Node node, Register register, Context context)
    {
        var call = (Node.Call)node;
        CallTerms.CheckUsage(call, context);
        var state = State.Of(
            StateKinds.Named(call.Function.Text)!.Value,
            [.. call.Arguments.Select(argument => ValueTerms.Number(argument, context, "A state's argument"))])!;
        return state.Suits(register) ? Admitted(state, call.Arguments, register, context) : throw new FormulaException(
            call.Function.Range,
            $"'{call.Function.Text}' is a state of a Mode, but '{register}' is a {register.Kind}. Write 'Basis(label)'.");
    }

    /// <summary>The state, with its domain recorded; null if the arguments are never in it.</summary>
    private static State? Admitted(State state, ValueList<Node> arguments, Register register, Context context)
    {
        bool isPossible = true;
        foreach (var restriction in state.Domain(register))
        {
            var range = arguments[restriction.Argument].Range;
            string Clause(string argument) => string.Format(CultureInfo.InvariantCulture, restriction.Requirement, argument);
            string fault = state is Basis
                ? $"{context.Quote(range)} is not a label of '{register}', whose labels are {Labels(register)}."
                : $"This state needs {Clause(restriction.Name)}, which {context.Quote(range)} does not meet.";
            context.Provisos.Forbid(range, new(Condition.Not(restriction.Condition)), Clause(context.Source(range)), fault);
            isPossible &= !restriction.Condition.IsZero;
        }

        return isPossible ? state : null;
    }

    private static string Labels(Register register) => register.Labels switch
    {
        { High: { } highest } => $"the integers from 0 to {highest}",
        { Low: not null } => "the integers from 0 up",
        _ => "the integers",
    };
}
