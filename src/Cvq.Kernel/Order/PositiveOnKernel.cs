using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Order;

/// <summary>Asks whether an operator D is positive on the kernel of a positive F, which is everywhere if F is 0.</summary>
public sealed class OrderQuestion(Operator difference, Operator infinite, Facts facts) : Question<PositiveOnKernel>
{
    /// <summary>D.</summary>
    public Operator Difference => difference;

    /// <summary>F.</summary>
    public Operator Infinite => infinite;

    public Facts Facts => facts;

    public override ulong Key => KeyOf("order", facts, difference.Symbol, infinite.Symbol);

    internal override bool IsAnsweredBy(PositiveOnKernel theorem) => theorem.Question == this;
}

/// <summary>A theorem: the answer to an <see cref="OrderQuestion"/> is yes, wherever its operators have a value.</summary>
public sealed class PositiveOnKernel : Theorem
{
    private PositiveOnKernel(Inference inference, OrderQuestion question, string method)
        : base(inference) => (Question, Method) = (question, method);

    public OrderQuestion Question { get; }

    /// <summary>The main step, in words: "the two sides are equal", "a sum of squares".</summary>
    public string Method { get; }

    /// <summary>D is positive on the kernel if some operator with the same means there is positive everywhere.</summary>
    public static PositiveOnKernel? Of(OrderQuestion question, Relaxation relaxation, PositivitySearch search)
    {
        using var inference = new Inference(Rule.OnKernel, relaxation.Compressed, relaxation.Inverse, relaxation.Multiplier);
        var relaxed = Effort.Attempt(
            Shares.Relaxation, () => relaxation.Apply(question.Difference, question.Infinite, question.Facts)).Value;
        if (relaxed is null || Positivity.Find(relaxed, question.Facts, search) is not { Method: var method })
        {
            return null;
        }

        return new(inference, question, question.Infinite.IsZero ? method : $"{method}, wherever the larger side is finite");
    }
}
