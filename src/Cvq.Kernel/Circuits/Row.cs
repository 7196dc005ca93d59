namespace Cvq.Kernel.Circuits;

/// <summary>One variable's coefficient in each of the linear forms.</summary>
internal sealed class Row
{
    /// <summary>Null while all are exactly 0.</summary>
    public double[]? Values { get; set; }

    /// <summary>What its errors are measured in: see <see cref="LinearForms"/>.</summary>
    public double Scale { get; set; }
}
