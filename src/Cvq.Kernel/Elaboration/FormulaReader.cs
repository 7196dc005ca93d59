using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Kernel.Elaboration;

/// <summary>
/// Gives a formula's text its meaning. Each method throws <see cref="FormulaException"/> for a fault in the text,
/// <see cref="LimitException"/> past a limit, and <see cref="UnsupportedException"/> for an operator with no closed form.
/// The facts, if given, are what may be assumed in showing that a <c>mean</c> converges.
/// </summary>
public static class FormulaReader
{
    /// <summary>A contract's predicate or an invariant. That its finite part is self-adjoint and positive is not checked.</summary>
    public static Reading<Predicate> ReadPredicate(string text, Scope scope, Facts? facts = null) =>
        Read(new(text, scope, facts ?? Facts.None), (context, formula) =>
        {
            var quantity = ValueTerms.Evaluate(formula, context);
            foreach (var (range, weight) in quantity.Infinities.Where(infinity => !(infinity.Weight.Symbol.AsRational?.Sign >= 0)))
            {
                context.Provisos.RequirePositive(range, $"what multiplies inf in {context.Quote(range)} is positive", weight);
            }

            return new Predicate(quantity.Finite, Operator.Sum(quantity.Infinities.Select(infinity => infinity.Weight)));
        });

    /// <summary>A <c>Requires</c>: 1 for the parameter values that meet it and 0 for the others.</summary>
    public static Reading<Scalar> ReadCondition(string text, Scope scope, Facts? facts = null) => Read(
        new(text, scope, facts ?? Facts.None) { IsClassical = true },
        (context, formula) => ConditionTerms.Evaluate(formula, context).Symbol);

    /// <summary>A declared gate.</summary>
    public static Reading<ValueList<GateFactor>> ReadGate(string text, Scope scope, Facts? facts = null) =>
        Read(new(text, scope, facts ?? Facts.None), (context, formula) => GateFactors.Of(formula, context));

    /// <summary>A Kraus operator.</summary>
    public static Reading<Operator> ReadOperator(string text, Scope scope, Facts? facts = null) =>
        Read(new(text, scope, facts ?? Facts.None), (context, formula) => ValueTerms.Finite(formula, context));

    private static Reading<T> Read<T>(Context context, Func<Context, Node, T> evaluate)
    {
        try
        {
            return new(evaluate(context, Parser.Parse(context.Text)), context.Provisos.Close());
        }
        catch (InsufficientExecutionStackException)
        {
            throw FormulaLimits.TooDeep();
        }
    }
}
