using Cvq.Kernel;
using Cvq.Kernel.Proofs;
using Cvq.Search.Driver;

namespace Cvq.Prover.Tests.Kernel;

/// <summary>Answers one kind of question as it likes, as a forged certificate might, and leaves the others to the search.</summary>
internal sealed class Impostor<TQuestion>(Func<TQuestion, Theorem?> answer) : IProver
    where TQuestion : Question
{
    private readonly ProofSearch search = new();

    public Theorem? Answer(Question question) => question is TQuestion chosen ? answer(chosen) : search.Answer(question);

    /// <summary>Does some work in a session of its own.</summary>
    public T During<T>(Func<T> work)
    {
        using var session = new Session(this);
        return work();
    }
}
