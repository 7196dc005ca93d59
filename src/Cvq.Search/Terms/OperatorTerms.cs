using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Kernel.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Terms;

/// <summary>What the searches ask of an operator's symbol.</summary>
internal static class OperatorTerms
{
    public const int MostQubitsInOneMatrix = 8;

    /// <summary>The operator as Σ coefficient·part, with no coordinates in the coefficients.</summary>
    public static List<(Monomial Part, Scalar Coefficient)> Summands(this Operator a) =>
        [.. a.Symbol.Collect(symbol => symbol is Coordinate)];

    /// <summary>The terms that have coordinates.</summary>
    public static Operator WithoutConstant(this Operator a) => new(a.Symbol.Where(monomial => monomial.Coordinates().Any()));

    public static IEnumerable<Coordinate> Coordinates(this Monomial monomial) => monomial.Symbols.OfType<Coordinate>();

    public static IEnumerable<Coordinate> Coordinates(this Operator a) => a.Symbol.Symbols.OfType<Coordinate>();

    /// <summary>Whether it is a sum of Pauli strings that join more qubits than one matrix can hold.</summary>
    public static bool IsOnManyQubits(this Operator a) =>
        a.Registers.Length > MostQubitsInOneMatrix && a.Coordinates().All(coordinate => coordinate.IsPauli);

    public static IEnumerable<Register> Modes(this Operator a) => a.Registers.Where(register => register.Kind == RegisterKind.Mode);

    /// <summary>(q₀, p₀, q₁, p₁, …).</summary>
    public static IEnumerable<Coordinate> QuadraturesOf(IEnumerable<Register> modes) =>
        modes.SelectMany(mode => new[] { Coordinate.Position(mode), Coordinate.Momentum(mode) });

    /// <summary>Whether it is a product of positive powers of chosen symbols.</summary>
    public static bool IsProductOf(this Monomial monomial, Func<Symbol, bool> isChosen) =>
        monomial.Exponent.IsZero && monomial.Factors.All(factor => factor is (Symbol symbol, > 0) && isChosen(symbol));

    public static bool IsQuadrature(Symbol symbol) => symbol is Coordinate { IsQuadrature: true };

    public static int Degree(this Monomial monomial) => monomial.Factors.Sum(factor => factor.Power);

    /// <summary>The same operator with each mode on the ladder, as far as it has such a form.</summary>
    public static Operator OnLadders(this Operator a, Facts facts)
    {
        Scalar OnLadder(Scalar symbol, Register mode) => Representation.Try(() => Representation.OnLadder(symbol, mode, facts)) ?? symbol;
        return new(a.Modes().Aggregate(a.Symbol, OnLadder));
    }

    /// <summary>|first⟩⟨index| on the axes of a matrix: it reads one joint basis state.</summary>
    public static Operator Reader(this OperatorMatrix matrix, int index) =>
        (matrix with { Entries = [new(0, index, Scalar.One)] }).ToOperator();

    /// <summary>Two Pauli strings anticommute when their letters differ on an odd number of qubits.</summary>
    public static bool Anticommute(Monomial x, Monomial y) =>
        x.Coordinates().Count(own => y.Coordinates().Any(other => other.Register == own.Register && other.Role != own.Role)) % 2 == 1;

    /// <summary>|x|, without a root when x is real but for a phase.</summary>
    public static Scalar Modulus(Scalar x) => Piecewise.Lift(x, value =>
    {
        var turned = value.IsReal ? value : value * Exponential.Phase(-value.Terms[0].Monomial.Exponent.ImaginaryPart());
        return turned.IsReal ? Functions.Abs(turned)
            : turned.RealPart().IsZero ? Functions.Abs(turned.ImaginaryPart())
            : Root.Of(value * value.Conjugate());
    });

    /// <summary>Runs searches until one succeeds.</summary>
    public static Positivity? FirstTheorem(this IEnumerable<Positivity?> attempts) =>
        attempts.FirstOrDefault(theorem => theorem is not null);
}
