using Cvq.Core.Scalars.Integrals;

namespace Cvq.Core.Scalars.Enclosures.Quadrature;

/// <summary>The weights that a <see cref="Law"/> puts on the integers, and sums against them.</summary>
internal abstract class Weights
{
    protected const int MostTerms = 4096;

    /// <summary>Whether −j has the weight of j. Otherwise it has none.</summary>
    protected abstract bool IsSymmetric { get; }

    public static Weights Of(Law law, Ball first, Ball second) => law switch
    {
        Law.Poisson => new PhotonCounts((-first).Exp(), j => first / (j + 1)),
        Law.Thermal => new PhotonCounts(1 / (1 + first), _ => first / (1 + first)),
        _ => Teeth.OfGkp(law, first, second),
    };

    /// <summary>A bound on Σ |weight|·(1 + |j|)^degree·e^(rate·|j|).</summary>
    public abstract Ball Moment(int degree, double rate);

    /// <summary>Σ weight·f(j), for an f within a bound. The terms near 0 go first, so that later ones find their tables made.</summary>
    public Model Sum(Func<int, Demand, Model> f, Majorant bound, Demand demand)
    {
        var sum = Model.Zero;
        for (int j = 0; j <= MostTerms && sum.Error < double.MaxValue; j++)
        {
            Effort.Spend(2);
            double tail = Tail(j, bound).Magnitude;
            if (tail < demand.Tolerance / 8)
            {
                return sum.Widen(tail, 0);
            }

            var weight = At(j);
            double most = (2 * weight * bound.At(j)).Magnitude;
            var each = demand.Beside(4 * weight.Magnitude);
            sum = most < demand.Tolerance / 64
                ? sum.Widen(most, 0)
                : sum + ((IsSymmetric && j > 0 ? f(j, each) + f(-j, each) : f(j, each)) * weight);
        }

        return Model.Unknown;
    }

    /// <summary>The weight of a j ≥ 0.</summary>
    protected abstract Ball At(int j);

    /// <summary>A bound on Σ |weight|·bound over the integers at least j from 0.</summary>
    protected abstract Ball Tail(int j, Majorant bound);

    /// <summary>A bound on a series in which each term is at most <paramref name="ratio"/> times the one before.</summary>
    protected static Ball Geometric(Ball first, Ball ratio) => ratio.Magnitude < 1 ? first / (1 - (Ball)ratio.Magnitude) : Ball.Whole;
}
