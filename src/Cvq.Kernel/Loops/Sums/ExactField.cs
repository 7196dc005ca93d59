using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Sums;

/// <param name="mayDivideBy">Which scalars are taken to be other than 0.</param>
public readonly struct ExactField(Func<Scalar, bool> mayDivideBy) : IField<Scalar>
{
    public Scalar Zero => Scalar.Zero;

    public bool IsZero(Scalar x) => x.IsZero;

    public Scalar Settle(Scalar x) => x.Depth == 0 ? x : Fraction.Reduce(x) is { Vanishes: false } reduced ? reduced : Scalar.Zero;

    public Scalar Quotient(Scalar x, Scalar y) => y.AsNumber is { } number ? x * number.Inverse() : SparseMatrix.Quotient(x, y);

    public Scalar Less(Scalar x, Scalar y, Scalar z) => x - (y * z);

    public int Pivot(IReadOnlyList<Scalar> elements)
    {
        foreach (int j in Enumerable.Range(0, elements.Count).OrderBy(j => !elements[j].IsConstant).ThenBy(j => elements[j].Terms.Length))
        {
            if (elements[j].AsNumber is not null || mayDivideBy(elements[j]))
            {
                return j;
            }
        }

        throw new UnsupportedException("the loop's equation may be singular for some values of the parameters");
    }

    public void Charge(int products) => Effort.Spend(products);
}
