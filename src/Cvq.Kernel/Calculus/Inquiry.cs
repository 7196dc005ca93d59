using System.Runtime.CompilerServices;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>What the rules share while they work on one claim about a routine.</summary>
public sealed class Inquiry(Routine routine)
{
    // A guard is one object for each place in the routine. That only saves comparing long loops: a map depends on no place.
    private readonly ConditionalWeakTable<Command, Dictionary<(Command.While, ValueList<Scalar>), LoopMap>> maps = new();

    public Routine Routine => routine;

    public Variables Variables { get; } = new(routine);

    /// <summary>The statement that is being worked on, or that could not be. It is for messages.</summary>
    public Command? Current { get; set; }

    internal Determinants Determinants { get; } = new();

    internal LoopMap MapOf(Command.While loop, Facts facts)
    {
        var (known, key) = (maps.GetOrCreateValue(loop.Guard), (loop, facts.Conditions.ToValueList()));
        return known.TryGetValue(key, out var map) ? map : known[key] = new(this, loop, facts);
    }
}
