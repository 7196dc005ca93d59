using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// An operator on a program's registers, as a form on rapidly decreasing states. It is stored as its symbol: a
/// commutative expression in <see cref="Coordinate"/>s, read with the ordering that <see cref="Role"/> gives. Each term
/// has a mode either in phase space (q and p) or on the ladder (n and steps), never both.
/// </summary>
/// <param name="Symbol">A scalar with no coordinates stands for that multiple of the identity.</param>
public sealed record Operator(Scalar Symbol)
{
    public static Operator Zero { get; } = new(Scalar.Zero);

    public static Operator Identity { get; } = new(Scalar.One);

    public bool IsZero => Symbol.IsZero;

    /// <summary>Whether it is a multiple of the identity by its very form.</summary>
    public bool IsScalar => !Symbol.Symbols.Any(symbol => symbol is Coordinate);

    /// <summary>The registers that it touches, by name.</summary>
    public ImmutableArray<Register> Registers =>
        [.. Symbol.Symbols.OfType<Coordinate>().Select(coordinate => coordinate.Register).Distinct()
            .OrderBy(register => register.Name, StringComparer.Ordinal)];

    /// <summary>Whether it is shown to be 0.</summary>
    public bool Vanishes => Symbol.Vanishes || VanishesAtEachLabel(Representation.Unify(Symbol));

    /// <summary>Whether it is shown to equal its adjoint.</summary>
    public bool IsSelfAdjoint => (this - Adjoint()).Vanishes;

    public static Operator operator +(Operator x, Operator y) => new(x.Symbol + y.Symbol);

    public static Operator operator -(Operator x, Operator y) => new(x.Symbol - y.Symbol);

    public static Operator operator -(Operator x) => new(-x.Symbol);

    /// <summary>Scales by a number, which must have no coordinates.</summary>
    public static Operator operator *(Scalar number, Operator x) => new(number * x.Symbol);

    /// <exception cref="UnsupportedException">The product has no closed form, or is no form on rapidly decreasing states.</exception>
    public static Operator operator *(Operator x, Operator y) => new(StarProduct.Of(x.Symbol, y.Symbol));

    public static Operator Sum(IEnumerable<Operator> summands) => new(Scalar.Sum(summands.Select(summand => summand.Symbol)));

    public static Operator Position(Register mode) => new(Coordinate.Position(mode));

    public static Operator Momentum(Register mode) => new(Coordinate.Momentum(mode));

    /// <summary>a = (q + ip)/√2.</summary>
    public static Operator Annihilation(Register mode) => Root.Of(Rational.Half) * (Position(mode) + (Scalar.I * Momentum(mode)));

    public static Operator Creation(Register mode) => Annihilation(mode).Adjoint();

    public static Operator Pauli(Register qubit, Role letter) => new(Coordinate.Pauli(qubit, letter));

    /// <summary>k, or n on a mode.</summary>
    public static Operator Label(Register register) => register.Kind == RegisterKind.Qubit
        ? Rational.Half * (Identity - Pauli(register, Role.Z))
        : new(Representation.Canonical(Coordinate.Label(register)));

    /// <summary>(−1)ⁿ.</summary>
    public static Operator Parity(Register mode) => new(Exponential.Phase(Scalar.Pi * Coordinate.Label(mode)));

    /// <summary>|row⟩⟨column|, for labels of the register.</summary>
    public static Operator Outer(Register register, Scalar row, Scalar column) => new(MatrixUnits.Outer(register, row, column));

    /// <summary>Whether it is shown to be 0 for the parameter values that meet the facts.</summary>
    public bool VanishesUnder(Facts facts) => Vanishes
        || Representation.Unify(Symbol, facts).Collect(symbol => symbol is Coordinate { Role: Role.Step } or Coordinate { IsPauli: true })
            .All(term => facts.ProvesZero(term.Coefficient));

    public bool Touches(Register register) => Symbol.Symbols.Any(register.Owns);

    public Operator Pow(int exponent) => exponent switch
    {
        0 => Identity,
        1 => this,
        _ => Pow(exponent / 2) is var half && exponent % 2 == 0 ? half * half : half * half * this,
    };

    /// <summary>(f(k)·S^j)† = f̄(k + j)·S^(−j) and (a†^j·f(n))† = f̄(n)·a^j. A Weyl symbol is conjugated.</summary>
    public Operator Adjoint()
    {
        var adjoint = Symbol.Conjugate();
        foreach (var step in Symbol.Symbols.OfType<Coordinate>().Where(coordinate => coordinate.Role == Role.Step))
        {
            var register = step.Register;
            adjoint = Scalar.Sum(adjoint.ByPowersOf(step).Select(part => ShiftAlgebra.Power(register, -part.Power)
                * (register.Kind == RegisterKind.Mode
                    ? part.Coefficient
                    : ShiftAlgebra.Translate(part.Coefficient, register, part.Power))));
        }

        return new(adjoint);
    }

    /// <summary>U†·this·U.</summary>
    public Operator ConjugatedBy(Operator unitary) => unitary.Adjoint() * this * unitary;

    /// <summary>Gives values to parameters or outcomes.</summary>
    public Operator Substitute(IReadOnlyDictionary<Symbol, Scalar> values) => new(Symbol.Substitute(values));

    public override string ToString() => Symbol.ToString();

    // On a qudit the normal form does not know that k takes only d values.
    private static bool VanishesAtEachLabel(Scalar symbol) => symbol.Vanishes
        || (symbol.Symbols.OfType<Coordinate>()
            .FirstOrDefault(coordinate => coordinate is { Role: Role.Label, Register.IsFinite: true }) is { } k
            && Enumerable.Range(0, k.Register.Dimension).All(label => VanishesAtEachLabel(symbol.Substitute(k, label))));
}
