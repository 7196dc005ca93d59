using Cvq.Core.Operators;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Certificates;

/// <summary>A search for a theorem about one operator. Whoever calls it checks what the theorem says.</summary>
internal delegate Positivity? Search(Operator goal, Facts facts);

/// <summary>
/// A theorem: an operator's mean is at least 0 in every rapidly decreasing state, for all parameter values that meet the
/// facts. Only the rules of this class make one, and each gives null unless its conditions are shown.
/// </summary>
internal sealed partial class Positivity
{
    private Positivity(Operator subject, Facts facts, string method) => (Subject, Facts, Method) = (subject, facts, method);

    public Operator Subject { get; }

    public Facts Facts { get; }

    /// <summary>The main step, in words.</summary>
    public string Method { get; }

    /// <summary>0 ≥ 0.</summary>
    public static Positivity? Zero(Operator a, Facts facts) => a.Vanishes ? new(a, facts, "the two sides are equal") : null;

    /// <summary>A matrix of functions of commuting observables is positive if it is at each point of their joint spectrum.</summary>
    public static Positivity? Pointwise(Operator a, Facts facts)
    {
        if (Spectrum.DiagonaliseInfinite([a.Symbol], facts, keepQudits: true) is not [var symbol])
        {
            return null;
        }

        // A qudit that is only read needs no rows: its label is a symbol like any other.
        var registers = new Operator(symbol).Registers;
        var moved = registers.Where(register => register.Kind == RegisterKind.Qubit || symbol.Mentions(Coordinate.Step(register)));
        var matrix = OperatorMatrix.Of(new(symbol), moved.Select(Axis.Whole), facts);
        string method = registers.IsEmpty ? "an inequality between numbers"
            : registers.All(register => register.IsFinite) ? "a positive matrix"
            : "an inequality on the spectrum";
        return Semidefinite.Shows(new(matrix.Entries), facts) ? new(a, facts, method) : null;
    }

    /// <summary>Whether it is a theorem about this operator under these facts.</summary>
    public bool Shows(Operator goal, Facts facts) => ReferenceEquals(Facts, facts) && (Subject == goal || (Subject - goal).Vanishes);
}
