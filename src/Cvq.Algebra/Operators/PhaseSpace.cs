using Cvq.Algebra.Integrals;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>The two things that Gaussian optics does to a Weyl symbol: substitute, and average over normal noise.</summary>
public static class PhaseSpace
{
    /// <summary>
    /// Puts in a new value for the amplitude q + ip of each mode. Where the new values keep the commutation relations,
    /// this is U†·A·U for the Gaussian unitary that has them.
    /// </summary>
    public static Scalar Substitute(Scalar symbol, Facts facts, params (Register Mode, Scalar Amplitude)[] images)
    {
        var values = new Dictionary<Symbol, Scalar>();
        foreach (var (mode, amplitude) in images)
        {
            symbol = Representation.InPhaseSpace(symbol, mode, facts);
            var conjugate = amplitude.Conjugate();
            values[Coordinate.Position(mode)] = (amplitude + conjugate) * Rational.Half;
            values[Coordinate.Momentum(mode)] = (conjugate - amplitude) * new ComplexRational(0, Rational.Half);
        }

        return symbol.Substitute(values);
    }

    /// <summary>q + ip, which is √2·a.</summary>
    public static Scalar Amplitude(Register mode) => Coordinate.Position(mode) + (Scalar.I * Coordinate.Momentum(mode));

    /// <summary>The amplitude after <c>Squeeze</c>: a → a·cosh r − a†·e^(iφ)·sinh r.</summary>
    public static Scalar Squeezed(Scalar amplitude, Scalar r, Scalar phi) =>
        (amplitude * Functions.Cosh(r)) - (amplitude.Conjugate() * Exponential.Phase(phi) * Functions.Sinh(r));

    /// <summary>Adds independent normal noise of one variance to q and to p.</summary>
    public static Scalar Smooth(Scalar symbol, Register mode, Scalar variance, Facts facts) =>
        Gaussian.Smooth(Gaussian.Smooth(symbol, Coordinate.Position(mode), variance, facts), Coordinate.Momentum(mode), variance, facts);

    /// <summary>The mean over a round Gaussian Wigner function that is centred on the origin.</summary>
    public static Scalar Average(Scalar symbol, Register mode, Scalar variance, Facts facts) =>
        Gaussian.Average(
            Gaussian.Average(symbol, Coordinate.Position(mode), 0, variance, facts), Coordinate.Momentum(mode), 0, variance, facts);

    /// <summary>2·e^(−|amplitude|²). Of q + ip itself, that is the Weyl symbol of |0⟩⟨0|.</summary>
    public static Scalar Vacuum(Scalar amplitude) => 2 * Exponential.Of(-amplitude * amplitude.Conjugate());
}
