using System.Numerics;
using System.Runtime.CompilerServices;

namespace Cvq.Simulation.Formulas;

/// <summary>The operator Q·q + P·p of one mode.</summary>
internal readonly record struct Quadrature(Site Mode, Complex Q, Complex P);

/// <summary>The operator |k⟩ ↦ Amplitude(k)·|To(k)⟩.</summary>
internal readonly record struct Move(Func<long, long> To, Func<long, Complex> Amplitude);

/// <summary>A formula once its names and numbers are known.</summary>
internal abstract record Operand
{
    private Operand()
    {
    }

    public IEnumerable<Site> Sites => this switch
    {
        Linear linear => linear.Parts.Select(part => part.Mode),
        Label label => [label.Site],
        Local local => [local.Site],
        Function function => function.X.Sites.Concat(function.Y.Sites),
        Sum sum => sum.Terms.SelectMany(term => term.Sites),
        Product product => product.Factors.SelectMany(factor => factor.Sites),
        _ => [],
    };

    /// <summary>False if it holds a number such as 1/0 or log(0).</summary>
    public bool HasFiniteNumbers => this switch
    {
        Constant constant => Complex.IsFinite(constant.Value),
        Linear linear => Complex.IsFinite(linear.Offset) && linear.Parts.All(part => Complex.IsFinite(part.Q + part.P)),
        Function function => function.X.HasFiniteNumbers && function.Y.HasFiniteNumbers,
        Sum sum => sum.Terms.All(term => term.HasFiniteNumbers),
        Product product => product.Factors.All(factor => factor.HasFiniteNumbers),
        _ => true,
    };

    public static implicit operator Operand(Complex value) => new Constant(value);

    public static implicit operator Operand(double value) => new Constant(value);

    public sealed record Constant(Complex Value) : Operand;

    public sealed record Infinity : Operand;

    /// <summary>A real outcome that has not been drawn yet.</summary>
    public sealed record Undrawn(StrongBox<double> Box) : Operand;

    /// <summary>An affine function of quadratures, with at most one part for each mode.</summary>
    public sealed record Linear(IReadOnlyList<Quadrature> Parts, Complex Offset) : Operand;

    /// <summary>k, or the photon number of a mode.</summary>
    public sealed record Label(Site Site) : Operand;

    /// <summary>An operator on the labels of one register.</summary>
    public abstract record Local(Site Site) : Operand
    {
        /// <summary>Set when the operator is its own inverse and adjoint. Two with the same name and site are the same.</summary>
        public string? Reflection { get; init; }
    }

    public sealed record Moves(Site Site, IReadOnlyList<Move> Terms) : Local(Site)
    {
        /// <summary>|row⟩⟨column|.</summary>
        public static Moves Outer(Site site, long row, long column) => new(site, [new(_ => row, k => k == column ? 1 : 0)]);
    }

    /// <summary>|v⟩⟨v|, or 2|v⟩⟨v| − 1 as a reflection, where v has these amplitudes from the label Start on.</summary>
    public sealed record Projector(Site Site, string State, long Start, IReadOnlyList<Complex> Ket) : Local(Site);

    /// <summary>A function of two operators that commute, which is NaN outside its domain. A piecewise one has jumps or kinks.</summary>
    public sealed record Function(Operand X, Operand Y, Func<Complex, Complex, Complex> Rule, bool IsPiecewise) : Operand;

    public sealed record Sum(IReadOnlyList<Operand> Terms) : Operand;

    public sealed record Product(IReadOnlyList<Operand> Factors) : Operand;
}
