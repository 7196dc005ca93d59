using Cvq.Core.Operators;
using Cvq.Core.Order.Witnesses.Inputs;
using Cvq.Core.Order.Witnesses.Search;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Search;

namespace Cvq.Core.Order.Witnesses.Spectra;

/// <summary>Registers that no term links to any others, with the terms on them.</summary>
/// <param name="Registers">In the order of their names.</param>
/// <param name="Gap">What is to be made low, with coefficients of at most about 1.</param>
/// <param name="Wall">What is to be kept at 0.</param>
internal sealed record Cluster(ValueList<Register> Registers, Scalar Gap, Scalar Wall);

/// <summary>The ground state of a sum over independent clusters is the product of theirs.</summary>
internal static class Clusters
{
    // With this weight on the wall, a ground state lies within about its inverse of the wall's kernel.
    private const long Penalty = 1_000_000;
    private const int FewQubits = 6;

    /// <summary>Ever lower states for a gap and a wall that have no parameters. They cover the registers of both, and those asked for.</summary>
    public static IEnumerable<Draft> Drafts(Operator gap, Operator wall, IEnumerable<Register> alsoCovered)
    {
        var moving = gap.Symbol.Where(monomial => !monomial.IsConstant);
        var scale = Decimals.Normaliser(moving);
        var barrier = wall.Symbol * Decimals.Normaliser(wall.Symbol);
        var clusters = Split(moving * scale, barrier);
        var idle = new InputState([.. alsoCovered.Except(clusters.SelectMany(cluster => cluster.Registers)).Select(mode => Prepared.Basis(mode, 0))]);
        var constant = (gap.Symbol - moving) * scale;
        var searches = clusters.ConvertAll(cluster => Drafts(cluster, clusters.Count == 1 ? constant : null).GetEnumerator());
        double offset = clusters.Count == 1 ? 0 : Estimate.Of(constant).Real;
        var best = new Draft?[clusters.Count];
        for (bool isAdvancing = true; isAdvancing;)
        {
            bool isLower = isAdvancing = false;
            foreach (int i in Enumerable.Range(0, best.Length).Where(i => searches[i].MoveNext()))
            {
                isAdvancing = true;
                if (searches[i].Current is var next && !double.IsNaN(next.Energy) && (best[i] is not { } old || IsLower(next.Energy, old.Energy)))
                {
                    (best[i], isLower) = (next, true);
                }
            }

            if (isLower && best.OfType<Draft>().ToList() is var drafts && drafts.Count == best.Length)
            {
                yield return new(offset + drafts.Sum(draft => draft.Energy), places => InputState.Product([idle, .. drafts.Select(draft => draft.Rounded(places))]))
                {
                    Exact = () => drafts is [var only] && only.Exact() is { } exact ? InputState.Product([idle, exact]) : null,
                };
            }
        }
    }

    /// <summary>The gap plus a large multiple of the wall.</summary>
    public static Scalar Penalised(Cluster cluster) => cluster.Gap + ((Rational)Penalty * cluster.Wall);

    private static bool IsLower(double energy, double before) => energy < before - (1e-14 * Math.Abs(before));

    private static IEnumerable<Draft> Drafts(Cluster cluster, Scalar? constant)
    {
        var whole = cluster with { Gap = cluster.Gap + (constant ?? 0) };
        if (QuadraticForm.Of(Penalised(whole), whole.Registers) is { } form)
        {
            return whole.Wall.IsZero ? GaussianDrafts.Of(form) : GaussianDrafts.Of(form).Concat(EigenDrafts.Of(whole));
        }

        return whole.Registers.Count > FewQubits && whole.Registers.All(register => register.Kind == RegisterKind.Qubit)
            ? new Func<Cluster, Draft>[] { StabilizerDraft.Of, ProductDraft.Of }.Select(search => search(whole)).Concat(EigenDrafts.Of(whole))
            : EigenDrafts.Of(whole);
    }

    // The wall is positive only as a whole, so its registers stay together.
    private static List<Cluster> Split(Scalar gap, Scalar wall)
    {
        var registers = Problem.RegistersOf([new(gap), new(wall)]);
        var leaders = registers.ToDictionary(register => register);
        Register Leader(Register register)
        {
            while (leaders[register] != register)
            {
                register = leaders[register] = leaders[leaders[register]];
            }

            return register;
        }

        foreach (var linked in gap.Terms.Select(term => new Operator(term).Registers).Append(new Operator(wall).Registers))
        {
            Effort.Spend(linked.Length);
            foreach (var register in linked)
            {
                leaders[Leader(register)] = Leader(linked[0]);
            }
        }

        var terms = gap.Terms.ToLookup(term => Leader(new Operator(term).Registers[0]));
        var walled = new Operator(wall).Registers.Select(Leader).FirstOrDefault();
        return [.. registers.GroupBy(Leader).Select(group => new Cluster([.. group], new Scalar([.. terms[group.Key]]), group.Key == walled ? wall : 0))];
    }
}
