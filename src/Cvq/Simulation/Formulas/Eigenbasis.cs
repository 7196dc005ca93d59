using System.Numerics;
using Cvq.Simulation.Waves;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>
/// Turns a wave, by gates that can be undone, until a <see cref="Diagonal"/> is a function of its axes. A combination of
/// quadratures is summed into one mode, and the sign of a reflection is copied into a spare qubit.
/// </summary>
internal sealed class Eigenbasis
{
    private readonly Diagonal function;
    private readonly List<(Site Site, double? Angle)> axes = [];
    private readonly List<(int Variable, int Axis, double Weight)> readings = [];
    private readonly Stack<Action> undoing = [];
    private readonly double[] variables;

    /// <param name="function">What to diagonalise.</param>
    /// <param name="held">The site, in a wave, that stands for each of the function's.</param>
    public Eigenbasis(Diagonal function, Func<Site, Site> held)
    {
        (this.function, variables) = (function, new double[function.Variables.Count]);
        Dictionary<int, Dictionary<Site, Complex>> forms = [];
        for (int v = 0; v < variables.Length; v++)
        {
            if (function.Variables[v] is Linear linear)
            {
                forms[v] = linear.Parts.ToDictionary(part => held(part.Mode), part => new Complex(part.Q.Real, part.P.Real));
                continue;
            }

            var site = held(function.Variables[v].Sites.First());
            Fock.ToLabels(site);
            readings.Add((v, axes.Count, 1));
            axes.Add((function.Variables[v] is Local reflection ? Flag(reflection, site) : site, null));
        }

        foreach (var (v, form) in forms)
        {
            Gather(form, forms.Values);
            for (int k = 0; k < axes.Count; k++)
            {
                readings.Add((v, k, axes[k].Angle is { } phi ? Along(form, axes[k].Site, phi).Real : 0));
            }
        }
    }

    /// <summary>Each with the angle of its quadrature, or none for a label.</summary>
    public IReadOnlyList<(Site Site, double? Angle)> Axes => axes;

    public bool IsPiecewise => function.IsPiecewise;

    /// <summary>The values of the function's variables where the axes have these values.</summary>
    public double[] Variables(double[] point)
    {
        Array.Clear(variables);
        foreach (var (variable, axis, weight) in readings)
        {
            variables[variable] += function.Variables[variable] is Local ? 1 - (2 * point[axis]) : weight * point[axis];
        }

        return variables;
    }

    public Complex At(double[] point) => function.Value(Variables(point));

    public void Undo()
    {
        while (undoing.TryPop(out var step))
        {
            step();
        }
    }

    /// <summary>With u·q + v·p held as u + iv: its coefficients of the quadrature at φ, and of that one's conjugate.</summary>
    private static Complex Along(Dictionary<Site, Complex> form, Site mode, double phi) => form.GetValueOrDefault(mode) * Wave.Cis(-phi);

    /// <summary>A qubit that is 0 where the reflection is 1, and 1 where it is −1. The same three gates clear it again.</summary>
    private Site Flag(Local reflection, Site site)
    {
        var flag = new Site(new(Kind.Qubit, 2));
        Wave.Basis(flag, 0, site.Wave.Budget);
        void Copy()
        {
            Labels.Hadamard(flag);
            LocalAction.Apply(reflection, site, new(flag, 1));
            Labels.Hadamard(flag);
        }

        Copy();
        undoing.Push(() =>
        {
            Copy();
            var wave = flag.Wave.Lead(flag);
            wave.Trim(flag, new(0, -1));
            wave.DropHead();
        });
        return flag;
    }

    /// <summary>
    /// Sums a form's part outside the axes found so far into one new axis. It commutes with those axes, so it holds none of
    /// their conjugates.
    /// </summary>
    private void Gather(Dictionary<Site, Complex> form, IEnumerable<Dictionary<Site, Complex>> all)
    {
        var free = form.Where(part => part.Value.Magnitude > 1e-11 && !axes.Exists(axis => axis.Site == part.Key))
            .OrderByDescending(part => part.Value.Magnitude).ToList();
        if (free.Count == 0)
        {
            return;
        }

        var (target, to) = (free[0].Key, free[0].Value.Phase);
        foreach (var (control, coefficient) in free.Skip(1))
        {
            double from = coefficient.Phase, g = coefficient.Magnitude / free[0].Value.Magnitude;
            Couplings.Add(control, from, target, to, g);
            undoing.Push(() => Couplings.Add(control, from, target, to, -g));
            foreach (var each in all)
            {
                // The old x_t is x_t − g·x_c, and the old conjugate y_c is y_c + g·y_t.
                var (u, v) = (Along(each, target, to).Real, Along(each, control, from).Imaginary);
                each[control] = each.GetValueOrDefault(control) - (g * u * Wave.Cis(from));
                each[target] = each.GetValueOrDefault(target) + (new Complex(0, g * v) * Wave.Cis(to));
            }
        }

        Grid.Turn(target, to);
        axes.Add((target, to));
    }
}
