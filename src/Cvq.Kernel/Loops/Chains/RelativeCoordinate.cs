using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>
/// A loop's equation in coordinates where the label stands for what the guard reads: k(w) − k(v), if it compares two walkers.
/// That permutes the basis states, which on functions of the labels is a substitution.
/// </summary>
internal sealed class RelativeCoordinate(Series series, Coordinate label)
{
    private readonly Scalar offset = Offset(series, label);
    private Predicate? source;

    public Predicate Source => source ??= series.Source.Map(part => Move(part, -offset));

    public Operator Round(Operator x) => Move(series.Next(Restore(x)), -offset);

    /// <summary>Back to the program's own labels.</summary>
    public Operator Restore(Operator x) => Move(x, offset);

    private static Scalar Offset(Series series, Coordinate label) => series.Next(Operator.Identity).Symbol.Atoms
        .OfType<Indicator>()
        .Where(guard => label.Register.Kind == RegisterKind.Lattice && guard.Form.CoefficientOf(label, 1).AsInt32 is 1 or -1)
        .Select(guard => (guard.Form * guard.Form.CoefficientOf(label, 1)).Where(term => term.IsInteger && !term.IsOne
            && term.Symbols.All(symbol => symbol is Coordinate { Role: Role.Label, Register.Kind: RegisterKind.Lattice })
            && !term.Mentions(label)))
        .FirstOrDefault(others => others.IsInteger) ?? Scalar.Zero;

    private Operator Move(Operator x, Scalar by) => by.IsZero ? x
        : x.Symbol.Symbols.Any(symbol => symbol is Coordinate { Role: Role.Step })
            ? throw new UnsupportedException("the walkers are not classical")
            : new(x.Symbol.Substitute(label, label + by));
}
