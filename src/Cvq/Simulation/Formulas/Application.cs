using System.Numerics;
using Cvq.Simulation.Waves;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>Applies an operator to registers that are held as waves. It does not normalise.</summary>
/// <param name="held">The site, in a wave, that stands for each of the operator's.</param>
internal sealed class Application(Func<Site, Site> held)
{
    /// <summary>
    /// Factors of a product that share a register become one function if they commute, so that a guard reaches what it guards.
    /// </summary>
    public static IReadOnlyList<Operand> Fuse(IReadOnlyList<Operand> factors)
    {
        static bool IsOneFunction(List<Operand> cluster) =>
            cluster.Count > 1 && !cluster.TrueForAll(factor => factor is Linear or Local) && Diagonal.Of(new Product(cluster)) is not null;
        return [.. Cluster(factors, site => site).SelectMany(cluster => IsOneFunction(cluster) ? [new Product(cluster)] : cluster)];
    }

    /// <summary>Sorts factors, in order, into sets that have no key in common and so commute.</summary>
    public static List<List<Operand>> Cluster(IReadOnlyList<Operand> factors, Func<Site, object> key)
    {
        List<(HashSet<object> Keys, List<int> Places)> clusters = [];
        for (int j = 0; j < factors.Count; j++)
        {
            (HashSet<object> Keys, List<int> Places) merged = ([.. factors[j].Sites.Select(key)], [j]);
            foreach (var met in clusters.FindAll(cluster => cluster.Keys.Overlaps(merged.Keys)))
            {
                merged.Keys.UnionWith(met.Keys);
                merged.Places.AddRange(met.Places);
                clusters.Remove(met);
            }

            clusters.Add(merged);
        }

        return clusters.ConvertAll(cluster => cluster.Places.Order().Select(j => factors[j]).ToList());
    }

    /// <summary>
    /// Applies the whole of an operator on at least one register. Its terms act side by side, on the labels of a spare qudit.
    /// </summary>
    public void Apply(Operand operand)
    {
        if (operand is not Linear && Diagonal.Of(operand) is { } function && function.Variables.All(variable => variable is not Local))
        {
            new Multiplier(new(function, held)).Apply(null);
            return;
        }

        var (monomials, first) = (Algebra.Expand(operand), held(operand.Sites.First()));
        var spare = new Site(new(Kind.Qudit, monomials.Count));
        Wave.Of(new(spare, 0, monomials.Count), _ => 1, first.Wave.Budget);
        Wave.Join(spare, first);
        for (int j = 0; j < monomials.Count; j++)
        {
            Apply(Fuse(monomials[j].Factors), new(spare, j), forOverlap: false);
        }

        var wave = spare.Wave.Lead(spare);
        var sum = wave.Blank(1);
        for (int j = 0; j < monomials.Count; j++)
        {
            sum.Add(monomials[j].IsInfinite ? throw Reader.Undefined() : monomials[j].Coefficient, wave.Row(j));
        }

        wave.Replace(new(spare, 0, 1), sum);
        wave.DropHead();
    }

    /// <summary>
    /// Applies fused factors from the right. Where only an overlap is wanted, the last to touch a register need not leave it
    /// usable.
    /// </summary>
    public void Apply(IReadOnlyList<Operand> factors, Branch branch, bool forOverlap)
    {
        for (int j = factors.Count - 1; j >= 0; j--)
        {
            switch (factors[j])
            {
                case Local local:
                    LocalAction.Apply(local, held(local.Site), branch);
                    break;
                case Linear { Parts: [var part] } linear:
                    Apply(part, linear.Offset, branch);
                    break;
                case var factor:
                    var multiplier = new Multiplier(new(Diagonal.Of(factor) ?? throw Reader.Noncommuting(), held));
                    if (forOverlap && !factors.Take(j).SelectMany(later => later.Sites).Intersect(factor.Sites).Any())
                    {
                        multiplier.Weigh(branch);
                    }
                    else
                    {
                        multiplier.Apply(branch);
                    }

                    break;
            }
        }
    }

    /// <summary>A multiple of one quadrature acts on its grid, and anything else as (Q − iP)·a/√2 + (Q + iP)·a†/√2.</summary>
    private void Apply(Quadrature part, Complex offset, Branch branch)
    {
        var mode = held(part.Mode);
        var lead = part.Q.Magnitude > part.P.Magnitude ? part.Q : part.P;
        var (u, v) = (part.Q / lead, part.P / lead);
        if (mode.Axis.IsGrid && Math.Abs(u.Imaginary) + Math.Abs(v.Imaginary) < 1e-14)
        {
            var direction = new Complex(u.Real, v.Real);
            Grid.Turn(mode, direction.Phase);
            var wave = Wave.Join(branch.Switch, mode).Lead(branch.Switch);
            var (row, values) = (wave.Row(branch.Label), wave.Columns(mode));
            lead *= direction.Magnitude;
            for (int k = 0; k < values.Length; k++)
            {
                row[k] *= (lead * values[k]) + offset;
            }

            return;
        }

        Complex down = (part.Q - (Complex.ImaginaryOne * part.P)) / Math.Sqrt(2);
        Complex up = (part.Q + (Complex.ImaginaryOne * part.P)) / Math.Sqrt(2);
        Move[] moves = [new(n => n - 1, n => down * Math.Sqrt(n)), new(n => n + 1, n => up * Math.Sqrt(n + 1)), new(n => n, _ => offset)];
        LocalAction.Apply(new Moves(part.Mode, moves), mode, branch);
    }
}
