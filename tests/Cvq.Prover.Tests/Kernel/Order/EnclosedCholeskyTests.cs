using Cvq.Kernel.Order;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

public class EnclosedCholeskyTests
{
    // A ring of n sites with the hop e^(iφ) has the eigenvalues 2 cos(φ + 2πj/n).
    [Theory]
    [InlineData(3, "i", "sqrt(3)")]
    [InlineData(3, "-sqrt(2)", "2*sqrt(2)")]
    [InlineData(3, "exp(i)", "-2*cos(1 + 2*pi/3)")]
    [InlineData(5, "exp(i)", "-2*cos(1 + 4*pi/5)")]
    [InlineData(14, "1", "2")]
    public void Intervals_decide_on_either_side_of_the_least_eigenvalue(int sites, string hop, string depth)
    {
        Assert.True(EnclosedCholesky.Decides(Ring(sites, hop, $"{depth} + 1e-20")));
        Assert.False(EnclosedCholesky.Decides(Ring(sites, hop, $"{depth} - 1e-20")));
    }

    [Theory]
    [InlineData(3, "i", "sqrt(3)")]
    [InlineData(3, "i", "sqrt(3) - 1e-60")]
    [InlineData(3, "i", "pi + t")]
    [InlineData(3, "i", "pi + erf(t)")]
    [InlineData(2, "i", "pi")]
    [InlineData(12, "1", "3")]
    [InlineData(257, "1", "3")]
    public void What_is_close_or_variable_or_plain_or_large_is_left_to_exact_elimination(int sites, string hop, string diagonal) =>
        Assert.Null(EnclosedCholesky.Decides(Ring(sites, hop, diagonal)));

    [Theory]
    [InlineData("0, pi; pi, 1, 1; 0, 1, 4")]
    [InlineData("1, 1; 1, 1; 0, 0, pi")]
    public void A_pivot_of_exactly_zero_decides_nothing(string matrix) => Assert.Null(EnclosedCholesky.Decides(ReadMatrix(matrix)));

    private static SparseMatrix Ring(int sites, string hop, string diagonal)
    {
        var (forth, own) = (ReadSymbol(hop), ReadSymbol(diagonal));
        return new(Enumerable.Range(0, sites).SelectMany(j =>
            new Entry[] { new(j, j, own), new(j, (j + 1) % sites, forth), new((j + 1) % sites, j, forth.Conjugate()) }));
    }
}
