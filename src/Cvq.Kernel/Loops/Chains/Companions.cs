using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>
/// The operators O on other registers that occur in Σ Tⁿ(b), where T(f(k)·O) = K(f)·O + Σ K′(f)·O′ and each O′ comes later
/// than O. A register that the loop leaves alone has no O′, one that it resets has no K, and one that counts has both.
/// </summary>
internal sealed class Companions
{
    private const int MostOperators = 48;

    private readonly Func<Operator, Operator> round;
    private readonly TransitionKernel walk;
    private readonly Predicate source;
    private readonly Dictionary<Monomial, List<(Monomial Part, TransitionKernel Kernel)>> images = [];
    private readonly List<Monomial> order = [];

    /// <param name="round">T.</param>
    /// <param name="walk">What T does to functions of the label.</param>
    /// <param name="source">b. Its infinite part is a function of the label.</param>
    public Companions(Func<Operator, Operator> round, TransitionKernel walk, Predicate source)
    {
        (this.round, this.walk, this.source) = (round, walk, source);
        images[Monomial.One] = [(Monomial.One, walk)];
        order.Add(Monomial.One);
        foreach (var (part, _) in Split(source.Finite.Symbol))
        {
            Visit(part);
        }
    }

    private bool IsCoupled => order.Exists(part => images[part].Exists(image => !image.Part.Equals(part)));

    // The sum for each O converges absolutely. Only the multiple of the identity may diverge, and only if nothing feeds it.
    public Predicate Sum(Regime regime)
    {
        var sources = Split(source.Finite.Symbol).ToDictionary(term => term.Part, term => term.Coefficient);
        Scalar SourceOf(Monomial part) => sources.TryGetValue(part, out var known) ? known : Scalar.Zero;
        var total = Predicate.Zero;
        foreach (var part in order)
        {
            var own = images[part].Find(image => image.Part.Equals(part)).Kernel ?? new(walk.Label, []);
            var chain = new MarkovChain(own, SourceOf(part), part.IsOne ? source.Infinite.Symbol : Scalar.Zero, regime);
            if (IsCoupled && !StaysSummable(part, own, regime))
            {
                throw new UnsupportedException("the sum over the rounds is not shown to converge");
            }

            var sum = chain.Sum(() => part.IsOne && IdentityDecides(SourceOf(part), regime));
            total += sum with { Finite = new(sum.Finite.Symbol * part) };
            foreach (var (later, kernel) in images[part].Where(image => !image.Part.Equals(part)))
            {
                sources[later] = SourceOf(later) + kernel.Apply(sum.Finite.Symbol);
            }
        }

        return total;
    }

    // Parts that diverge could cancel once they are fed together, so each must be within the growth that the walk can sum.
    // Polynomial weights keep a function within it, and so does Σ Kⁿ if K is the walk damped, or has drift or loss on every tail.
    private bool StaysSummable(Monomial part, TransitionKernel own, Regime regime)
    {
        var alone = Scalar.Sum(Split(source.Finite.Symbol).Where(term => term.Part.Equals(part)).Select(term => term.Coefficient));
        var chain = new MarkovChain(walk, alone, source.Infinite.Symbol, regime);
        return chain.Converges
            && images[part].SelectMany(image => image.Kernel.Moves).SelectMany(move => move.Weight.Terms)
                .All(term => !term.Monomial.Exponent.Mentions(walk.Label))
            && (part.IsOne || own.Moves.Count == 0 || (own == walk ? !chain.HasCriticalTail : IsDamped(own, regime)));
    }

    // K = c·P for some c < 1. Each of K's weights is seen to be positive when it is laid out.
    private bool IsDamped(TransitionKernel own, Regime regime)
    {
        Scalar Size(TransitionKernel kernel) => kernel.Moves[0].Weight.Collect(walk.Label.Equals)
            .OrderBy(term => term.Part.ToString(), StringComparer.Ordinal).First().Coefficient;

        return walk.Moves.Count > 0 && regime.Facts.ProvesNonZero(Size(walk)) && Size(own) / Size(walk) is { IsReal: true } ratio
            && (own.Apply(TransitionKernel.Wave(walk.Label)) - (ratio * walk.Apply(TransitionKernel.Wave(walk.Label)))).Vanishes
            && regime.Facts.ProvesPositive(1 - ratio);
    }

    // The coefficient of the identity is a partial trace if the rest are Pauli strings, which are bounded.
    private bool IdentityDecides(Scalar identity, Regime regime) => !IsCoupled
        && (order.TrueForAll(part => part.Symbols.All(symbol => symbol is Coordinate { IsPauli: true }))
            || new[] { identity, source.Finite.Symbol - identity }
                .All(half => Domination.ProvePositive(new(half), regime.Facts) is not null));

    private IEnumerable<(Monomial Part, Scalar Coefficient)> Split(Scalar symbol) => symbol
        .Collect(each => TransitionKernel.IsOther(each, walk.Label))
        .Select(term =>
            TransitionKernel.IsApart(term.Part, walk.Label) ? term : throw new UnsupportedException("the walk is not classical"));

    private void Visit(Monomial part)
    {
        if (order.Contains(part))
        {
            return;
        }

        if (images.ContainsKey(part) || images.Count > MostOperators)
        {
            throw new UnsupportedException("the other registers remember earlier rounds");
        }

        var moved = round(new(TransitionKernel.Wave(walk.Label) * part));
        images[part] = [.. Split(moved.Symbol).Select(term => (term.Part, TransitionKernel.Read(term.Coefficient, walk.Label)))];
        foreach (var (later, _) in images[part].Where(image => !image.Part.Equals(part)))
        {
            Visit(later);
        }

        order.Insert(0, part);
    }
}
