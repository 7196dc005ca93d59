using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Kernel.Proofs;

/// <summary>Whoever finds theorems: a search, or the reader of a certificate. Nothing is assumed of it.</summary>
public interface IProver
{
    /// <summary>A theorem that may answer the question, or null.</summary>
    Theorem? Answer(Question question);
}

/// <summary>A premise that a rule needs, and leaves to the prover.</summary>
public abstract class Question
{
    private protected Question() { }

    /// <summary>The same in every process. A certificate files its premises under it, and no verdict rests on it.</summary>
    public abstract ulong Key { get; }

    private protected static ulong KeyOf(string kind, Facts facts, params IEnumerable<Scalar> subjects) =>
        Fingerprint.Of(kind, subjects.Concat(facts.Conditions));
}

/// <summary>A question that a theorem of one kind answers.</summary>
public abstract class Question<TAnswer> : Question
    where TAnswer : Theorem
{
    private protected Question() { }

    internal abstract bool IsAnsweredBy(TAnswer theorem);
}
