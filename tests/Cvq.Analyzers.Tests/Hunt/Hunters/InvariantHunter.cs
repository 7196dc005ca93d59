using Cvq.Algebra.Operators;
using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Search.Driver;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>Writes invariants into loops, right ones and wrong ones. Neither kind can change what is true.</summary>
internal sealed class InvariantHunter : Hunter
{
    private const long Steps = 25_000;

    protected override void Try(Random random, int turn)
    {
        var specimen = Families.Draw(random, each => each.HasLoop);
        var subject = specimen.Closed with { OwnsLoops = true };
        var (kind, invariant) = Invariant(random, specimen, subject);
        var written = subject.WithBody(subject.Routine.Body.RewriteBlocks(steps => steps.Select(step =>
            step is Command.While loop ? loop with { Invariant = subject.Formula(invariant) } : step)));
        written = written with { OwnsLoops = random.OneIn(2) };
        foreach (var (assertion, isTrue) in SimulatedClaims(random, specimen, specimen.Simulate()))
        {
            if (Expect(kind, written, assertion, isTrue, Steps).Kind == FindingKind.NotInductive)
            {
                Score.Remark($"{kind}: refused as not inductive");
            }
        }
    }

    private static (string Kind, string Text) Invariant(Random random, Specimen specimen, Subject subject)
    {
        var generous = new Assertion.Upper("1000", specimen.Post, specimen.Cost);
        if (!random.OneIn(3) && subject.Decide(generous, Steps).Invariants is [{ Text: var found }])
        {
            return random.OneIn(2)
                ? ("a right invariant", random.Pick(found, $"2*({found})", $"1 + {found}"))
                : ("an invariant that is slightly off", $"{random.Pick("0.5", "0.99", "1.01")}*({found})");
        }

        var register = random.Pick(specimen.Input).Register;
        return ("a guessed invariant", random.Pick(
            random.Pick("0", "1", "inf"),
            $"{random.Pick(0, 1, 20)} + {random.Pick(1, 5)}*({specimen.Post})",
            $"10 + 10*({Postcondition.Energy([register]).Text})",
            $"10 + inf*(1 - proj({register}, 0))",
            Steep(random, register)));
    }

    // These have no inf in them, yet their means are infinite in many states, or in all.
    private static string Steep(Random random, Register register) => register.Kind == RegisterKind.Mode
        ? random.Pick($"exp(q({register})^2) + exp(p({register})^2)", $"exp(2*q({register})^2)", $"3^n({register})")
        : $"3^k({register})";
}
