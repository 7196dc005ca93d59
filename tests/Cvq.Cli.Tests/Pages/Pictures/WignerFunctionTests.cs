using Cvq.Cli.Pages.Pictures;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Tests.Pages.Pictures;

public sealed class WignerFunctionTests
{
    private static readonly Register A = Register.Mode("a");

    [Fact]
    public void One_photon_has_its_Laguerre_function() =>
        AssertIs(Prepared.Basis(A, 1), (q, p) => ((2 * ((q * q) + (p * p))) - 1) * Math.Exp(-(q * q) - (p * p)) / Math.PI);

    [Fact]
    public void A_coherent_state_is_the_vacuum_moved() => AssertIs(
        Prepared.Coherent(A, 3, -1), (q, p) => Math.Exp(-Math.Pow(q - (3 * Math.Sqrt(2)), 2) - Math.Pow(p + Math.Sqrt(2), 2)) / Math.PI);

    [Fact]
    public void A_squeezed_state_is_narrow_in_position() =>
        AssertIs(Prepared.Squeezed(A, 1, 0), (q, p) => Math.Exp(-(q * q * Math.Exp(2)) - (p * p * Math.Exp(-2))) / Math.PI);

    [Fact]
    public void A_state_that_doubles_cannot_resolve_is_not_drawn() =>
        Assert.Null(WignerFunction.Of(new([Prepared.Coherent(A, 1_000_000_000_000, 0)]), A));

    private static void AssertIs(Part state, Func<double, double, double> expected)
    {
        var function = WignerFunction.Of(new([state]), A)!;
        var indices = Enumerable.Range(0, function.Values.GetLength(0));

        Assert.Equal(1, function.Total, tolerance: 0.02);
        Assert.All(from i in indices from j in indices select (At: function.PointAt(i, j), Value: function.Values[i, j]), each =>
            Assert.Equal(expected(each.At.Q, each.At.P), each.Value, tolerance: 1e-3));
    }
}
