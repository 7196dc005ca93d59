using BenchmarkDotNet.Attributes;
using Cvq.Search.Driver;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;

namespace Cvq.Benchmarks.Prover;

/// <summary>From the moment that a proof whose terms multiply without end is cancelled to the moment that its thread is free.</summary>
public class CancellationBenchmarks
{
    private Action cancel = () => { };
    private Task running = Task.CompletedTask;

    [IterationSetup]
    public void Start()
    {
        var mode = Register.Mode("a");
        ValueList<Binding> scope = [new Binding.OfRegister("a", mode)];
        Command[] round =
            [Command.Apply(new(Opcode.Cubic, [mode], [new Expression.Number(1)])), Command.Apply(new(Opcode.Fourier, [mode], []))];
        var routine = new Routine("Run", scope, [], new Command.Sequence([.. Enumerable.Repeat(round, 50).SelectMany(steps => steps)]));
        var source = new CancellationTokenSource();
        cancel = source.Cancel;
        running = Task.Run(() => Verifier.Decide(routine, new Claim.Inference(new Formula("n(a)", scope)), long.MaxValue, source.Token));
        Thread.Sleep(100);
    }

    [Benchmark]
    public async Task Cancel()
    {
        cancel();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!running.IsCanceled && running.Exception?.InnerException is not OperationCanceledException)
        {
            throw new InvalidOperationException("The proof ended before it was cancelled.");
        }
    }
}
