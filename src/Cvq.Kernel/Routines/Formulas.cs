using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Routines;

/// <summary>Reads the formulas of a routine, and shows that each is what it must be. A fault is a <see cref="FaultException"/>.</summary>
public static class Formulas
{
    /// <summary>What a routine requires of its parameters.</summary>
    public static Facts Requirements(Routine routine, Evaluator evaluator) => routine.Requires
        .SelectMany(formula => Requirement(formula, evaluator))
        .Aggregate(Facts.None, (facts, condition) => facts.And(condition));

    /// <summary>A <c>Requires</c>, as conditions that all hold where it is defined and true.</summary>
    public static ValueList<Scalar> Requirement(Formula formula, Evaluator evaluator)
    {
        var reading = Read(formula, FormulaReader.ReadCondition, evaluator, Facts.None);
        return [.. reading.Conditions.OfType<SideCondition.Holds>().Select(side => side.Condition), reading.Value];
    }

    /// <summary>A predicate, shown to be defined and self-adjoint. Its sign is left to the caller.</summary>
    public static Predicate SelfAdjoint(Formula formula, string role, Evaluator evaluator, Facts facts)
    {
        var predicate = Defined(formula, FormulaReader.ReadPredicate, evaluator, facts);
        return (AsSelfAdjoint(predicate.Finite, facts), AsSelfAdjoint(predicate.Infinite, facts)) is ({ } finite, { } infinite)
            ? new(finite, infinite)
            : throw new FaultException(new Fault.NotSelfAdjoint(formula, role, predicate));
    }

    /// <summary>A predicate, shown to be defined, self-adjoint and positive.</summary>
    public static Predicate Positive(Formula formula, string role, Evaluator evaluator, Facts facts)
    {
        var predicate = SelfAdjoint(formula, role, evaluator, facts);
        return Domination.Prove(predicate, Predicate.Zero, facts) is not null
            ? predicate
            : throw new FaultException(new Fault.NotPositive(formula, role, predicate, facts));
    }

    /// <summary>Any formula, with its side conditions shown to hold.</summary>
    public static T Defined<T>(Formula formula, Func<string, Scope, Facts, Reading<T>> read, Evaluator evaluator, Facts facts)
    {
        var reading = Read(formula, read, evaluator, facts);
        foreach (var side in reading.Conditions)
        {
            bool holds = side switch
            {
                SideCondition.Holds condition => facts.Proves(condition.Condition),
                SideCondition.Positive factor =>
                    AsSelfAdjoint(factor.Operator, facts) is { } value && Domination.ProvePositive(value, facts) is not null,
                _ => false,
            };
            if (!holds)
            {
                throw new FaultException(new Fault.UndefinedFormula(formula, side));
            }
        }

        return reading.Value;
    }

    // The same operator wherever the facts hold, written so that it is self-adjoint everywhere; null if it is not shown to be.
    private static Operator? AsSelfAdjoint(Operator a, Facts facts) => a - a.Adjoint() is var skew && skew.Vanishes ? a
        : skew.VanishesUnder(facts) ? a - new Operator(skew.Symbol / 2)
        : null;

    private static Reading<T> Read<T>(Formula formula, Func<string, Scope, Facts, Reading<T>> read, Evaluator evaluator, Facts facts)
    {
        try
        {
            return read(formula.Text, evaluator.ScopeOf(formula.Scope), facts);
        }
        catch (FormulaException error)
        {
            throw new FaultException(new Fault.MalformedFormula(formula, error));
        }
        catch (LimitException limit)
        {
            throw new FaultException(new Fault.FormulaTooLarge(formula, limit));
        }
    }
}
