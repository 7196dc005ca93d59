using Cvq.Core.Scalars.Integrals;

namespace Cvq.Core.Scalars.Enclosures.Quadrature;

/// <summary>The weights c·e^(−Rate·j²) on the integers j, where c depends on the parity of j, and sums against them.</summary>
internal sealed record Teeth(Ball Rate, Ball Even, Ball Odd)
{
    private const int MostTeeth = 4096;

    private Ball Highest => Math.Max(Even.Magnitude, Odd.Magnitude);

    /// <summary>The weights that <see cref="Law"/> describes.</summary>
    public static Teeth Of(Law law, Ball delta, Ball kappa)
    {
        Ball a = Ball.Pi * kappa * kappa, b = Ball.Pi * delta * delta / (4 * (1 + (delta * kappa).Pow(2)));
        var (inQ, inP) = (Theta(a), Theta(b));
        var total = (inQ.Even * (inP.Even + inP.Odd)) + (inQ.Odd * (inP.Even - inP.Odd));
        return law switch
        {
            Law.PositionTeeth => new(a, (inP.Even + inP.Odd) / total, (inP.Even - inP.Odd) / total),
            Law.MomentumTeeth => new(b, (inQ.Even + inQ.Odd) / total, (inQ.Even - inQ.Odd) / total),
            Law.WignerColumns => new(a, 1 / total, 1 / total),
            Law.WignerRows => new(b, 1, 1),
            _ => throw new ArgumentOutOfRangeException(nameof(law)),
        };
    }

    /// <summary>
    /// A bound on Σ |weight|·e^(λ|j|). On each side the terms rise and then fall, so they add up to less than peak + integral.
    /// </summary>
    public Ball Moment(Ball lambda) => 2 * Highest * (lambda * lambda / (4 * Rate)).Exp() * (1 + (Ball.Pi / Rate).Sqrt());

    /// <summary>Σ weight·f(j), for an f within a bound. The heavy teeth go first, so that the light ones find their tables made.</summary>
    public Model Sum(Func<int, Demand, Model> f, Majorant bound, Demand demand)
    {
        var sum = Model.Zero;
        for (int j = 0; j <= MostTeeth; j++)
        {
            Effort.Spend(2);
            double tail = Tail(j, bound).Magnitude;
            if (tail < demand.Tolerance / 8)
            {
                return sum.Widen(tail, 0);
            }

            var weight = (j % 2 == 0 ? Even : Odd) * Fall(j);
            double most = (2 * weight * bound.At(j)).Magnitude;
            var each = demand.Beside(4 * weight.Magnitude);
            sum = most < demand.Tolerance / 64 ? sum.Widen(most, 0) : sum + ((j == 0 ? f(0, each) : f(j, each) + f(-j, each)) * weight);
            if (!(sum.Error < double.MaxValue))
            {
                break;
            }
        }

        return Model.Unknown;
    }

    private static (Ball Even, Ball Odd) Theta(Ball rate)
    {
        var plain = new Teeth(rate, 1, 1);
        Ball even = 1, odd = 0;
        for (int j = 1; j <= MostTeeth && rate.Lower > 0; j++)
        {
            Effort.Spend();
            if (plain.Tail(j, Majorant.Constant(1)).Magnitude is < 1e-18 and var tail)
            {
                return (even + new Ball(0, tail), odd + new Ball(0, tail));
            }

            (even, odd) = j % 2 == 0 ? (even + (2 * plain.Fall(j)), odd) : (even, odd + (2 * plain.Fall(j)));
        }

        return (Ball.Whole, Ball.Whole);
    }

    private Ball Fall(int j) => (-Rate * j * j).Exp();

    // From ±j outward, each term is at most e^(λ − 2·Rate·j) times the one before.
    private Ball Tail(int j, Majorant bound) => (bound.RateBeyond(j) - (2 * j * Rate)).Exp() is { Upper: < 1 } ratio
        ? 2 * Highest * Fall(j) * bound.At(j) / (1 - (Ball)ratio.Upper)
        : Ball.Whole;
}
