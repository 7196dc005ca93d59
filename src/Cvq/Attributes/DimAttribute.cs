namespace Cvq;

/// <summary>Gives the dimension of a <see cref="Qudit"/> parameter, or of each qudit in an array.</summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class DimAttribute(int d) : Attribute
{
    /// <summary>How many levels it has.</summary>
    public int D { get; } = d;
}
