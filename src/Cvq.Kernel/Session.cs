using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;

namespace Cvq.Kernel;

/// <summary>While one is open on a thread, the kernel's rules ask its prover for their premises, and check each that they get.</summary>
public sealed class Session : IDisposable
{
    private readonly IProver? outerProver;
    private readonly Func<Goal, bool>? outerOracle;

    public Session(IProver prover)
    {
        outerProver = Inference.Exchange(prover);
        outerOracle = SignOracle.Exchange(goal => Inference.Ask(new SignQuestion(goal)) is not null);
    }

    public void Dispose()
    {
        Inference.Exchange(outerProver);
        SignOracle.Exchange(outerOracle);
    }
}
