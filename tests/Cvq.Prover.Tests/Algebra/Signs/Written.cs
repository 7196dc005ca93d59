using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Predicates;

namespace Cvq.Prover.Tests.Algebra.Signs;

/// <summary>Reads a formula as a scalar without checking any domain. The names j and k are integers, and n a natural number.</summary>
internal static class Written
{
    public static Scalar Value(string text) => Read(Parser.Parse(text));

    /// <summary>Facts from conditions separated by semicolons.</summary>
    public static Facts Given(string text) =>
        text.Split(';', StringSplitOptions.RemoveEmptyEntries).Aggregate(Facts.None, (facts, next) => facts.And(Value($"[{next}]")));

    private static Scalar Read(Node node) => node switch
    {
        Node.Number number => number.Value,
        Node.Name { Text: "pi" } => Scalar.Pi,
        Node.Name { Text: "i" } => Scalar.I,
        Node.Name { Text: var name } => new Symbol(name, name is "j" or "k" or "n", name == "n" ? Extent.Closed(0, null) : default),
        Node.Group group => Read(group.Inner),
        Node.Indicator indicator => Read(indicator.Condition),
        Node.Sum sum => Scalar.Sum(sum.Terms.Select(Read)),
        Node.Negation negation => -Read(negation.Operand),
        Node.Product product => Scalar.Product(product.Factors.Select(Read)),
        Node.Reciprocal reciprocal => 1 / Read(reciprocal.Divisor),
        Node.Power power => Functions.Pow(Read(power.Base), Read(power.Exponent)),
        Node.Call call => Apply(call.Function.Text, [.. call.Arguments.Select(Read)]),
        Node.Comparison chain =>
            Scalar.Product(chain.Relations.Select((relation, i) =>
                Compare(relation, Read(chain.Operands[i]) - Read(chain.Operands[i + 1])))),
        Node.And all => Scalar.Product(all.Conditions.Select(Read)),
        Node.Or any => any.Conditions.Select(Read).Aggregate(Condition.Or),
        _ => throw new ArgumentException($"{node} is no scalar."),
    };

    private static Scalar Compare(Relation relation, Scalar difference) => relation switch
    {
        Relation.Less => Condition.Positive(-difference),
        Relation.LessOrEqual => Condition.NonNegative(-difference),
        Relation.Greater => Condition.Positive(difference),
        Relation.GreaterOrEqual => Condition.NonNegative(difference),
        Relation.Equal => Condition.Zero(difference),
        _ => Condition.NonZero(difference),
    };

    private static Scalar Apply(string function, Scalar[] x) => function switch
    {
        "exp" => Exponential.Of(x[0]),
        "sqrt" => Root.Of(x[0]),
        "log" => Log.Of(x[0]),
        "erf" => Erf.Of(x[0]),
        "floor" => Floor.Of(x[0]),
        "sin" => Functions.Sin(x[0]),
        "cos" => Functions.Cos(x[0]),
        "tan" => Functions.Tan(x[0]),
        "sinh" => Functions.Sinh(x[0]),
        "cosh" => Functions.Cosh(x[0]),
        "tanh" => Functions.Tanh(x[0]),
        "abs" => Functions.Abs(x[0]),
        "mod" => Functions.Mod(x[0], x[1]),
        "gkp" => GkpMoment.Of(2, 0, x[0], x[1]),
        _ => throw new ArgumentException($"{function} is no function."),
    };
}
