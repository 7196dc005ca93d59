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
    public static Pass Of<TSide>(Inquiry inquiry, Predicate post, Rational cost, Facts facts)
        where TSide : Side, new() => new(inquiry, post, facts, new TSide() is Above, (command, after, known) =>
        {
            var (value, isExact) = Estimator.Run<TSide>(inquiry, command, after, cost, known);
            return (value.Map(Judge.Tidy), isExact);
        });
}
