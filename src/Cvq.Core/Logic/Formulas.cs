using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Witnesses;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>Reads the formulas of a routine, and shows that each is what it must be. A fault is a <see cref="FindingException"/>.</summary>
internal sealed class Formulas(Evaluator evaluator, Messages messages)
{
    /// <summary>A <c>Requires</c>, as conditions that all hold where it is defined and true.</summary>
    public static ValueList<Scalar> Requirement(Formula formula, Evaluator evaluator)
    {
        var reading = Read(formula, FormulaReader.ReadCondition, evaluator, Facts.None);
        return [.. reading.Conditions.OfType<SideCondition.Holds>().Select(side => side.Condition), reading.Value];
    }

    /// <summary>A predicate, shown to be defined and self-adjoint. Its sign is left to the caller.</summary>
    public Predicate SelfAdjoint(Formula formula, string role, Facts facts)
    {
        var predicate = Defined(formula, FormulaReader.ReadPredicate, evaluator, facts);
        return (AsSelfAdjoint(predicate.Finite, facts), AsSelfAdjoint(predicate.Infinite, facts)) is ({ } finite, { } infinite)
            ? new(finite, infinite)
            : throw Fault(FindingKind.NotPositive, formula, messages.NotSelfAdjoint(role, predicate));
    }

    /// <summary>A predicate, shown to be defined, self-adjoint and positive.</summary>
    public Predicate Positive(Formula formula, string role, Facts facts)
    {
        var predicate = SelfAdjoint(formula, role, facts);
        return Domination.Prove(predicate, Predicate.Zero, facts) is not null
            ? predicate
            : throw (Negative(predicate, formula, role, facts)
                ?? Fault(FindingKind.Unproved, formula, messages.SignUnknown(role, predicate)));
    }

    /// <summary>The fault of a predicate that is shown to be negative somewhere.</summary>
    public static FindingException? Negative(Predicate predicate, Formula formula, string role, Facts facts) =>
        Refutation.Find(predicate, Predicate.Zero, facts) is { } counterexample
            ? Fault(FindingKind.NotPositive, formula, Messages.Negative(role, counterexample))
            : null;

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
                throw new FindingException(
                    new(FindingKind.NotPositive, new Place(formula.Site) { Text = side.Range }, Messages.Undefined(side)));
            }
        }

        return reading.Value;
    }

    // The same operator wherever the facts hold, written so that it is self-adjoint everywhere; null if it is not shown to be.
    private static Operator? AsSelfAdjoint(Operator a, Facts facts) => a - a.Adjoint() is var skew && skew.Vanishes ? a
        : skew.VanishesUnder(facts) ? a - new Operator(skew.Symbol / 2)
        : null;

    private static FindingException Fault(FindingKind kind, Formula formula, string message) =>
        new(new(kind, new Place(formula.Site), message));

    private static Reading<T> Read<T>(Formula formula, Func<string, Scope, Facts, Reading<T>> read, Evaluator evaluator, Facts facts)
    {
        try
        {
            return read(formula.Text, evaluator.ScopeOf(formula.Scope), facts);
        }
        catch (FormulaException fault)
        {
            throw new FindingException(
                new(FindingKind.MalformedPredicate, new Place(formula.Site) { Text = fault.Range }, fault.Message, fault.Suggestion));
        }
        catch (LimitException limit)
        {
            throw Fault(FindingKind.LimitReached, formula, limit.Message);
        }
    }
}
