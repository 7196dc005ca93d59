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
    public static bool FollowsOrHolds(Scalar x, Scalar defined, Facts facts) =>
        Beyond(x, defined).All(need => need.IsMet(facts.And(need.Guard)));

    /// <summary>Whether x has a value wherever another scalar has, because it asks nothing more.</summary>
    public static bool FollowsFrom(Scalar x, Scalar defined) => !Beyond(x, defined).Any();

    // The form of an indicator is shown defined under shallower indicators only, which rules out circles. It is known
    // to be defined only under all the others.
    private static IEnumerable<Need> Beyond(Scalar x, Scalar defined)
    {
        var needs = Needs(x, Scalar.One, (other, own) => other.Depth < own.Depth).ToList();
        return needs.Count == 0 ? needs : needs.Except(Needs(defined, Scalar.One, (other, own) => !other.Equals(own)));
    }

    private static IEnumerable<Need> Needs(Scalar x, Scalar outerGuard, Func<Atom, Atom, bool> protects)
    {
        foreach (var (_, monomial) in x.Terms)
        {
            Scalar GuardOf(Atom? own) => monomial.HasIndicator
                ? monomial.WithoutExponential().Without(other => other is not Indicator || (own is Indicator && !protects(other, own)))
                : outerGuard;
            foreach (var (atom, power) in monomial.Factors)
            {
                // A step's negative power is a move down, not a division.
                if (power < 0 && atom is not Coordinate { Role: Role.Step })
                {
                    yield return new(GuardOf(atom), atom, IsDivisor: true);
                }

                if (HasDomain(atom))
                {
                    yield return new(GuardOf(atom), atom, IsDivisor: false);
                }

                foreach (var need in atom.Arguments.SelectMany(argument => Needs(argument, GuardOf(atom), protects)))
                {
                    yield return need;
                }
            }

            foreach (var need in monomial.Exponent.IsZero ? [] : Needs(monomial.Exponent, GuardOf(null), protects))
            {
                yield return need;
            }
        }
    }

    private static bool HasDomain(Atom atom) =>
        atom is Root or Log or Reciprocal or GkpMoment or Integral && !atom.Arguments.All(argument => argument.AsRational?.Sign > 0);

    /// <summary>Where the guard holds, the atom is not 0 if it is a divisor, and otherwise has its arguments in its domain.</summary>
    private sealed record Need(Scalar Guard, Atom Atom, bool IsDivisor)
    {
        public bool IsMet(Facts known) => IsDivisor ? known.ProvesNonZero(Atom) : Atom switch
        {
            Root root => known.ProvesNonNegative(root.Radicand),
            Reciprocal reciprocal => known.ProvesNonZero(reciprocal.Divisor),
            _ => Domain.Needs(new(Atom, 1)).All(need => known.ProvesPositive(need.Value)),
        };
    }
}
