using System.Numerics;

namespace Cvq.Execution;

/// <summary>The one place through which every step of a running program passes.</summary>
internal static class Machine
{
    /// <summary>Takes a step and gives its outcome: a label, 0 or 1 for a test, a quadrature, or α. A gate's is 0.</summary>
    public static Complex Run(Step step) => Simulator.Current.Take(step);
}
