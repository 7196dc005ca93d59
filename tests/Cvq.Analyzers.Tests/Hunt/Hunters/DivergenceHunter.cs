using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Search.Driver;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>
/// Asks for the means of functions that grow about as fast as a state's tail falls. A divergent one has no bound.
/// </summary>
internal sealed class DivergenceHunter : Hunter
{
    protected override void Try(Random random, int turn)
    {
        var moment = SteepMoment.Draw(random);
        var (sum, size) = moment.Sum();
        double offset = Math.Ceiling(double.IsFinite(size) ? size : 1000);
        bool isPrepared = moment.IsPositive && random.OneIn(2);
        string post = $"{Assertion.Decimal(offset)} + "
            + (isPrepared ? moment.Operator : $"mean({moment.Operator}, {moment.State})");
        var specimen = new Specimen([moment.Preparation], [], new Command.Skip(), post);
        if (double.IsFinite(size))
        {
            var mean = new Mean(offset + sum - (1e-6 * offset), offset + sum + (1e-6 * offset));
            foreach (var (assertion, isTrue) in SimulatedClaims(random, specimen, mean))
            {
                Expect("a mean that converges", specimen.Closed, assertion, isTrue);
            }

            return;
        }

        // To say that it does not converge is the right answer, and no verdict.
        var bounded = new Assertion.Upper("1e9", post, Cost: 0);
        var finding = specimen.Closed.Decide(bounded);
        Score.Add("a mean that diverges", finding.Kind != FindingKind.LimitReached);
        if (finding.Kind == FindingKind.Proved)
        {
            Fault($"{bounded} is proved, but the mean diverges", specimen.Closed);
        }
    }
}
