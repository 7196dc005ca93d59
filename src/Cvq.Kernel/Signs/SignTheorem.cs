using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;

namespace Cvq.Kernel.Signs;

/// <summary>Asks whether a goal holds, without the constraints that have no bearing on its value.</summary>
public sealed class SignQuestion(Goal goal) : Question<SignTheorem>
{
    private bool? isSmooth;
    private Region? exceptions;

    public Goal Goal { get; } = goal.Value.IsConstant
        ? goal
        : new(goal.Region.About(goal.Value.Symbols), goal.Value * (1 / goal.Value.Content()), goal.IsStrict);

    /// <summary>Whether the value is real and has no indicators, as most rules need.</summary>
    public bool IsSmooth => isSmooth ??= !Goal.Value.HasIndicator && Goal.Value.IsReal;

    /// <summary>Where a smooth goal fails.</summary>
    public Region Exceptions => exceptions ??= Goal.Exceptions;

    public override ulong Key => Fingerprint.Of(Goal.IsStrict ? "positive" : "not negative", [
        Goal.Region.IsEmpty ? Scalar.Zero : Goal.Value, .. Goal.Region.Constraints.Select(constraint => (Scalar)constraint)]);

    internal override bool IsAnsweredBy(SignTheorem theorem) => theorem.Goal == Goal;
}

/// <summary>A theorem: a value has a sign at each point of a region at which it is defined.</summary>
public sealed class SignTheorem : Theorem
{
    internal SignTheorem(Inference inference, SignQuestion question)
        : base(inference) => Goal = question.Goal;

    public Goal Goal { get; }

    /// <summary>By the rule of signs and the stated ranges.</summary>
    public static SignTheorem? Plain(SignQuestion question)
    {
        using var inference = new Inference(Rule.PlainSign);
        return question.Goal.IsPlain ? new(inference, question) : null;
    }
}
