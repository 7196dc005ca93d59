using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Search.Sampling;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Elaboration;

/// <summary>Partial functions behind guards, at the points where guards turn: the exact value at a point is the reference.</summary>
public class EvaluatorTests
{
    private static readonly Expression.Variable X = new("x", ValueKind.Real), K = new("k", ValueKind.Integer);
    private static readonly Symbol XSymbol = new("x"), KSymbol = new("k", isInteger: true);
    private static readonly Expression Zero = new Expression.Number(0);

    private static readonly (Rational X, int K)[] Points =
        [.. from halves in Enumerable.Range(-2, 7) from k in Enumerable.Range(-1, 4) select (new Rational(halves, 2), k)];

    [Fact]
    public void A_guarded_expression_has_its_value_at_every_point_and_no_false_sign_is_proved()
    {
        int compared = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var expression = Grow(new Random(seed), depth: 3);
            compared += Effort.Attempt(Share.Fixed(100_000), () => Agrees(expression, seed)).Value ? 1 : 0;
        }

        Assert.InRange(compared, 200, 300);
    }

    private static bool Agrees(Expression expression, int seed)
    {
        var general = new Evaluator(variable => variable == X ? XSymbol : KSymbol).Evaluate(expression);
        var pieces = Scalar.Sum(Piecewise.Cases(general).Select(piece => piece.Condition * piece.Value));
        Scalar[] forms = [general, pieces, Piecewise.Coalesce(general), Fraction.Tidy(general), general.Conjugate()];
        var (isZero, isNonNegative) =
            (general.Vanishes, Effort.Attempt(Share.Fixed(20_000), () => Facts.None.ProvesNonNegative(general)).Value);
        foreach (var (x, k) in Points)
        {
            double value = Approximation.Of(new Evaluator(variable => variable == X ? x : k).Evaluate(expression)).Real;
            string where = $"Seed {seed} is {value} at x = {x}, k = {k}";
            foreach (var form in forms)
            {
                var (oneWay, other) =
                    (form.Substitute(XSymbol, x).Substitute(KSymbol, k), form.Substitute(KSymbol, k).Substitute(XSymbol, x));
                Assert.True(
                    (Approximation.Of(oneWay) - value).Magnitude + (Approximation.Of(other) - value).Magnitude < 1e-6,
                    $"{where}, unlike {form}");
            }

            Assert.False((isZero && Math.Abs(value) > 1e-9) || (isNonNegative && value < -1e-9), $"{where}, against what was proved");
        }

        return true;
    }

    private static Expression.Call Call(Function function, params ValueList<Expression> arguments) => new(function, arguments);

    private static Expression Grow(Random random, int depth)
    {
        if (depth == 0)
        {
            return random.Next(5) switch { < 2 => X, < 4 => K, _ => new Expression.Number(random.Next(-1, 3)) };
        }

        var (a, b, c) = (Grow(random, depth - 1), Grow(random, random.Next(depth)), Grow(random, random.Next(2) * (depth - 1)));
        Expression Guarded(Function relation, Expression value) => Call(Function.Conditional, Call(relation, a, Zero), value, c);
        return random.Next(13) switch
        {
            0 => Call(Function.Add, a, b),
            1 => Call(Function.Subtract, a, b),
            2 or 3 => Call(Function.Multiply, a, b),
            4 or 5 => Guarded(Function.NotEqual, Call(Function.Divide, b, a)),
            6 => Guarded(Function.GreaterOrEqual, Call(Function.Sqrt, a)),
            7 => Guarded(Function.Greater, Call(Function.Log, a)),
            8 => Guarded(Function.NotEqual, Call(Function.Remainder, b, a)),
            9 => Guarded(Function.Equal, b),
            10 => Call(
                Function.Not, Call(Function.And, Call(Function.NotEqual, a, Zero), Call(Function.Less, Call(Function.Divide, b, a), c))),
            11 => Call(Function.Abs, a),
            _ => Call(Function.Round, a),
        };
    }
}
