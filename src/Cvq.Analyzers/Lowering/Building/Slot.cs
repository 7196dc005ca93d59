using Cvq.Analyzers.Lowering.Values;

namespace Cvq.Analyzers.Lowering.Building;

/// <summary>A C# variable, from one entry into its scope to the exit, with its value on the path that is being lowered.</summary>
/// <param name="name">What a variable of the IR that carries it out of a branch is called.</param>
/// <param name="index">How many slots were in scope before it.</param>
internal sealed class Slot(string name, int index)
{
    public string Name { get; } = name;

    public int Index { get; } = index;

    /// <summary>Null until it is assigned.</summary>
    public Value? Value { get; set; }

    /// <summary>
    /// Whether it counts the rounds of a <c>for</c>. A path that holds an older count has left the loop and never reads it.
    /// </summary>
    public bool IsCounter { get; set; }

    /// <summary>Whether it was bound by the condition of a <c>while</c>, whose body may not read it.</summary>
    public bool IsGuardOutcome { get; set; }
}
