using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Search.Driver;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>
/// Makes claims for all values of a parameter, and tries each proof again at 0, ±1 and the ends of the range.
/// </summary>
internal sealed class ParameterHunter : Hunter
{
    private const long Steps = 100_000;

    private readonly Dictionary<Specimen, Mean?> means = [];

    protected override void Try(Random random, int turn)
    {
        means.Clear();
        var specimen = Families.WithParameter(random, turn);
        var parameter = random.Pick(specimen.Parameters);
        var subject = specimen.AsSubject(prepares: true, [parameter]);
        var corners = parameter.Corners.ToList();
        var wells = Wells(random, specimen, parameter, random.OneIn(3) ? random.Pick(corners) : corners[0]).ToList();
        foreach (var (assertion, _) in wells.Where(well => !well.HoldsThere))
        {
            Expect("false at one value", subject, assertion, isTrue: false, Steps);
        }

        if (specimen.Cost.IsZero && random.OneIn(2))
        {
            TryInferred(specimen, prepares: random.OneIn(2));
        }
        else if (wells.Find(well => well.HoldsThere).Assertion is { } assertion
            && subject.Decide(assertion, Steps).Kind == FindingKind.Proved)
        {
            Retry(specimen, prepares: true, [parameter], assertion);
        }
    }

    // A well is tight at one value and generous at all others, so a proof that overlooks that value goes through.
    private IEnumerable<(Assertion Assertion, bool HoldsThere)> Wells(
        Random random, Specimen specimen, Parameter parameter, Rational corner)
    {
        string offset = $"({parameter.Name} - ({corner}))";
        bool isLower = specimen.AllowsLowerBounds && random.OneIn(4);
        string wall = random.OneIn(4)
            ? $"{random.Pick("100", "inf")}*[{offset} != 0]"
            : random.Pick($"100*{offset}^2", $"100*abs{offset}");
        string Pre(double value) => Assertion.Decimal(value) + (isLower ? $"*[{offset} == 0]" : $" + {wall}");
        return MeanOf(specimen.At(parameter, corner)) is { } mean ? ClaimsAround(mean, specimen, isLower, Pre) : [];
    }

    private void TryInferred(Specimen specimen, bool prepares)
    {
        var subject = specimen.AsSubject(prepares, specimen.Parameters);
        if (subject.Infer(specimen.Post, Steps) is { } weakest
            && new Assertion.Upper(weakest, specimen.Post, Cost: 0) is var assertion
            && Expect("the inferred precondition", subject, assertion, isTrue: true, Steps).Kind == FindingKind.Proved)
        {
            Retry(specimen, prepares, specimen.Parameters, assertion);
        }
    }

    private void Retry(Specimen specimen, bool prepares, ValueList<Parameter> free, Assertion proved)
    {
        var instances = free.SelectMany(each => each.Corners.Select(corner => specimen.At(each, corner)));
        foreach (var instance in instances.Distinct())
        {
            Expect("a proof at a corner, by the prover", instance.AsSubject(prepares, free: []), proved, isTrue: true);
            AskSimulator(instance, proved);
        }
    }

    private void AskSimulator(Specimen instance, Assertion proved)
    {
        const string Kind = "a proof at a corner, by the simulator";
        if (MeanOf(instance) is not { } mean || instance.OnInput(proved.Pre) is not { } claimed
            || !double.IsFinite(claimed))
        {
            Score.Add(Kind, isDecided: false);
            return;
        }

        Score.Add(Kind, isDecided: true);
        double error = 1e-5 * (1 + Math.Abs(claimed));
        if (proved is Assertion.Lower ? claimed - error > mean.High : claimed + error < mean.Low)
        {
            Fault($"{proved} is proved with parameters, but here it claims {claimed} of {mean}", instance.Closed);
        }
    }

    private Mean? MeanOf(Specimen instance) =>
        means.TryGetValue(instance, out var known) ? known : means[instance] = instance.Simulate();
}
