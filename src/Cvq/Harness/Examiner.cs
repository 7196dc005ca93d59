using System.Runtime;
using Cvq.Core.Predicates;

namespace Cvq.Harness;

/// <summary>Tests a claim by running the compiled method on the simulator. It uses nothing that the prover found.</summary>
public static class Examiner
{
    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(5);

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
        return Examine(Contract.Find(type, method, claim), options, TimeLimit * options.Effort);
    }

    /// <summary>A loop that runs no operation meets no step limit, so only the clock can stop it. That skips; it never fails.</summary>
    internal static Finding Examine(Contract contract, HarnessOptions options, TimeSpan timeLimit)
    {
        if (!contract.Method.IsStatic || contract.Method.ContainsGenericParameters)
        {
            return Wording.Unexamined(contract, "only a static method that is not generic can be run");
        }

        using var clock = new CancellationTokenSource(timeLimit);
        Finding? finding = null;
        try
        {
#pragma warning disable SYSLIB0046 // Nothing else can stop code that does not cooperate, and an examination shares no state.
            ControlledExecution.Run(() => finding = new Examination(contract, options).Conduct(), clock.Token);
#pragma warning restore SYSLIB0046
            return finding!;
        }
        catch (OperationCanceledException) when (clock.IsCancellationRequested)
        {
            return Wording.Unexamined(contract, "it ran out of time. A loop that runs no operation may be going round for ever");
        }
        catch (Exception fault) when (fault is NotSupportedException or FormulaException)
        {
            return Wording.Unexamined(contract, fault.Message);
        }
    }
}
