using Cvq.Harness.Runs;

namespace Cvq.Harness.Statistics;

/// <summary>Sums over shots, weighted by their probabilities when branches are enumerated, and by 1 when they are sampled.</summary>
internal sealed class Tally
{
    /// <summary>A run that ends after this many steps is a sign that unfinished ones would end too.</summary>
    private const long LateSteps = Pacing.ShortLimit / 32;

    private double squares;

    public int Count { get; private set; }

    public double Weight { get; private set; }

    /// <summary>Of what the shots showed: the postcondition, and the cost of the steps that were taken.</summary>
    public double Sum { get; private set; }

    public double Aborted { get; private set; }

    public double Unfinished { get; private set; }

    public double Late { get; private set; }

    public double MostLost { get; private set; }

    public double Mean => Sum / Weight;

    /// <summary>An estimate that guides the effort and is shown to the user. No failure rests on it.</summary>
    public double StandardError => Math.Sqrt(Math.Max(0, (squares / Weight) - (Mean * Mean)) / Math.Max(1, Count - 1));

    public void Add(Shot shot, double value, double weight)
    {
        Count++;
        Weight += weight;
        Sum += weight * value;
        squares += weight * value * value;
        Aborted += shot.Ending == Ending.Aborted ? weight : 0;
        Unfinished += shot.Ending == Ending.Unfinished ? weight : 0;
        Late += shot is { Ending: Ending.Returned, Steps: > LateSteps } ? weight : 0;
        MostLost = Math.Max(MostLost, shot.Lost);
    }
}
