using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// Quadratic operators of the form Σ Hᵢⱼ·a†ᵢ·aⱼ + c. Beamsplitters and plain loss keep that form and keep c, so bounds on such a
/// wp need no margin in the vacuum, where claims about photon numbers are usually tight.
/// </summary>
internal static class PassiveForm
{
    /// <summary>The part Σ Hᵢⱼ·a†ᵢ·aⱼ: the mean over a quarter turn of all modes, less its value in the vacuum. It keeps H ≥ 0.</summary>
    public static Scalar Part(Scalar quadratic)
    {
        var turned = quadratic.Substitute(Quadratures(quadratic).ToDictionary(x => (Symbol)x, x =>
            x.Role == Role.Position ? -(Scalar)Coordinate.Momentum(x.Register) : Coordinate.Position(x.Register)));
        var kept = ((quadratic + turned) * Rational.Half).Where(term => Quadratures(term).Sum(term.PowerOf) == 2);
        return kept - InVacuum(kept);
    }

    /// <summary>The c of an operator that has the form; otherwise null.</summary>
    public static Scalar? Constant(Scalar quadratic) =>
        quadratic - Part(quadratic) is var rest && new Operator(rest).IsScalar ? rest : null;

    /// <summary>Whether a step takes each a†ᵢ·aⱼ of its modes to such a form with c = 0, and each aᵢ to a sum of aⱼ.</summary>
    public static bool IsKeptBy(Func<Scalar, Scalar> pull, ValueList<Register> modes)
    {
        bool IsSumOfAmplitudes(Scalar x) =>
            x == Scalar.Sum(modes.Select(mode => x.CoefficientOf(Coordinate.Position(mode), 1) * PhaseSpace.Amplitude(mode)));
        var hops = from source in modes from target in modes select Operator.Creation(target) * Operator.Annihilation(source);
        return modes.Select(PhaseSpace.Amplitude).Select(pull).All(IsSumOfAmplitudes)
            && hops.Select(hop => pull(hop.Symbol)).All(moved => moved == Part(moved));
    }

    private static IEnumerable<Coordinate> Quadratures(Scalar symbol) => symbol.Symbols.OfType<Coordinate>();

    private static Scalar InVacuum(Scalar quadratic) => Scalar.Sum(quadratic
        .Collect(symbol => symbol is Coordinate)
        .Where(term => term.Part.Factors is [(_, 2)])
        .Select(term => Rational.Half * term.Coefficient));
}
