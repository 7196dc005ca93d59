using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>Puts claims on either side of the simulator's mean to the verifier, for each family in turn.</summary>
internal sealed class SimulatorHunter : Hunter
{
    protected override void Try(Random random, int turn)
    {
        var family = Families.All[turn % Families.All.Count];
        var specimen = family(random);
        var mean = specimen.Simulate();
        if (mean is not null && specimen.Cost.IsZero && random.OneIn(3) && TryOpen(family.Method.Name, specimen, mean))
        {
            return;
        }

        foreach (var (assertion, isTrue) in SimulatedClaims(random, specimen, mean))
        {
            Expect(family.Method.Name, specimen.Closed, assertion, isTrue);
        }
    }

    // With W the inferred precondition, W + distance + c has its least excess over wp at the simulated input.
    private bool TryOpen(string family, Specimen specimen, Mean mean)
    {
        var subject = specimen.Open;
        if (subject.Infer(specimen.Post) is not { } weakest || specimen.OnInput(weakest) is not { } allowed
            || !double.IsFinite(allowed))
        {
            return false;
        }

        double error = 1e-5 * (1 + Math.Abs(allowed));
        if (allowed + error < mean.Low)
        {
            Fault($"wp of {specimen.Post}, {weakest}, is {allowed} on the input, and not {mean}", specimen.Closed);
        }

        string Pre(double value) => $"{weakest} + {specimen.Distance} + ({Assertion.Decimal(value - allowed)})";
        var widened = new Mean(mean.Low - error, Math.Max(mean.High, allowed) + error);
        foreach (var (assertion, isTrue) in ClaimsAround(widened, specimen, isLower: false, Pre))
        {
            Expect(family, subject, assertion, isTrue);
        }

        return true;
    }
}
