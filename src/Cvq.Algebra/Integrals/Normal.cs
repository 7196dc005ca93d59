using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Integrals;

/// <summary>A normal variable Y. Its formulas continue analytically to a complex mean and variance.</summary>
internal sealed record Normal(Scalar Mean, Scalar Variance)
{
    /// <summary>E[Y^m], by M(m) = μ·M(m − 1) + (m − 1)·v·M(m − 2).</summary>
    public Scalar Moment(int power) => Recur(power, Scalar.One, _ => Scalar.Zero);

    /// <summary>E[Y^m; Y &lt; t]. Integrating by parts leaves the term −v·t^(m − 1)·density(t) at the edge.</summary>
    public Scalar MomentBelow(int power, Scalar edge) => Piecewise.Lift(edge, t =>
    {
        var width = Root.Of(2 * Variance);
        var density = Exponential.Of(-(t - Mean).Pow(2) / (2 * Variance)) / width / Root.Of(Scalar.Pi);
        return Recur(power, (1 + Erf.Of((t - Mean) / width)) * Rational.Half, m => -Variance * t.Pow(m - 1) * density);
    });

    /// <summary>E[Y^m·f(Y)], from E[f(Y)] and the terms v·E[Y^(m − 1)·f′(Y)].</summary>
    public Scalar Recur(int power, Scalar mass, Func<int, Scalar> edge)
    {
        var (previous, moment) = (Scalar.Zero, mass);
        for (int m = 1; m <= power; m++)
        {
            (previous, moment) = (moment, (Mean * moment) + ((m - 1) * Variance * previous) + edge(m));
        }

        return moment;
    }
}
