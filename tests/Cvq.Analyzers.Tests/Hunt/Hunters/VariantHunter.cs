using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Analyzers.Tests.Hunt.Variants;
using Cvq.Search.Driver;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>
/// Puts one claim about a program and about rewritings that mean the same. No oracle is needed, so it may be tight.
/// </summary>
internal sealed class VariantHunter : Hunter
{
    protected override void Try(Random random, int turn)
    {
        var specimen = Families.All[turn % Families.All.Count](random);
        var (subject, claims) = Claims(random, specimen);
        var variants = new Dictionary<string, Subject>
        {
            ["renamed"] = Renaming.Of(subject, random),
            ["reordered"] = Reordering.Of(subject, random),
            ["with another register"] = Padding.WithRegister(subject, random, mayAddSteps: specimen.Cost.IsZero),
            ["lengthened"] = Padding.WithEmptyBlocks(subject),
        };
        foreach (var assertion in claims)
        {
            var verdict = subject.Decide(assertion);
            foreach (var (kind, variant) in variants.Where(pair => pair.Value != subject))
            {
                Compare(kind, assertion, new(subject, verdict), new(variant, variant.Decide(assertion)));
            }
        }
    }

    private static (Subject Subject, IEnumerable<Assertion> Claims) Claims(Random random, Specimen specimen)
    {
        var subject = specimen.AsSubject(prepares: random.OneIn(2), specimen.Parameters);
        if (specimen.Cost.IsZero && subject.Infer(specimen.Post) is { } weakest)
        {
            string pre = random.Pick(weakest, $"0.999999*({weakest})");
            return (subject, [new Assertion.Upper(pre, specimen.Post, Cost: 0)]);
        }

        var claims = SimulatedClaims(random, specimen, specimen.Simulate());
        return (specimen.Closed, claims.Count == 0 ? [] : [random.Pick(claims).Assertion]);
    }

    private void Compare(string kind, Assertion assertion, Answer first, Answer second)
    {
        int decided = new[] { first.Verdict, second.Verdict }.Count(IsVerdict);
        Score.Add(kind, decided == 2);
        if (decided == 1)
        {
            Score.Remark($"{kind}: decided in one form only");
        }

        if (decided == 2 && first.Verdict.Kind != second.Verdict.Kind)
        {
            string verdicts = $"{first.Verdict.Message}\n{second.Verdict.Message}";
            Fault($"{kind}: {assertion}\n{verdicts}", first.Subject, second.Subject);
        }
    }

    private sealed record Answer(Subject Subject, Finding Verdict);
}
