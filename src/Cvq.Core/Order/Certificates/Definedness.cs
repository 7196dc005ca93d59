using Cvq.Core.Operators;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Certificates;

/// <summary>
/// Scalars are equal wherever both have a value. A certificate that divided by what may be 0 would therefore say nothing
/// there, so whatever a search brings in must be shown to have a value everywhere.
/// </summary>
internal static class Definedness
{
    /// <summary>Whether x has a value wherever the facts hold.</summary>
    public static bool Holds(Scalar x, Facts facts) => FollowsOrHolds(x, Scalar.One, facts);

    /// <summary>Whether x has a value wherever the facts hold and another scalar has one.</summary>
    public static bool FollowsOrHolds(Scalar x, Scalar defined, Facts facts) => Beyond(x, defined).All(need =>
    {
        var known = need.Guard.IsOne ? facts : facts.And(need.Guard);
        return need.Atom switch
        {
            Root root when !need.IsDivisor => known.ProvesNonNegative(root.Radicand),
            Log log when !need.IsDivisor => known.ProvesPositive(log.Arguments[0]),
            Reciprocal reciprocal when !need.IsDivisor => known.ProvesNonZero(reciprocal.Divisor),
            _ => known.ProvesNonZero(need.Atom),
        };
    });

    /// <summary>Whether x has a value wherever another scalar has, because it asks nothing more.</summary>
    public static bool FollowsFrom(Scalar x, Scalar defined) => !Beyond(x, defined).Any();

    private static IEnumerable<(Scalar Guard, Atom Atom, bool IsDivisor)> Beyond(Scalar x, Scalar defined) =>
        Needs(x, Scalar.One).ToList() is { Count: > 0 } needs ? needs.Except(Needs(defined, Scalar.One)) : [];

    private static IEnumerable<(Scalar Guard, Atom Atom, bool IsDivisor)> Needs(Scalar x, Scalar outerGuard)
    {
        foreach (var (_, monomial) in x.Terms)
        {
            var guard = monomial.HasIndicator ? monomial.WithoutExponential().Without(atom => atom is not Indicator) : outerGuard;
            foreach (var (atom, power) in monomial.Factors)
            {
                // A step's negative power is a move down, not a division.
                if (power < 0 && atom is not Coordinate { Role: Role.Step })
                {
                    yield return (guard, atom, true);
                }

                if (atom is Root or Log or Reciprocal && atom.Arguments[0].AsRational is not { Sign: > 0 })
                {
                    yield return (guard, atom, false);
                }
            }

            // An indicator cannot vouch for its own form.
            var inner = monomial.Factors.SelectMany(factor => factor.Atom.Arguments.SelectMany(argument => Needs(argument, factor.Atom is Indicator own
                ? monomial.WithoutExponential().Without(atom => atom is not Indicator || atom.Depth >= own.Depth)
                : guard)));
            foreach (var need in monomial.Depth == 0 ? [] : inner.Concat(Needs(monomial.Exponent, guard)))
            {
                yield return need;
            }
        }
    }
}
