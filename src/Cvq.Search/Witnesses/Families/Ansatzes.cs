using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Families;

/// <summary>Product states with unknowns in them. Each is at its simplest where its unknowns are 0.</summary>
internal static class Ansatzes
{
    // Beyond this, light is more naturally described by a coherent state.
    private const int FewPhotons = 4;

    // Beyond this, the richer states have too many unknowns to search through.
    private const int ManyRegisters = 16;

    /// <summary>The plainest first.</summary>
    public static IEnumerable<InputState> For(Problem problem) => All(problem.Registers, problem.Gap.Symbol).Distinct();

    public static Part AnyBasis(Register register) => Prepared.Basis(register, Unknown(register, "k", register.Labels));

    /// <summary>Any state of a qubit, and any basis state of another register.</summary>
    public static Part AnySpin(Register register) => register.Kind != RegisterKind.Qubit ? AnyBasis(register) : new Superposition(
        [register],
        [new(1 - Unknown(register, "fall"), [0]), new(Unknown(register, "re") + (Scalar.I * Unknown(register, "im")), [1])]);

    public static Scalar Unknown(Register register, string role, Extent? labels = null) =>
        new Symbol($"#{role}({register.Name})", isInteger: labels is not null, labels ?? default);

    public static IEnumerable<InputGate> AnyShift(Register mode) =>
        [new(InputGateKind.ShiftQ, [mode], [Unknown(mode, "q")]), new(InputGateKind.ShiftP, [mode], [Unknown(mode, "p")])];

    private static IEnumerable<InputState> All(ImmutableArray<Register> registers, Scalar gap)
    {
        InputState Product(Func<Register, Part> ofMode, Func<Register, Part> ofOther) =>
            new([.. registers.Select(register => register.Kind == RegisterKind.Mode ? ofMode(register) : ofOther(register))]);

        yield return new([.. registers.Select(register => Prepared.Basis(register, 0))]);
        yield return Product(mode => Prepared.Basis(mode, Unknown(mode, "k", Extent.Closed(0, FewPhotons))), AnyBasis);
        yield return Product(AnyCoherent, AnyBasis);
        yield return Product(AnyBasis, AnyBasis);
        yield return Product(AnyCoherent, AnySpin);
        yield return Product(AnyBasis, AnySpin);
        yield return Product(mode => Prepared.Squeezed(mode, Unknown(mode, "r"), 0), AnySpin);
        if (registers.Length > ManyRegisters)
        {
            yield break;
        }

        List<Register> modes = [.. registers.Where(register => register.Kind == RegisterKind.Mode)];
        var rotated = Product(mode => Prepared.Squeezed(mode, Unknown(mode, "r"), Unknown(mode, "phi")), AnySpin);
        yield return rotated;
        yield return rotated with { Gates = [.. modes.SelectMany(AnyShift)] };
        bool mayWantFringes = modes.Count == 1 && !gap.IsPolynomialIn(Coordinate.Momentum(modes[0]));
        foreach (int parity in mayWantFringes ? [0, 1] : Array.Empty<int>())
        {
            yield return Product(mode => new Prepared(mode, StateKind.Cat, [1 + Unknown(mode, "alpha"), parity]), AnyBasis);
        }
    }

    private static Part AnyCoherent(Register mode) => Prepared.Coherent(mode, Unknown(mode, "re"), Unknown(mode, "im"));
}
