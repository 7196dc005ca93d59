using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>The weights that a <see cref="Law"/> puts on the integers, and sums against them.</summary>
internal abstract class Weights
{
    protected const int MostTerms = 4096;

    /// <summary>Whether −j has the weight of j. Otherwise it has none.</summary>
    protected abstract bool IsSymmetric { get; }

    public static Weights Of(Law law, Ball first, Ball second) => law switch
    {
        Law.Poisson => new CountWeights((-first).Exp(), j => first / (j + 1)),
        Law.Thermal => new CountWeights(1 / (1 + first), _ => first / (1 + first)),
        _ => GkpWeights.OfGkp(law, first, second),
    };

    /// <summary>A bound on Σ |weight|·(1 + |j|)^degree·e^(rate·|j|).</summary>
    public abstract Ball Moment(int degree, double rate);

    /// <summary>
    /// The terms that matter in a sum of an f within a bound, and a bound on all the others; null if they are too many. Those near 0
    /// go first, so that later ones find their tables made.
    /// </summary>
    public (List<(int Index, Ball Weight)> Terms, double Remainder)? Heaviest(Majorant bound, double tolerance)
    {
        var (terms, rest) = (new List<(int, Ball)>(), 0.0);
        for (int j = 0; j <= MostTerms; j++)
        {
            Effort.Spend(2);
            double tail = Tail(j, bound).Magnitude;
            if (tail < tolerance / 8)
            {
                return (terms, Ball.Up(rest + tail));
            }

            var weight = At(j);
            double most = (2 * weight * bound.At(j)).Magnitude;
            if (most < tolerance / 64)
            {
                rest = Ball.Up(rest + most);
            }
            else
            {
                terms.AddRange(IsSymmetric && j > 0 ? [(j, weight), (-j, weight)] : [(j, weight)]);
            }
        }

        return null;
    }

    /// <summary>The weight of a j ≥ 0.</summary>
    protected abstract Ball At(int j);

    /// <summary>A bound on Σ |weight|·bound over the integers at least j from 0.</summary>
    protected abstract Ball Tail(int j, Majorant bound);

    /// <summary>A bound on a series in which each term is at most <paramref name="ratio"/> times the one before.</summary>
    protected static Ball Geometric(Ball first, Ball ratio) => ratio.Magnitude < 1 ? first / (1 - (Ball)ratio.Magnitude) : Ball.Whole;
}
