using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

/// <summary>Decides questions about the signs of polynomials in one variable, by Sturm's theorem.</summary>
public static class RealRoots
{
    /// <summary>Every combination of signs that the polynomials take together, on the reals or on the integers, and no other.</summary>
    public static IEnumerable<int[]> SignPatterns(IReadOnlyList<Polynomial> polynomials, bool onIntegers)
    {
        int[] At(Rational x) => [.. polynomials.Select(p => p.SignAt(x))];
        yield return At(0);
        var chains = polynomials.Select(p => p.SturmChain()).ToList();
        var product = polynomials.Where(p => p.Degree > 0).Aggregate(new Polynomial([1]), (all, p) => all * p);
        foreach (var (low, high) in Isolate(product, narrow: onIntegers))
        {
            if (onIntegers)
            {
                // Signs are constant between roots, and a stretch that holds an integer holds one next to a root.
                for (var n = low.Floor(); n <= high.Ceiling(); n++)
                {
                    yield return At(n);
                }
            }
            else
            {
                yield return At(low);
                yield return [.. chains.Select(chain => Changes(chain, low) > Changes(chain, high) ? 0 : chain[0].SignAt(low))];
                yield return At(high);
            }
        }
    }

    /// <summary>For each root an interval that holds no other and whose ends are not roots; if narrow, of length at most 1.</summary>
    private static IEnumerable<(Rational Low, Rational High)> Isolate(Polynomial polynomial, bool narrow)
    {
        var chain = polynomial.SturmChain();
        (Rational At, int Changes) Mark(Rational x) => (x, Changes(chain, x));
        var pending = new Stack<((Rational At, int Changes) Low, (Rational At, int Changes) High)>();
        pending.Push((Mark(-polynomial.RootBound), Mark(polynomial.RootBound)));
        while (pending.Count > 0)
        {
            var (low, high) = pending.Pop();
            int roots = low.Changes - high.Changes;
            if (roots == 1 && !(narrow && high.At - low.At > 1))
            {
                yield return (low.At, high.At);
            }
            else if (roots > 0)
            {
                var cut = (low.At + high.At) / 2;
                while (polynomial.SignAt(cut) == 0)
                {
                    cut = (low.At + cut) / 2;
                }

                var middle = Mark(cut);
                pending.Push((middle, high));
                pending.Push((low, middle));
            }
        }
    }

    private static int Changes(IReadOnlyList<Polynomial> chain, Rational x)
    {
        var signs = chain.Select(p => p.SignAt(x)).Where(sign => sign != 0).ToList();
        return signs.Zip(signs.Skip(1), (a, b) => a != b).Count(changed => changed);
    }
}
