using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Search.Witnesses.Families;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>The ground state of a sum over independent clusters is the product of theirs.</summary>
internal static class Clusters
{
    private const int FewQubits = 6;

    /// <summary>Ever lower states of the registers of a gap and a wall that have no parameters.</summary>
    public static IEnumerable<WitnessCandidate> Candidates(Operator gap, Operator wall, IEnumerable<InputState> hints)
    {
        var moving = gap.Symbol.Where(monomial => !monomial.IsConstant);
        var scale = Decimals.Normaliser(moving);
        var barrier = wall.Symbol * Decimals.Normaliser(wall.Symbol);
        var clusters = Split(moving * scale, barrier, [.. hints.Select(Labels).Where(labels => labels.Count > 0)]);
        var constant = (gap.Symbol - moving) * scale;
        var searches = clusters.ConvertAll(cluster => Candidates(cluster).GetEnumerator());
        var best = new WitnessCandidate?[clusters.Count];
        bool isAdvancing = true;
        while (isAdvancing)
        {
            isAdvancing = false;
            bool isLower = false;
            foreach (int i in Enumerable.Range(0, best.Length).Where(i => searches[i].MoveNext()))
            {
                isAdvancing = true;
                if (IsLower(searches[i].Current, best[i]))
                {
                    (best[i], isLower) = (searches[i].Current, true);
                }
            }

            if (isLower && best.OfType<WitnessCandidate>().ToList() is var candidates && candidates.Count == best.Length)
            {
                yield return Product(candidates, constant);
            }
        }
    }

    private static bool IsLower(WitnessCandidate next, WitnessCandidate? before) =>
        next.Energy < (before is null ? double.PositiveInfinity : before.Energy - (1e-14 * Math.Abs(before.Energy)));

    private static WitnessCandidate Product(List<WitnessCandidate> candidates, Scalar constant) => new(
        Approximation.Of(constant).Real + candidates.Sum(candidate => candidate.Energy),
        places => Proposals.Product(candidates.ConvertAll(candidate => candidate.Rounded(places))))
    {
        Below = level => candidates is [var only] ? only.Below(level - constant) : null,
    };

    private static IEnumerable<WitnessCandidate> Candidates(Cluster cluster)
    {
        if (QuadraticEnergy.Of(cluster.Penalised, cluster.Registers) is { } form)
        {
            return cluster.Wall.IsZero ? GaussianCandidates.Of(form) : GaussianCandidates.Of(form).Concat(EigenCandidates.Of(cluster));
        }

        bool isManyQubits = cluster.Registers.Count > FewQubits && cluster.Registers.All(register => register.Kind == RegisterKind.Qubit);
        Func<Cluster, WitnessCandidate>[] guesses = isManyQubits ? [StabilizerCandidate.Of, ProductCandidate.Of] : [];
        return guesses.Select(guess => guess(cluster)).Concat(EigenCandidates.Of(cluster));
    }

    private static ILookup<Register, Rational> Labels(InputState state) => state.Parts
        .OfType<Prepared>()
        .Where(part => part.State is Basis)
        .ToLookup(part => part.Register, part => part.Arguments[0].AsRational ?? 0);

    // The wall is positive only as a whole, so its registers stay together.
    private static List<Cluster> Split(Scalar gap, Scalar wall, List<ILookup<Register, Rational>> hints)
    {
        var pieces = gap.Terms.Select(term => (Gap: (Scalar)term, Wall: Scalar.Zero)).Append((Gap: Scalar.Zero, Wall: wall));
        var clusters =
            from linked in Components.Of(pieces, piece => new Operator(piece.Gap + piece.Wall).Registers)
            let sides = (Gap: Scalar.Sum(linked.Select(piece => piece.Gap)), Wall: Scalar.Sum(linked.Select(piece => piece.Wall)))
            let registers = Problem.RegistersOf([new(sides.Gap), new(sides.Wall)])
            let kets = hints.Select(labels => registers.Select(register => labels[register].FirstOrDefault()).ToValueList())
            select new Cluster([.. registers], sides.Gap, sides.Wall, [.. kets]);
        return [.. clusters.Where(cluster => cluster.Registers.Count > 0)];
    }
}
