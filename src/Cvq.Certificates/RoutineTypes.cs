using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;

namespace Cvq.Certificates;

/// <summary>Checks in a certificate's routine what C# and lowering ensure of any other, and the kernel takes for granted.</summary>
internal static class RoutineTypes
{
    /// <exception cref="FormatException">No method has such a routine.</exception>
    public static void Check(Routine routine)
    {
        var registers = routine.Parameters.SelectMany(parameter => parameter.AllRegisters()).ToList();
        Demand(
            registers.Distinct().Count() == registers.Count
                && routine.Parameters.DistinctBy(parameter => parameter.Name).Count() == routine.Parameters.Count,
            "two parameters that are one");
        Demand(
            routine.Parameters.All(parameter => parameter.AllRegisters().DistinctBy(each => (each.Kind, each.Dimension)).Count() <= 1),
            "an array of unlike registers");
        Demand(CoreForm.IsReduced(routine) && ReferenceEquals(CoreForm.Of(routine), routine), "a call, a jump or an assignment");
        CoreForm.CheckScopes(routine);
        foreach (var command in routine.Body.SelfAndDescendants())
        {
            Demand(Fits(command), $"a statement that no method could have, {command.Title()}");
        }
    }

    private static void Demand(bool holds, string fault)
    {
        if (!holds)
        {
            throw new FormatException($"its routine has {fault}");
        }
    }

    private static bool Fits(Command command) => command switch
    {
        Command.Init init => init.Arguments.All(IsClassical),
        Command.Channel { Gate: var gate } => Fits(gate) && !gate.Code.Has(Traits.Measurement),
        Command.Bind { Measurement: var measurement, Outcomes: var outcomes } =>
            Fits(measurement) && outcomes.Select(outcome => outcome.Kind).SequenceEqual(OutcomesOf(measurement)),
        Command.If branch => IsClassical(branch.Condition) && IsTruth(branch.Condition),
        Command.While loop => IsClassical(loop.Condition) && IsTruth(loop.Condition),
        Command.Let { Variable.Kind: var kind, Value: var value } =>
            IsClassical(value) && (kind == ValueKind.Real || (kind == ValueKind.Integer ? IsWhole(value) : IsTruth(value))),
        Command.Require require => require.Condition.Scope.OfType<Binding.OfValue>().All(binding => IsClassical(binding.Value)),
        _ => true,
    };

    private static bool Fits(Operation operation)
    {
        if (operation.Declaration is { Operators: var formulas })
        {
            return formulas.SelectMany(formula => formula.Scope).All(binding => binding is Binding.OfValue { Value: var value }
                ? IsClassical(value)
                : binding.AllRegisters().All(operation.Registers.Contains));
        }

        if (operation.Code.Has(Traits.TakesEvent))
        {
            return operation.Arguments is [var asked] && IsTruth(asked) && AsksOnlyModesForQuadratures(asked);
        }

        bool shifts = operation.Code is Opcode.Shift or Opcode.ControlledShift;
        return SignaturesOf(operation.Code).Contains(string.Concat(operation.Registers.Select(Letter)))
            && operation.Arguments.All(argument => IsClassical(argument) && (!shifts || IsWhole(argument)));
    }

    private static char Letter(Register register) => register.Kind switch
    {
        RegisterKind.Qubit => 'b',
        RegisterKind.Qudit => 'd',
        RegisterKind.Lattice => 'l',
        _ => 'm',
    };

    // The kinds of the registers in each overload, by their letters.
    private static string[] SignaturesOf(Opcode code) => code switch
    {
        Opcode.ShiftQ or Opcode.ShiftP or Opcode.Displace or Opcode.Rotate or Opcode.Fourier or Opcode.Squeeze or Opcode.Shear
            or Opcode.Cubic or Opcode.Kerr or Opcode.Loss or Opcode.Homodyne or Opcode.Heterodyne or Opcode.MeasureQ or Opcode.MeasureP
            or Opcode.MeasureQuadrature => ["m"],
        Opcode.Beamsplitter or Opcode.TwoModeSqueeze or Opcode.Sum or Opcode.CrossKerr => ["mm"],
        Opcode.ControlledShiftQ or Opcode.ControlledShiftP or Opcode.ControlledRotate => ["bm"],
        Opcode.X or Opcode.Y or Opcode.Z or Opcode.H or Opcode.S or Opcode.T or Opcode.Rx or Opcode.Ry or Opcode.Rz => ["b"],
        Opcode.CNot => ["bb"],
        Opcode.Toffoli => ["bbb"],
        Opcode.Shift => ["d", "l"],
        Opcode.ControlledShift or Opcode.Walk => ["bd", "bl"],
        Opcode.CZ => ["bb", "mm"],
        Opcode.Swap => ["bb", "dd", "ll", "mm"],
        Opcode.Measure => ["b", "d", "l", "m"],
        _ => [],
    };

    private static ValueKind[] OutcomesOf(Operation measurement) => measurement switch
    {
        { Declaration.Outcome: not null } => [ValueKind.Real],
        { Code: Opcode.Declared or Opcode.Measure } => [ValueKind.Integer],
        { Code: Opcode.Test } => [ValueKind.Boolean],
        { Code: Opcode.Heterodyne } => [ValueKind.Real, ValueKind.Real],
        _ => [ValueKind.Real],
    };

    private static bool IsClassical(Expression expression) => !expression.Observed().Any();

    private static bool AsksOnlyModesForQuadratures(Expression expression) => expression switch
    {
        Expression.Observable observable => observable.Quantity == Quantity.Label || observable.Register.Kind == RegisterKind.Mode,
        Expression.Call call => call.Arguments.All(AsksOnlyModesForQuadratures),
        _ => true,
    };

    private static bool IsWhole(Expression expression) => expression switch
    {
        Expression.Number number => number.Value.IsInteger,
        Expression.Variable variable => variable.Kind != ValueKind.Real,
        Expression.Call { Function: Function.Truncate or Function.Floor or Function.Round } => true,
        Expression.Call { Function: Function.Conditional, Arguments: var arguments } => arguments.Skip(1).All(IsWhole),
        Expression.Call
        {
            Function: Function.Negate or Function.Add or Function.Subtract or Function.Multiply or Function.Remainder or Function.Abs
                or Function.Min or Function.Max or Function.IEEERemainder,
        } call => call.Arguments.All(IsWhole),
        _ => IsTruth(expression),
    };

    private static bool IsTruth(Expression expression) => expression switch
    {
        Expression.Number number => number.Value.IsZero || number.Value == 1,
        Expression.Variable variable => variable.Kind == ValueKind.Boolean,
        Expression.Call { Function: Function.Not or Function.And or Function.Or or Function.Conditional } call =>
            call.Arguments.All(IsTruth),
        Expression.Call call => call.Function is >= Function.Less and <= Function.NotEqual,
        _ => false,
    };
}
