using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Elaboration;

/// <summary>That the argument of a function is in its domain.</summary>
/// <param name="Reached">The condition under which C# evaluates the function at all.</param>
/// <param name="Role">What the value is, for the user: "The divisor".</param>
/// <param name="Value">The argument.</param>
/// <param name="Condition">1 where it is in the domain.</param>
/// <param name="Requirement">The condition for the user, with {0} where the value goes.</param>
public sealed record Demand(Scalar Reached, string Role, Scalar Value, Scalar Condition, string Requirement);

/// <summary>Gives expressions their exact values.</summary>
/// <param name="valueOf">The value of each variable.</param>
/// <param name="demand">Is told what must hold before each partial function is applied. Null once all that has been shown.</param>
public sealed class Evaluator(Func<Expression.Variable, Scalar> valueOf, Action<Demand>? demand = null)
{
    public Scalar Evaluate(Expression expression) => Evaluate(expression, Scalar.One);

    public ValueList<Scalar> Evaluate(ValueList<Expression> expressions) =>
        expressions.Select(expression => Evaluate(expression)).ToValueList();

    /// <summary>What the names of a formula mean.</summary>
    public Scope ScopeOf(ValueList<Binding> bindings) => bindings.Aggregate(Scope.Empty, (scope, binding) => binding switch
    {
        Binding.OfRegister one => scope.With(one.Name, one.Register),
        Binding.OfArray array => scope.With(array.Name, array.Registers),
        Binding.OfValue value => scope.With(value.Name, Evaluate(value.Value)),
        _ => throw new ArgumentOutOfRangeException(nameof(bindings)),
    });

    private Scalar Evaluate(Expression expression, Scalar reached) => expression switch
    {
        Expression.Number number => number.Value,
        Expression.Variable variable => valueOf(variable),
        Expression.Observable { Quantity: Quantity.Position } observable => Coordinate.Position(observable.Register),
        Expression.Observable { Quantity: Quantity.Momentum } observable => Coordinate.Momentum(observable.Register),
        Expression.Observable observable => Coordinate.Label(observable.Register),
        Expression.Call { Function: Function.And, Arguments: [var x, var y] } => Branch(x, y, new Expression.Number(0), reached),
        Expression.Call { Function: Function.Or, Arguments: [var x, var y] } => Branch(x, new Expression.Number(1), y, reached),
        Expression.Call { Function: Function.Conditional, Arguments: [var x, var y, var z] } => Branch(x, y, z, reached),
        Expression.Call call => Apply(call.Function, [.. call.Arguments.Select(argument => Evaluate(argument, reached))], reached),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private Scalar Branch(Expression condition, Expression whenTrue, Expression whenFalse, Scalar reached)
    {
        var holds = Condition.Positive(Evaluate(condition, reached));
        Scalar Arm(Scalar guard, Expression arm) => Piecewise.Guard(guard, () => Evaluate(arm, demand is null ? reached : reached * guard));
        return Piecewise.Coalesce(Arm(holds, whenTrue) + Arm(Condition.Not(holds), whenFalse));
    }

    private Scalar Apply(Function function, Scalar[] arguments, Scalar reached)
    {
        Effort.Spend();
        if (demand is not null && DomainOf(function, arguments) is var (role, value, condition, requirement))
        {
            demand(new Demand(reached, role, value, condition, requirement));
        }

        return (function, arguments) switch
        {
            (Function.Pi, []) => Scalar.Pi,
            (Function.Negate, [var x]) => -x,
            (Function.Add, [var x, var y]) => x + y,
            (Function.Subtract, [var x, var y]) => x - y,
            (Function.Multiply, [var x, var y]) => x * y,
            (Function.Divide, [var x, var y]) => x / y,
            (Function.Truncate, [var x]) => Functions.Truncate(x),
            (Function.Remainder, [var x, var y]) => x - (y * Functions.Truncate(x / y)),
            (Function.Sqrt, [var x]) => Root.Of(x),
            (Function.Exp, [var x]) => Exponential.Of(x),
            (Function.Log, [var x]) => Log.Of(x),
            (Function.Sin, [var x]) => Functions.Sin(x),
            (Function.Cos, [var x]) => Functions.Cos(x),
            (Function.Tan, [var x]) => Functions.Tan(x),
            (Function.Sinh, [var x]) => Functions.Sinh(x),
            (Function.Cosh, [var x]) => Functions.Cosh(x),
            (Function.Tanh, [var x]) => Functions.Tanh(x),
            (Function.Abs, [var x]) => Functions.Abs(x),
            (Function.Min, [var x, var y]) => Functions.Min(x, y),
            (Function.Max, [var x, var y]) => Functions.Max(x, y),
            (Function.Pow, [var x, var y]) => Functions.Pow(x, y),
            (Function.Floor, [var x]) => Floor.Of(x),
            (Function.Round, [var x]) => Functions.Round(x),
            (Function.IEEERemainder, [var x, var y]) => x - (y * Functions.Round(x / y)),
            (Function.Less, [var x, var y]) => Condition.Positive(y - x),
            (Function.LessOrEqual, [var x, var y]) => Condition.NonNegative(y - x),
            (Function.Greater, [var x, var y]) => Condition.Positive(x - y),
            (Function.GreaterOrEqual, [var x, var y]) => Condition.NonNegative(x - y),
            (Function.Equal, [var x, var y]) => Condition.Zero(x - y),
            (Function.NotEqual, [var x, var y]) => Condition.NonZero(x - y),
            (Function.Not, [var x]) => Condition.Zero(x),
            _ => throw new UnsupportedException($"{function} does not take {arguments.Length} arguments"),
        };
    }

    private static (string Role, Scalar Value, Scalar Condition, string Requirement)? DomainOf(Function function, Scalar[] arguments) =>
        (function, arguments) switch
        {
            (Function.Divide or Function.Remainder or Function.IEEERemainder, [_, var y]) =>
                ("The divisor", y, Condition.NonZero(y), "{0} != 0"),
            (Function.Sqrt, [var x]) => ("The argument of Sqrt", x, Condition.NonNegative(x), "{0} >= 0"),
            (Function.Log, [var x]) => ("The argument of Log", x, Condition.Positive(x), "{0} > 0"),
            (Function.Tan, [var x]) => ("The argument of Tan", x, Condition.NonZero(Functions.Cos(x)), "cos({0}) != 0"),
            (Function.Pow, [var x, var y]) => ("The base of Pow", x, Functions.PowIsDefined(x, y), y.IsInteger ? "{0} != 0" : "{0} > 0"),
            _ => null,
        };
}
