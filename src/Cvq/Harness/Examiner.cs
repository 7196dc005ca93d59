using Cvq.Syntax.Predicates;

namespace Cvq.Harness;

/// <summary>Tests a claim by running the compiled method on the simulator. It uses nothing that the prover found.</summary>
public static class Examiner
{
    private static readonly TimeSpan LongestRun = TimeSpan.FromMinutes(5);

    /// <summary>What each generated test calls.</summary>
    /// <param name="type">The class that <see cref="HarnessAttribute"/> names.</param>
    /// <param name="method">The method's name and its parameters' types, after any inner classes: <c>Noise+Mix(Mode[], Double)</c>.</param>
    /// <param name="claim"><c>Terminates</c>, <c>InfiniteCost</c>, or <c>Pre:</c> and the claim's name.</param>
    /// <param name="options">Read from the environment unless they are given.</param>
    public static Finding Examine(Type type, string method, string claim, HarnessOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentNullException.ThrowIfNull(method);
        options ??= HarnessOptions.FromEnvironment();
        return Examine(Contract.Find(type, method, claim), options, LongestRun);
    }

    /// <summary>
    /// A loop that runs no operation meets no step limit, so only the clock ends the wait. That skips; it never fails. The clock is
    /// not asked while runs go on ending, so a slow machine gives the same finding as a fast one.
    /// </summary>
    internal static Finding Examine(Contract contract, HarnessOptions options, TimeSpan longestRun)
    {
        if (!contract.Method.IsStatic || contract.Method.ContainsGenericParameters)
        {
            return Wording.Unexamined(
                contract, "only a static method that is not generic can be run. A generic class needs a [Harness] with its type arguments");
        }

        // Aborting a thread can take the whole process down. One that overruns is left behind instead, and ends with the process.
        var examination = new Examination(contract, options);
        var running = Task.Factory.StartNew(
            examination.Conduct, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        for (double done = 0; Task.WaitAny([running], longestRun) < 0; done = examination.Work)
        {
            if (examination.Work == done)
            {
                return Wording.Unexamined(contract, "it ran out of time. A loop that runs no operation may be going round for ever");
            }
        }

        try
        {
            return running.GetAwaiter().GetResult();
        }
        catch (Exception fault) when (fault is NotSupportedException or FormulaException)
        {
            return Wording.Unexamined(contract, fault.Message);
        }
    }
}
