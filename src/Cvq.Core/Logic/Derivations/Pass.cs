using Cvq.Core.Logic.Estimates;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Derivations;

/// <summary>One of a judge's passes over a routine, kept so that it can be run again a statement at a time.</summary>
/// <param name="Inquiry">What its rules shared.</param>
/// <param name="Post">Where it started.</param>
/// <param name="Facts">What it assumed.</param>
/// <param name="IsFromAbove">Its side.</param>
/// <param name="Wp">Its rules, at its cost.</param>
internal sealed record Pass(
    Inquiry Inquiry, Predicate Post, Facts Facts, bool IsFromAbove, Func<Command, Predicate, Facts, (Predicate Value, bool IsExact)> Wp)
{
    /// <summary>Whether one predicate stands before every statement, because no operation raises it.</summary>
    public bool IsPreservation { get; private init; }

    /// <summary>The bound that a large circuit gave in place of wp.</summary>
    public Predicate? Rounded { get; init; }

    public static Pass Preserving(Inquiry inquiry, Predicate pre, Predicate post, Facts facts) =>
        new(inquiry, post, facts, IsFromAbove: true, (_, _, _) => (pre, IsExact: false)) { IsPreservation = true };

    public static Pass Of<TSide>(Inquiry inquiry, Predicate post, Rational cost, Facts facts)
        where TSide : Side, new() => new(inquiry, post, facts, new TSide() is Above, (command, after, known) =>
        {
            var (value, isExact) = Estimator.Run<TSide>(inquiry, command, after, cost, known);
            return (value.Map(Judge.Tidy), isExact);
        });
}
