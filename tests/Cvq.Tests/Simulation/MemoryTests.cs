using Cvq.Simulation;

namespace Cvq.Tests.Simulation;

public class MemoryTests
{
    [Fact]
    public void Room_that_the_process_lacks_is_refused_and_ends_the_run()
    {
        var budget = new Budget(new() { MemoryLimit = long.MaxValue });

        Assert.Contains("give the process more", Assert.Throws<MemoryLimitException>(() => budget.MakeRoom(Heap.Size / 8.0)).Message);
        Assert.Throws<InvalidOperationException>(budget.ThrowIfBroken);
    }

    [Theory]
    [InlineData(600, "raise SimulatorOptions.MemoryLimit")]
    [InlineData(1500, "No MemoryLimit would")]
    public void A_higher_limit_is_advised_only_where_it_can_help(long megabytes, string advice) =>
        Assert.Contains(advice, MemoryLimitException.OfState(megabytes << 20, limit: 512 << 20, heap: 2048L << 20).Message);

    [Fact]
    public void More_results_than_fit_are_refused() => Assert.Contains(
        "fewer shots", Assert.Throws<MemoryLimitException>(() => Simulator.Shots(int.MaxValue, seed: 1, _ => 0)).Message);

    [Fact]
    public void A_long_array_that_is_used_again_starts_with_zeros()
    {
        const int Length = 1_234_567;
        double[] first = Heap.Rent(Length);
        Array.Fill(first, 1);
        Heap.Return(first);

        Assert.Equal(-1, Heap.Rent(Length).AsSpan(0, Length).IndexOfAnyExcept(0));
    }
}
