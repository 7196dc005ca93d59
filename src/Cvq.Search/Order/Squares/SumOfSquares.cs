using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;

namespace Cvq.Search.Order.Squares;

/// <summary>Σ v_i†·G_ij·v_j, which is positive if the Gram matrix G is.</summary>
internal sealed record GramForm(IReadOnlyList<Operator> Vectors, SparseMatrix Gram)
{
    /// <summary>v†·weight·v.</summary>
    public static GramForm Square(Operator v, Scalar weight) => new([v], new([new(0, 0, weight)]));
}

/// <summary>One way to choose vectors and Gram matrices for a goal. It proposes nothing where it does not apply.</summary>
internal delegate IEnumerable<SumOfSquares> SquaresChoice(Operator goal, Facts facts);

/// <summary>A proposal to take some forms from a goal, in the hope that what remains is positive too.</summary>
/// <param name="Forms">What is taken.</param>
/// <param name="Rewritten">The goal as the forms write it, if that is in other coordinates.</param>
internal sealed record SumOfSquares(IReadOnlyList<GramForm> Forms, Operator? Rewritten = null)
{
    /// <summary>The goal, by the first proposal that the kernel accepts and whose remainder is shown to be positive.</summary>
    public static Positivity? Prove(Operator goal, Facts facts, SquaresChoice choice, PositivitySearch remainder) =>
        choice(goal, facts).Select(proposal => proposal.Check(goal, facts, remainder)).FirstTheorem();

    private Positivity? Check(Operator goal, Facts facts, PositivitySearch remainder)
    {
        var squares = new List<Positivity?>();
        foreach (var form in Forms)
        {
            if (Positivity.Sandwich(form.Vectors, form.Gram, facts) is not { } square)
            {
                return null;
            }

            squares.Add(square);
        }

        var theorem = Positivity.Sum(Rewritten ?? goal, facts, squares, remainder);
        return Rewritten is null ? theorem : Positivity.Sum(goal, facts, [theorem], Positivity.Zero);
    }
}
