using System.Numerics;
using Cvq.Execution;

namespace Cvq;

/// <summary>What a measurement read.</summary>
/// <param name="Measurement">Its name in <see cref="Ops"/>, or that of the method that declares it.</param>
/// <param name="Registers">Its register arguments.</param>
/// <param name="Value">What it returned: an <c>int</c>, a <c>bool</c>, a <c>double</c> or a pair of them.</param>
public sealed record Outcome(string Measurement, IReadOnlyList<QuantumRegister> Registers, object Value)
{
    /// <summary>Null for a step that measures nothing.</summary>
    internal static Outcome? Of(Step step, Complex read)
    {
        object? value = (step.Declaration, step.Name) switch
        {
            ({ Outcome: not null }, _) => read.Real,
            ({ Operators.Count: > 1 }, _) or (null, nameof(Ops.Measure)) => (int)read.Real,
            (null, nameof(Ops.Test)) => read.Real != 0,
            (null, nameof(Ops.Homodyne) or nameof(Ops.MeasureQ) or nameof(Ops.MeasureP) or nameof(Ops.MeasureQuadrature)) => read.Real,
            (null, nameof(Ops.Heterodyne)) => (read.Real, read.Imaginary),
            _ => null,
        };
        var registers = step.Declaration?.Scope.Select(each => each.Value).OfType<QuantumRegister>() ?? step.Registers;
        return value is null ? null : new(step.Name, [.. registers], value);
    }
}
