using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Verdicts;

/// <summary>Claims about the <see cref="Programs"/>, and estimates for them in which the test chooses each loop's bound.</summary>
internal static class Contracts
{
    public static Contract Upper(string pre, string body, string post, int cost = 0) =>
        Of(body, scope => new Claim.UpperBound(new(pre, scope), new(post, scope), cost));

    public static Contract Lower(string pre, string body, string post) =>
        Of(body, scope => new Claim.LowerBound(new(pre, scope), new(post, scope)));

    public static Contract Of(string body, Func<ValueList<Binding>, Claim> claim)
    {
        var routine = RoutineOf(body);
        return Contract.Read(new Admissibility(routine).Check()!, claim(routine.Parameters));
    }

    /// <summary>With each loop summed exactly.</summary>
    public static Estimate Exact(Contract contract, Target target = Target.Claimed, Side side = Side.Above) =>
        With(equation => Kleene.Bound(equation, SumExactly), contract, target, side);

    /// <summary>With ⊤ for each loop from above, and one round from below.</summary>
    public static Estimate Crude(Contract contract, Side side, Target target = Target.Claimed) =>
        With(Unrolling.Trivial, contract, target, side);

    public static Estimate With(Func<LoopEquation, LoopBound?> solve, Contract contract, Target target, Side side) =>
        new Impostor<LoopQuestion>(question => solve(question.Equation)).During(() => Estimate.Derive(contract, target, side));
}
