using System.Reflection;
using System.Runtime.CompilerServices;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>What the passes for one claim have worked out about its loops, so that none does the work again.</summary>
internal sealed class LoopMemory
{
    // A guard is one object for each place in the routine, where equal loops may follow different steps.
    private readonly ConditionalWeakTable<Command, Dictionary<(Command.While, ValueList<Scalar>), Page>> loops = new();

    public Determinants Determinants { get; } = new();

    public Page Of(Command.While loop, Facts facts)
    {
        var (pages, key) = (loops.GetOrCreateValue(loop.Guard), (loop, facts.Conditions.ToValueList()));
        return pages.TryGetValue(key, out var page) ? page : pages[key] = new();
    }

    /// <summary>The answers about one loop under one set of facts.</summary>
    internal sealed class Page
    {
        private readonly Dictionary<(MethodInfo Question, object? Given), object?> answers = [];

        /// <summary>Whether the chance that the loop ends has been found to have no closed form.</summary>
        public bool ResistsSumming { get; set; }

        /// <param name="given">All that the answer depends on, beside the loop and the facts.</param>
        /// <param name="work">Finds the answer, and so names the question. Nothing is kept if it throws.</param>
        public T Recall<T>(object? given, Func<T> work) =>
            (T)(answers.TryGetValue((work.Method, given), out object? answer) ? answer : answers[(work.Method, given)] = work())!;
    }
}
