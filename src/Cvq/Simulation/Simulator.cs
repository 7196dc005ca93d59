using System.Numerics;
using Cvq.Execution;
using Cvq.Simulation;
using Cvq.Simulation.Formulas;

namespace Cvq;

/// <summary>
/// One run of a quantum program. It belongs to the flow of execution that started it: until it is disposed, registers
/// made there are its own, and the operations in <see cref="Ops"/> act on them.
/// </summary>
public sealed partial class Simulator : IDisposable
{
    private static readonly AsyncLocal<Simulator?> Ambient = new();

    private readonly Simulator? outer = Ambient.Value;
    private readonly Engine engine;
    private long stepsAfterAbort;
    private bool unwinds;
    private bool isDisposed;

    private Simulator(long seed, SimulatorOptions options, Chance chance, Turnstile.Turn? turn)
    {
        (Seed, Options) = (seed, options);
        engine = new(new Budget(options, turn), chance);
    }

    /// <summary>Is raised after each measurement.</summary>
    public event Action<Outcome>? Measured;

    /// <summary>Starting a simulator with this seed repeats the run.</summary>
    public long Seed { get; }

    /// <summary>The limits of this run.</summary>
    public SimulatorOptions Options { get; }

    /// <summary>The operations, measurements and new registers so far, up to and including an <see cref="Ops.Abort"/>.</summary>
    public long Steps { get; private set; }

    /// <summary>Whether the program called <see cref="Ops.Abort"/>. There is then no state, and every mean is 0.</summary>
    public bool Aborted { get; private set; }

    /// <summary>The probability that cutoffs and finite grids have dropped so far. It is 0 for a Gaussian program.</summary>
    public double LostProbability => engine.Budget.Lost + engine.Budget.Blurred;

    internal double NumbersWritten => engine.Budget.Reserved;

    internal static Simulator Current
    {
        get
        {
            var simulator = Ambient.Value;
            while (simulator is { isDisposed: true })
            {
                simulator = simulator.outer;
            }

            return simulator ?? throw new InvalidOperationException(
                "No simulator is running. Write 'using var simulator = Simulator.Start(seed: 1);' before making registers.");
        }
    }

    /// <summary>Starts a run. The same seed gives the same outcomes; without one, a seed is drawn at random.</summary>
    public static Simulator Start(long? seed = null, SimulatorOptions? options = null)
    {
        long chosen = seed ?? Random.Shared.Next();
        return Start(chosen, options, new Chance(chosen));
    }

    /// <summary>
    /// Calls a program, and stops it at the first step after an <see cref="Ops.Abort"/>. Called directly, an aborted program
    /// goes on to its end, with outcomes that mean nothing.
    /// </summary>
    /// <returns>Whether it ended without aborting.</returns>
    public bool Run(Action program)
    {
        ArgumentNullException.ThrowIfNull(program);
        bool unwound = unwinds;
        unwinds = true;
        try
        {
            program();
        }
        catch (OperationCanceledException) when (stepsAfterAbort > 0 && !Options.Cancellation.IsCancellationRequested)
        {
            return false;
        }
        finally
        {
            unwinds = unwound;
        }

        return !Aborted;
    }

    /// <summary>The mean Tr(Pρ) of a self-adjoint operator in the present state, which is left as it is.</summary>
    /// <param name="predicate">The operator, in the predicate language.</param>
    /// <param name="names">An object such as <c>new { s, r }</c>, whose properties are registers, arrays of them and numbers.</param>
    /// <exception cref="FormatException">The formula cannot be read, or is not defined in this state.</exception>
    /// <exception cref="NotSupportedException">It applies a function to operators that do not commute.</exception>
    public double Expect(string predicate, object? names = null) => Expect(predicate, Names.Of(names));

    /// <summary>The mean Tr(Pρ) of a self-adjoint operator, with its registers, arrays and numbers given by name.</summary>
    public double Expect(string predicate, IReadOnlyDictionary<string, object> names)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        ArgumentNullException.ThrowIfNull(names);
        ObjectDisposedException.ThrowIf(isDisposed, this);
        engine.Budget.ThrowIfBroken();
        var scratch = engine.Budget.Afresh();
        try
        {
            var operand = Reader.Read(predicate, new Names(names, this));
            double mean = Aborted ? 0 : Expectation.Real(operand, scratch);
            engine.Budget.Reserved += scratch.Reserved;
            return mean;
        }
        catch (OutOfMemoryException)
        {
            throw scratch.OutOfMemory();
        }
    }

    /// <summary>Ends the run. The simulator that was running before it, if any, takes over again.</summary>
    public void Dispose()
    {
        isDisposed = true;
        if (Ambient.Value == this)
        {
            Ambient.Value = outer;
        }
    }

    /// <summary>Starts a run whose every random draw is made by <paramref name="chance"/>.</summary>
    internal static Simulator Start(long seed, SimulatorOptions? options, Chance chance, Turnstile.Turn? turn = null) =>
        Ambient.Value = new(seed, options ?? SimulatorOptions.Default, chance, turn);

    internal Site Allocate(Space space)
    {
        Admit();
        Count();
        return engine.Allocate(space);
    }

    internal Complex Take(Step step)
    {
        var sites = new Site[step.Registers.Count];
        for (int j = 0; j < sites.Length; j++)
        {
            sites[j] = SiteOf(step.Registers[j]);
        }

        Arguments.Check(step, sites);
        Admit();
        var outcome = Perform(step, sites);
        Count();
        Aborted |= step.Name == nameof(Ops.Abort);
        if (Measured is { } listeners && Outcome.Of(step, outcome) is { } measured)
        {
            listeners(measured);
        }

        return outcome;
    }

    internal Site SiteOf(QuantumRegister? register) =>
        register is null ? throw new ArgumentNullException(nameof(register), "A register is null. Make it first, as in 'new Mode()'.")
        : register.Owner == this ? register.Site
        : throw new ArgumentException($"This {register.GetType().Name} belongs to another simulator. Make a new one for this run.");

    /// <summary>The budget looks before it allocates, but another thread may take the room in between.</summary>
    private Complex Perform(Step step, Site[] sites)
    {
        try
        {
            return Instructions.Run(step, sites, engine, this);
        }
        catch (OutOfMemoryException)
        {
            throw engine.Budget.OutOfMemory();
        }
    }

    private void Admit()
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        engine.Budget.ThrowIfBroken();
        stepsAfterAbort += Aborted ? 1 : 0;
        if (Aborted && unwinds)
        {
            throw new OperationCanceledException("The program has aborted.");
        }

        if (Steps + stepsAfterAbort >= Options.StepLimit + (Aborted ? 1.0 : 0) || NumbersWritten > Options.WorkLimit)
        {
            throw new StepLimitException(Options.StepLimit);
        }
    }

    private void Count() => Steps += Aborted ? 0 : 1;
}
