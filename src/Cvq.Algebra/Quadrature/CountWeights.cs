using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Quadrature;

/// <summary>Weights on the counts j ≥ 0.</summary>
/// <param name="first">The weight of 0.</param>
/// <param name="ratio">The weight of j + 1 over that of j. Its size does not grow with j.</param>
internal sealed class CountWeights(Ball first, Func<int, Ball> ratio) : Weights
{
    private readonly List<Ball> known = [first];

    protected override bool IsSymmetric => false;

    public override Ball Moment(int degree, double rate)
    {
        var growth = new Majorant(0, 1, degree, rate);
        Ball head = 0;
        for (int j = 0; j <= MostTerms && head.IsFinite; j++)
        {
            Effort.Spend();
            if (Tail(j, growth) is var tail && tail.Magnitude <= head.Magnitude)
            {
                return head + tail;
            }

            head += At(j).Magnitude * growth.At(j);
        }

        return Ball.Whole;
    }

    protected override Ball At(int j)
    {
        while (known.Count <= j)
        {
            known.Add(known[^1] * ratio(known.Count - 1));
        }

        return known[j];
    }

    protected override Ball Tail(int j, Majorant bound) => Geometric(At(j).Magnitude * bound.At(j), ratio(j) * bound.RateBeyond(j).Exp());
}
