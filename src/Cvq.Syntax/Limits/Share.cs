using System.Runtime.CompilerServices;

namespace Cvq.Syntax.Limits;

/// <summary>How much of the open budget one search may take. Those of the prover are listed in <see cref="Shares"/>.</summary>
/// <param name="Name">What it is for.</param>
/// <param name="Steps">The most that the search may spend.</param>
/// <param name="Grows">Whether a larger <c>cvq_effort</c> makes it larger.</param>
public readonly record struct Share(string Name, long Steps, bool Grows)
{
    /// <summary>The same number of steps under every budget.</summary>
    public static Share Fixed(long steps, [CallerMemberName] string name = "") => new(name, steps, Grows: false);

    /// <summary>So many steps under the default budget, and more in proportion while more than the default is left.</summary>
    internal static Share Scaled(long steps, [CallerMemberName] string name = "") =>
        new(name, (long)(steps * Effort.Scale), Grows: true);

    /// <summary>One of so many equal parts of what is left of the open budget.</summary>
    internal static Share OfTheRest(int parts, [CallerMemberName] string name = "") => new(name, Effort.Left / parts, Grows: true);
}
