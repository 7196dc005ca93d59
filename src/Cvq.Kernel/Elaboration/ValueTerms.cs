using System.Runtime.CompilerServices;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Elaboration;

/// <summary>The value of a node that stands for a number or an operator.</summary>
internal static class ValueTerms
{
    private const int HighestFactoredPower = 4096;

    public static ExtendedOperator Evaluate(Node node, Context context)
    {
        Effort.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            Node.Number number => new Operator(number.Value),
            Node.Name name => NameLookup.Value(name, context),
            Node.Element element => throw NameLookup.NotAValue(element, NameLookup.Register(element, context), context),
            Node.Length length => new Operator(NameLookup.Array(length.Array, context).Count),
            Node.Call call => CallTerms.Evaluate(call, context),
            Node.Group group => Evaluate(group.Inner, context),
            Node.Indicator indicator => ConditionTerms.Evaluate(indicator.Condition, context),
            Node.Sum sum => Sum(sum.Terms.Select(term => Evaluate(term, context)), context),
            Node.Negation negation => Negate(negation, context),
            Node.Product product => Multiply(product, context),
            Node.Reciprocal reciprocal => Invert(Finite(Evaluate(reciprocal.Divisor, context), context), reciprocal.Divisor.Range, context),
            Node.Power power => Raise(power, context),
            _ => throw FormulaException.Respell(
                node.Range, "A condition has a value only in square brackets.", $"[{node.Range.In(context.Text)}]"),
        };
    }

    public static Operator Finite(Node node, Context context) => Finite(Evaluate(node, context), context).Finite;

    /// <summary>A real scalar.</summary>
    public static Scalar Number(Node node, Context context, string role) =>
        Finite(node, context) is { IsScalar: true, Symbol.IsReal: true } value
            ? value.Symbol
            : throw new FormulaException(node.Range, $"{role} must be a real number, and {context.Quote(node.Range)} is not one.");

    /// <summary>An integer that is known here and now.</summary>
    public static Rational Integer(Node node, Context context, string role) =>
        Number(node, context, role).AsRational is { IsInteger: true } whole
            ? whole
            : throw new FormulaException(node.Range, $"{role} must be a constant integer, and {context.Quote(node.Range)} is not one.");

    /// <summary>Adds up summands that are evaluated as they are enumerated.</summary>
    public static ExtendedOperator Sum(IEnumerable<ExtendedOperator> summands, Context context)
    {
        int mark = context.Provisos.Mark;
        var all = summands.ToList();
        context.Provisos.Combine(mark, all.SelectMany(Operators));
        return new(SizeLimits.Sum([.. all.Select(summand => summand.Finite)]), [.. all.SelectMany(summand => summand.Infinities)]);
    }

    private static IEnumerable<Operator> Operators(ExtendedOperator x) => x.Infinities.Select(infinity => infinity.Weight).Append(x.Finite);

    private static ExtendedOperator Finite(ExtendedOperator x, Context context) => x.Infinities.IsEmpty ? x : throw new FormulaException(
        x.Infinities[0].Range,
        $"{context.Quote(x.Infinities[0].Range)} is infinite, and a finite value is needed here. "
        + "Only a predicate may hold inf, and only in sums and products, as in '1 + inf*[k(w) < 0]'.");

    private static ExtendedOperator Negate(Node.Negation negation, Context context) =>
        ((ExtendedOperator)new Operator(-1)).Times(Evaluate(negation.Operand, context), negation.Range);

    private static bool IsGuard(Node factor) =>
        factor is Node.Indicator or Node.Call { Function.Text: "proj" } || (factor is Node.Group group && IsGuard(group.Inner))
        || (factor is Node.Negation negation && negation.Operand is Node.Indicator or Node.Call { Function.Text: "proj" });

    private static ExtendedOperator Multiply(Node.Product product, Context context)
    {
        // Guards are read first, so that each protects all the other factors and the guards that follow it.
        var factors = new ExtendedOperator[product.Factors.Count];
        var guards = new List<(int Mark, Operator Projector)>();
        int mark = context.Provisos.Mark;
        foreach (int j in Enumerable.Range(0, factors.Length).OrderBy(j => !IsGuard(product.Factors[j])))
        {
            factors[j] = Evaluate(product.Factors[j], context);
            if (IsGuard(product.Factors[j]))
            {
                guards.Add((context.Provisos.Mark, IsNegated(product.Factors[j]) ? -factors[j].Finite : factors[j].Finite));
            }
        }

        context.Provisos.Combine(mark, factors.SelectMany(Operators));
        guards.ForEach(guard => context.Provisos.Guard(guard.Mark, guard.Projector));
        var value = factors.Aggregate((left, right) => left.Times(right, product.Range));
        return factors.All(factor => factor.Finite.IsScalar)
            ? value with { Factors = [.. factors.SelectMany((factor, j) => factor.FactorsAt(product.Factors[j].Range))] }
            : value;
    }

    private static bool IsNegated(Node guard) => guard is Node.Negation || (guard is Node.Group group && IsNegated(group.Inner));

    private static ExtendedOperator Invert(ExtendedOperator x, TextRange range, Context context)
    {
        if (!x.Finite.IsScalar)
        {
            return FunctionalCalculus.Inverse(new(range, x.Finite), context);
        }

        // A factor with a negative power is a divisor already, and has been required not to be 0.
        var factors = x.FactorsAt(range);
        var inverse = factors.Aggregate(Operator.Identity, (product, factor) => SizeLimits.Product(product, new((factor.Power < 0
            ? factor.Base
            : FunctionalCalculus.Inverse(new(factor.Range, new(factor.Base)), context).Symbol).Pow(Math.Abs(factor.Power)))));
        return new ExtendedOperator(inverse, []) { Factors = [.. factors.Select(factor => factor with { Power = -factor.Power })] };
    }

    private static ExtendedOperator Raise(Node.Power power, Context context)
    {
        if (power.Base is Node.Name { Text: "e" } && context.Scope.Find("e") is null)
        {
            var inner = power.Exponent is Node.Group group ? group.Inner : power.Exponent;
            throw FormulaException.Respell(power.Range, "The exponential is a function.", $"exp({inner.Range.In(context.Text)})");
        }

        var @base = Evaluate(power.Base, context);
        var exponent = Finite(power.Exponent, context);
        if (exponent.Symbol.AsRational is { } known)
        {
            SizeLimits.CheckPower(@base.Finite, known);
        }

        if (exponent.Symbol.AsInt32 is not ({ } whole and > int.MinValue))
        {
            return FunctionalCalculus.Power(
                new(power.Base.Range, Finite(@base, context).Finite), new(power.Exponent.Range, exponent), context);
        }

        @base = whole < 0 ? Invert(Finite(@base, context), power.Base.Range, context) : @base;
        int count = Math.Abs(whole);
        var value = Repeat(@base, count, power.Range);
        var factors = @base.FactorsAt(power.Base.Range);
        return @base.Finite.IsScalar && count > 0 && factors.All(factor => Math.Abs((long)factor.Power) * count <= HighestFactoredPower)
            ? value with { Factors = [.. factors.Select(factor => factor with { Power = factor.Power * count })] }
            : value;
    }

    private static ExtendedOperator Repeat(ExtendedOperator x, int count, TextRange range)
    {
        if (count < 2)
        {
            return count == 0 ? Operator.Identity : x;
        }

        // On the spectrum a power is pointwise, which is far cheaper than star products of high degree.
        if (count > 3 && x.Infinities.IsEmpty && !x.Finite.IsScalar && Spectrum.Diagonalise([x.Finite], Facts.None) is not null)
        {
            return Spectrum.Apply(x.Finite, value => value.Pow(count));
        }

        var half = Repeat(x, count / 2, range);
        return count % 2 == 0 ? half.Times(half, range) : half.Times(half, range).Times(x, range);
    }
}
