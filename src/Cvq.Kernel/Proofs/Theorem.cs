namespace Cvq.Kernel.Proofs;

/// <summary>A theorem that a rule rests on.</summary>
/// <param name="Question">What the rule asked in order to get it; null if the rule was handed it.</param>
/// <param name="Theorem">The answer.</param>
public sealed record Premise(Question? Question, Theorem Theorem);

/// <summary>
/// What a rule of the kernel has concluded, with all that it takes to conclude it again. No other assembly can derive from this
/// class or construct one, so every theorem has come through a rule.
/// </summary>
public abstract class Theorem
{
    private protected Theorem(Inference inference) =>
        (Rule, Arguments, Premises) = (inference.Rule, inference.Arguments, inference.Premises);

    public Rule Rule { get; }

    /// <summary>What the prover chose, in the order of the rule's parameters.</summary>
    public ValueList<object?> Arguments { get; }

    public ValueList<Premise> Premises { get; }
}
