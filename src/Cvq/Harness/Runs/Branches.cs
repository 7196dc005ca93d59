using Cvq.Simulation;

namespace Cvq.Harness.Runs;

/// <summary>
/// Goes through the tree of a program's discrete outcomes, the likeliest branch first. A run is forced down to one unexplored
/// branch and then goes on by chance, noting each turn that it did not take; so every run ends at a new leaf, of known probability.
/// </summary>
internal sealed class Branches(long seed)
{
    /// <summary>A tree with more branches open than this is cheaper to sample.</summary>
    private const int MostOpen = 200;

    /// <summary>One long run with many outcomes at each step could fill the memory with the turns that it did not take.</summary>
    private const int MostNoted = 2_000_000;

    private readonly PriorityQueue<Turn?, double> open = new([(null, -1)]);
    private int runs;
    private bool isBeyondReach;

    /// <summary>The probability of all the leaves that have not been given.</summary>
    public double Unexplored => isBeyondReach ? 1 : open.UnorderedItems.Sum(item => -item.Priority);

    /// <summary>Runs to one more leaf. Null when there is none, or when the outcomes turn out to be real or too many.</summary>
    public (Shot Shot, double Probability)? Next(Func<Chance, Shot> run)
    {
        if (isBeyondReach || open.Count > MostOpen || !open.TryDequeue(out var turn, out double priority))
        {
            return null;
        }

        var guide = new Guide(this, turn, -priority, Chance.SeedOf(seed, runs++));
        var shot = run(guide);
        return isBeyondReach ? null : (shot, guide.Probability);
    }

    private sealed class Turn(Turn? earlier, int outcome)
    {
        public Turn? Earlier => earlier;

        public int Outcome => outcome;
    }

    private sealed class Guide : Chance
    {
        private readonly Branches tree;
        private readonly Stack<int> forced = new();
        private Turn? path;

        public Guide(Branches tree, Turn? branch, double probability, long seed)
            : base(seed)
        {
            (this.tree, path, Probability) = (tree, branch, probability);
            for (var turn = branch; turn is not null; turn = turn.Earlier)
            {
                forced.Push(turn.Outcome);
            }
        }

        public double Probability { get; private set; }

        public override double Uniform()
        {
            tree.isBeyondReach = true;
            return base.Uniform();
        }

        public override int Choose(ReadOnlySpan<double> probabilities)
        {
            if (forced.TryPop(out int outcome))
            {
                return outcome;
            }

            outcome = base.Choose(probabilities);
            for (int other = 0; other < probabilities.Length && !tree.isBeyondReach; other++)
            {
                if (other != outcome && probabilities[other] > 0)
                {
                    tree.open.Enqueue(new(path, other), -Probability * probabilities[other]);
                    tree.isBeyondReach = tree.open.Count > MostNoted;
                }
            }

            (path, Probability) = (new(path, outcome), Probability * probabilities[outcome]);
            return outcome;
        }
    }
}
