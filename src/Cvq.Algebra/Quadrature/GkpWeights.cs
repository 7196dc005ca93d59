using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>The weights c·e^(−decay·j²) on the integers j, where c depends on the parity of j.</summary>
internal sealed class GkpWeights(Ball decay, Ball even, Ball odd) : Weights
{
    protected override bool IsSymmetric => true;

    private Ball Highest => Math.Max(even.Magnitude, odd.Magnitude);

    /// <summary>The weights that <see cref="Law"/> describes.</summary>
    public static GkpWeights OfGkp(Law law, Ball delta, Ball kappa)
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

    // On each side the terms of Σ |weight|·e^(λ|j|) rise and then fall, so they add up to less than their peak and their integral.
    public override Ball Moment(int degree, double rate) => Majorant.Moment(degree, rate, lambda =>
        2 * Highest * (lambda * lambda / (4 * decay)).Exp() * (1 + (Ball.Pi / decay).Sqrt()));

    protected override Ball At(int j) => (j % 2 == 0 ? even : odd) * Fall(j);

    // From ±j outward, each term is at most e^(λ − 2·decay·j) times the one before.
    protected override Ball Tail(int j, Majorant bound) =>
        Geometric(2 * Highest * Fall(j) * bound.At(j), (bound.RateBeyond(j) - (2 * j * decay)).Exp());

    private static (Ball Even, Ball Odd) Theta(Ball decay)
    {
        var plain = new GkpWeights(decay, 1, 1);
        Ball even = 1, odd = 0;
        for (int j = 1; j <= MostTerms && decay.Lower > 0; j++)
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

    private Ball Fall(int j) => (-decay * j * j).Exp();
}
