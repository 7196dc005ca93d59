using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Order;

/// <summary>Cuts the values of the symbols into regions, on each of which some scalars have no indicators.</summary>
internal static class Regions
{
    /// <summary>The regions cover all that meets the facts.</summary>
    /// <param name="scalars">What to take apart.</param>
    /// <param name="facts">What is known everywhere.</param>
    /// <param name="mayCut">Which indicator forms to remove.</param>
    public static IEnumerable<(Facts Facts, ImmutableArray<Scalar> Values)> Of(
        ImmutableArray<Scalar> scalars, Facts facts, Func<Scalar, bool> mayCut)
    {
        // One tagged sum is cut instead of many scalars, so that all see the same cuts.
        var tag = new Symbol("#tag");
        var tagged = Scalar.Sum(scalars.Select((scalar, j) => scalar * ((Scalar)tag).Pow(j)));
        var pending = new Stack<Piece>([new Piece(Scalar.One, tagged)]);
        while (pending.Count > 0)
        {
            var (condition, value) = pending.Pop();
            var known = facts.And(condition);
            var forms = value.Terms
                .SelectMany(term => term.Monomial.Indicators)
                .Select(guard => guard.Form)
                .Where(mayCut)
                .Distinct()
                .ToList();
            if (forms.Count > 0)
            {
                // A cut along a form would miss the points where the form has no value.
                var cut = forms.Find(form => Definedness.FollowsOrHolds(form, value, known))
                    ?? throw new UnsupportedException("a condition is not shown to be defined");
                foreach (var (extent, part) in Piecewise.Along(value, cut))
                {
                    var piece = new Piece(condition * Indicator.OfForm(cut, extent), part);
                    foreach (var next in piece.Condition.Atoms.Any(IsPin) ? piece.Pinned() : [piece])
                    {
                        pending.Push(next);
                    }
                }
            }
            else if (!known.IsContradictory)
            {
                var parts = value.ByPowersOf(tag).ToDictionary(part => part.Power, part => part.Coefficient);
                yield return (known, [.. scalars.Select((_, j) => parts.TryGetValue(j, out var part) ? part : Scalar.Zero)]);
            }
        }
    }

    private static bool IsPin(Atom atom) => atom is Indicator { Extent.Point: not null };
}
