using System.Numerics;
using Cvq.Simulation.Waves;
using MathNet.Numerics.IntegralTransforms;

namespace Cvq.Tests.Simulation.Waves;

public class RowFftTests
{
    [Theory]
    [InlineData(2, 3)]
    [InlineData(32, 11)]
    [InlineData(64, 16)]
    [InlineData(2048, 1)]
    public void Each_column_is_what_MathNet_makes_of_it(int rows, int width)
    {
        var (table, random) = (Amplitudes.Zeros(rows * width, new(new())), new Random(1));
        for (int j = 0; j < table.Length; j++)
        {
            table[j] = new(random.NextDouble(), random.NextDouble());
        }

        Complex[] Column(int k) => [.. Enumerable.Range(0, rows).Select(j => table[(j * width) + k])];
        var expected = Enumerable.Range(0, width).Select(Column).ToList();
        expected.ForEach(column => Fourier.Forward(column, FourierOptions.NoScaling));
        RowFft.Transform(table, rows);

        Assert.Equal(expected.SelectMany(column => column), Enumerable.Range(0, width).SelectMany(Column), (x, y) =>
            (x - y).Magnitude < 1e-10);
    }
}
