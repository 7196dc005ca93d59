using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Loops.Chains;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Box = System.Collections.Generic.Dictionary<Cvq.Algebra.Scalars.Symbol, Cvq.Algebra.Numbers.Interval>;

namespace Cvq.Kernel.Signs;

/// <summary>Shows that a region is empty by covering it with boxes, bounded or not, on each of which some constraint fails.</summary>
public static class Subdivision
{
    private const int Precision = 60;
    private const int MostSymbols = 5;
    private const int MostCutsPerSymbol = 44;

    /// <param name="question">A smooth goal, whose exceptions are to be covered.</param>
    /// <param name="cells">How many boxes may be cut.</param>
    public static SignTheorem? Prove(SignQuestion question, int cells)
    {
        using var inference = new Inference(Rule.Subdivision, cells);
        return question.IsSmooth && Empties(question.Exceptions, cells) ? new(inference, question) : null;
    }

    private static bool Empties(Region region, int cells)
    {
        var symbols = region.Symbols.ToList();
        if (symbols.Count is 0 or > MostSymbols)
        {
            return region.IsEmpty;
        }

        var tests = region.Inequalities.Reverse().Select(inequality => new Test(inequality)).ToList();
        var pending = new Queue<(Box Box, int Cuts)>([(region.Box(symbols, Precision), 0)]);
        var enclosure = new Enclosure(pending.Peek().Box, Precision);
        while (pending.Count > 0)
        {
            var (box, cuts) = pending.Dequeue();
            Effort.Spend(8 * symbols.Count);
            enclosure = enclosure.On(box);
            if (tests.Exists(test => test.Fails(enclosure)) || tests.Exists(test => test.FailsOnCloserLook(box, enclosure)))
            {
                continue;
            }

            var open = symbols.FindAll(symbol => box[symbol].Lower != box[symbol].Upper);
            if (--cells < 0 || open.Count == 0 || cuts > MostCutsPerSymbol * symbols.Count)
            {
                return false;
            }

            var cut = open[cuts % open.Count];
            foreach (var half in Halves(box[cut], cut.IsInteger))
            {
                pending.Enqueue((new(box) { [cut] = half }, cuts + 1));
            }
        }

        return true;
    }

    private static IEnumerable<Interval> Halves(Interval range, bool isInteger)
    {
        static Dyadic Beyond(Dyadic end) => end.Sign < 0 ? 0 : Dyadic.Max(1, end.Scale(2));
        var cut = range.IsBounded ? range.Middle : range.Upper.IsInfinite ? Beyond(range.Lower) : -Beyond(-range.Upper);
        cut = isInteger ? cut.Floor() : cut;
        var next = isInteger ? Dyadic.Add(cut, 1, Precision, Rounding.Down) : cut;
        return new[] { range with { Upper = cut }, range with { Lower = next } }.Where(half => half.Lower <= half.Upper);
    }

    /// <summary>The ways to see that one inequality fails on the whole of a box.</summary>
    private sealed class Test(Inequality inequality)
    {
        private const int MostScalings = 12;

        private readonly Scalar value = inequality.Value;
        private List<(Symbol Symbol, Scalar Slope)>? gradient;
        private List<(Scalar Powers, Scalar Ratio)>? scalings;

        public bool Fails(Enclosure enclosure) => Excludes(enclosure.Of(value).Re);

        public bool FailsOnCloserLook(Box box, Enclosure enclosure) => !Domain.IsLinear(value)
            && (value.Symbols.All(symbol => box[symbol].IsBounded) ? FailsByMeanValue(box, enclosure) : FailsFarOut(box, enclosure));

        /// <summary>
        /// Encloses a term in which powers grow and an exponential decays. Beyond L, on either side of 0, (s/L)^k lies between
        /// 0 and exp(k·(s/L − 1)), which is put into the exponent E as exp(s·(E/s + k/L) − k).
        /// </summary>
        private static Interval Tail(Term term, Box box, Enclosure enclosure)
        {
            var (coefficient, monomial) = term;
            var plain = enclosure.Of(term).Re;
            foreach (var (atom, power) in plain.IsBounded ? [] : monomial.Factors)
            {
                if (atom is Symbol symbol && power > 0 && box[symbol].Sign is 1 or -1 && monomial.Exponent.Mentions(symbol))
                {
                    var range = box[symbol];
                    var near = Interval.Point(range.Sign > 0 ? range.Lower : range.Upper, Precision);
                    var decay = ((range * (enclosure.Of(monomial.Exponent / symbol).Re + (power / near))) - power).Exp();
                    var others = enclosure.Of(new Term(coefficient, monomial.WithoutExponential().Without(symbol.Equals)));
                    var size = (others.Re.Abs() + others.Im.Abs()) * near.Pow(power).Abs() * decay;
                    plain = plain.Clamp(size.Hull(-size));
                }
            }

            return plain;
        }

        private bool Excludes(Interval range) => range.Upper.Sign < (inequality.IsStrict ? 1 : 0);

        // f(box) ⊆ f(c) + Σ ∂f/∂s(box)·(s − c), whose excess shrinks with the square of the width.
        private bool FailsByMeanValue(Box box, Enclosure enclosure)
        {
            gradient ??= Domain.IsEntire(value) ? [.. value.Symbols.Select(symbol => (symbol, value.Derivative(symbol)))] : [];
            var centre = value.Symbols.ToDictionary(symbol => symbol, symbol => Interval.Point(box[symbol].Middle, Precision));
            return gradient.Count > 0 && Excludes(gradient.Aggregate(
                enclosure.On(centre).Of(value).Re,
                (sum, next) => sum + (enclosure.Of(next.Slope).Re * (box[next.Symbol] - centre[next.Symbol]))));
        }

        // Far out one term dominates, and dividing by it keeps ∞ − ∞ from arising.
        private bool FailsFarOut(Box box, Enclosure enclosure)
        {
            scalings ??= [.. value.Terms
                .Select(term => term.Monomial.WithoutExponential().Without(atom => atom is not Symbol)
                    * Exponential.Of(term.Monomial.Exponent.RealPart()))
                .Distinct()
                .Take(MostScalings)
                .Select(size => (size.Map(monomial => monomial.WithoutExponential()), value / size))];
            return scalings.Exists(scaling => enclosure.Of(scaling.Powers).Re.Sign is { } sign and not 0
                && Excludes(sign * scaling.Ratio.Terms.Aggregate((Interval)0, (sum, term) => sum + Tail(term, box, enclosure))));
        }
    }
}
