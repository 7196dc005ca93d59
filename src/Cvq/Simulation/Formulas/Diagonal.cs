using System.Numerics;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>An eigenvalue of an operator, from those of its variables.</summary>
internal delegate Complex Spectrum(double[] variables);

/// <summary>
/// An operator as a function of observables that commute. Each is a label, a reflection, or a real combination of
/// quadratures with no offset.
/// </summary>
internal sealed class Diagonal
{
    private readonly List<Operand> variables = [];
    private bool commutes = true;

    private Diagonal(Operand operand) => Value = Compile(operand);

    public IReadOnlyList<Operand> Variables => variables;

    public Spectrum Value { get; }

    public bool IsPiecewise { get; private set; }

    /// <summary>Null unless its observables commute.</summary>
    public static Diagonal? Of(Operand operand) => new Diagonal(operand) is { commutes: true } diagonal ? diagonal : null;

    private static bool Commute(Operand x, Operand y) => (x, y) is (Linear u, Linear v)
        ? Math.Abs(u.Parts.Join(v.Parts, a => a.Mode, b => b.Mode, (a, b) => ((a.Q * b.P) - (a.P * b.Q)).Real).Sum()) < 1e-11
        : !x.Sites.Intersect(y.Sites).Any();

    private static bool Same(Operand x, Operand y) => (x, y) switch
    {
        (Local a, Local b) => a.Site == b.Site && a.Reflection == b.Reflection,
        (Linear a, Linear b) => a.Parts.SequenceEqual(b.Parts),
        _ => x == y,
    };

    private Spectrum Compile(Operand operand)
    {
        switch (operand)
        {
            case Constant { Value: var value }:
                return _ => value;
            case Undrawn { Box: var box }:
                return _ => box.Value;
            case Label or Local { Reflection: not null }:
                int place = PlaceOf(operand);
                return at => at[place];
            case Projector projector:
                int sign = PlaceOf(projector with { Reflection = projector.State });
                return at => (1 + at[sign]) / 2;
            case Linear { Offset: var offset } linear:
                var (real, realScale) = Component(linear, z => z.Real);
                var (imaginary, imaginaryScale) = Component(linear, z => z.Imaginary);
                return at => offset + new Complex(realScale * at[real], imaginaryScale * at[imaginary]);
            case Function { Rule: var rule } function:
                IsPiecewise |= function.IsPiecewise && HasQuadrature(function);
                return Combine(Compile(function.X), Compile(function.Y), rule);
            case Sum sum:
                return Fold([.. sum.Terms.Select(Compile)], Complex.Add);
            case Product product:
                return Fold([.. product.Factors.Select(Compile)], Rules.Times);
            default:
                commutes = false;
                return _ => double.NaN;
        }
    }

    private static bool HasQuadrature(Operand operand) => operand switch
    {
        Linear => true,
        Function function => HasQuadrature(function.X) || HasQuadrature(function.Y),
        Sum sum => sum.Terms.Any(HasQuadrature),
        Product product => product.Factors.Any(HasQuadrature),
        _ => false,
    };

    private static Spectrum Combine(Spectrum x, Spectrum y, Func<Complex, Complex, Complex> rule) =>
        at => rule(x(at), y(at));

    // By halves, so that a long sum is not a deep recursion.
    private static Spectrum Fold(Span<Spectrum> parts, Func<Complex, Complex, Complex> rule) =>
        parts.Length == 1 ? parts[0] : Combine(Fold(parts[..(parts.Length / 2)], rule), Fold(parts[(parts.Length / 2)..], rule), rule);

    /// <summary>The real or the imaginary part of a combination, as a multiple of a variable whose largest coefficient is 1.</summary>
    private (int Place, double Scale) Component(Linear linear, Func<Complex, double> take)
    {
        double scale = 0, size = 0;
        foreach (var part in linear.Parts)
        {
            scale = Math.MaxMagnitude(scale, Math.MaxMagnitude(take(part.Q), take(part.P)));
            size = Math.Max(size, part.Q.Magnitude + part.P.Magnitude);
        }

        var parts = linear.Parts.Select(part => part with { Q = take(part.Q) / scale, P = take(part.P) / scale });
        return Math.Abs(scale) <= 1e-14 * size ? (0, 0) : (PlaceOf(new Linear([.. parts], 0)), scale);
    }

    private int PlaceOf(Operand variable)
    {
        int place = variables.FindIndex(known => Same(known, variable));
        if (place >= 0)
        {
            return place;
        }

        commutes &= variables.TrueForAll(known => Commute(known, variable));
        variables.Add(variable);
        return variables.Count - 1;
    }
}
