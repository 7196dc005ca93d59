using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Algebra.Operators.PhaseSpace;

namespace Cvq.Algebra.Primitives;

/// <summary>The gates and channels on modes. A Gaussian gate is given by what it makes of each amplitude q + ip.</summary>
internal static class ModeGates
{
    private static readonly Scalar I = Scalar.I;

    private static readonly Gate ShiftQ = OnAmplitude(Opcode.ShiftQ, (z, call) => z + call[0]) with
    {
        Unitary = call => new(Exponential.Phase(-call[0] * P(call.A))),
    };

    private static readonly Gate ShiftP = OnAmplitude(Opcode.ShiftP, (z, call) => z + (I * call[0])) with
    {
        Unitary = call => new(Exponential.Phase(call[0] * Q(call.A))),
    };

    private static readonly Gate Rotate = new(Opcode.Rotate, (symbol, call) => Rotated(symbol, call.A, call[0]))
    {
        Unitary = call => new(Exponential.Phase(call[0] * N(call.A))),
    };

    public static IEnumerable<Gate> All =>
    [
        ShiftQ,
        ShiftP,
        Rotate,
        new(Opcode.Fourier, (symbol, call) => Rotated(symbol, call.A, Scalar.Pi / 2)),
        OnAmplitude(Opcode.Displace, (z, call) => z + (Root.Of(2) * (call[0] + (I * call[1])))),
        OnAmplitude(Opcode.Squeeze, (z, call) => Squeezed(z, call[0], call[1])),
        OnAmplitude(Opcode.Shear, (z, call) => z + (I * call[0] * Q(call.A))),
        new(Opcode.Beamsplitter, Beamsplitter),
        OnAmplitudes(Opcode.TwoModeSqueeze, (a, b, call) =>
        {
            var (cosh, sinh) = (Functions.Cosh(call[0]), Exponential.Phase(call[1]) * Functions.Sinh(call[0]));
            return ((a * cosh) + (b.Conjugate() * sinh), (b * cosh) + (a.Conjugate() * sinh));
        }),
        OnAmplitudes(Opcode.Sum, (control, target, call) => (control - (I * call[0] * P(call.B)), target + (call[0] * Q(call.A)))),
        OnAmplitudes(Opcode.CZ, (a, b, call) => (a + (I * call[0] * Q(call.B)), b + (I * call[0] * Q(call.A)))),
        new(Opcode.Loss, (symbol, call) => Loss(symbol, call, call[0], Root.Of(call[0]))) { Domain = LossDomain },
        new(Opcode.Losses, (symbol, call) => Loss(symbol, call, call[0] * call[0], call[0])) { Domain = LossDomain },
        new(Opcode.Cubic, Cubic),
        Gate.Of(Opcode.Kerr, call => new(Exponential.Phase(call[0] * N(call.A) * N(call.A)))),
        Gate.Of(Opcode.CrossKerr, call => new(Exponential.Phase(call[0] * N(call.A) * N(call.B)))),
        ShiftQ.Controlled(Opcode.ControlledShiftQ),
        ShiftP.Controlled(Opcode.ControlledShiftP),
        Rotate.Controlled(Opcode.ControlledRotate),
    ];

    /// <summary>a → e^(iθ)·a, in either form of the mode.</summary>
    public static Scalar Rotated(Scalar symbol, Register mode, Scalar theta)
    {
        if (theta.IsZero)
        {
            return symbol;
        }

        var (onLadder, inPhaseSpace) = Representation.Separate(symbol, mode);
        var step = Coordinate.Step(mode);
        return onLadder.Substitute(step, Exponential.Phase(-theta) * step)
            + Substitute(inPhaseSpace, Facts.None, (mode, Exponential.Phase(theta) * Amplitude(mode)));
    }

    // It keeps n_a + n_b, and so every function of that sum, whether or not it has a Weyl symbol.
    private static Scalar Beamsplitter(Scalar symbol, Call call)
    {
        var (first, second) = (Coordinate.Label(call.A), Coordinate.Label(call.B));
        bool IsOffDiagonal(Symbol x) => (call.A.Owns(x) || call.B.Owns(x)) && !x.Equals(first) && !x.Equals(second);
        var kept = symbol.Where(term => term.Mentions(first) && !term.Symbols.Any(IsOffDiagonal)
            && ((Scalar)term).Substitute(first, first + Scalar.One) == ((Scalar)term).Substitute(second, second + Scalar.One));
        var (a, b, cos, sin) = (Amplitude(call.A), Amplitude(call.B), Functions.Cos(call[0]), Functions.Sin(call[0]));
        return kept + Substitute(
            symbol - kept,
            call.Facts,
            (call.A, (a * cos) - (b * Exponential.Phase(-call[1]) * sin)),
            (call.B, (b * cos) + (a * Exponential.Phase(call[1]) * sin)));
    }

    private static IEnumerable<Restriction> LossDomain(Call call) =>
        [Restriction.NonNegative(0, "t", call[0]), Restriction.AtMost(0, "t", call[0], 1), Restriction.NonNegative(1, "nbar", call[1])];

    // q → √t·q + √(1 − t)·q_bath, and likewise p. The bath's quadratures are normal, with variance n̄ + 1/2. A normal
    // symbol is blind to the vacuum's share of that, and a function of n stays one.
    private static Scalar Loss(Scalar symbol, Call call, Scalar t, Scalar root)
    {
        var (mode, nbar, facts) = (call.A, call[1], call.Facts);
        var (onLadder, inPhaseSpace) = Representation.Separate(symbol, mode);
        return Substitute(Smooth(inPhaseSpace, mode, (1 - t) * (nbar + Rational.Half), facts), facts, (mode, root * Amplitude(mode)))
            + NormalSymbol.OfLadder(onLadder, mode).Smooth((1 - t) * nbar, mode, facts).Scale(root).ToLadder(mode);
    }

    // The kernel ⟨q + y/2|A|q − y/2⟩ gains the phase −γ(q²y + y³/12), and y acts on the symbol as i∂p. So
    // f → e^(−γ∂p³/12) f, at p + γq². On e^(λp) times a polynomial, ∂p is λ + ∂p and the series ends.
    private static Scalar Cubic(Scalar symbol, Call call)
    {
        var (p, gamma) = (Coordinate.Momentum(call.A), call[0]);
        var corrected = Scalar.Sum(Representation.InPhaseSpace(symbol, call.A, call.Facts).Collect(p.Equals).Select(term =>
        {
            if (!term.Part.IsEntireIn(p) || term.Part.Exponent.DegreeIn(p) > 1)
            {
                throw new UnsupportedException($"a function of {p} has no closed form before a cubic gate");
            }

            var (rate, sum) = (term.Part.Exponent.CoefficientOf(p, 1), Scalar.Zero);
            Scalar summand = term.Part.WithoutExponential();
            for (int order = 1; !summand.IsZero; order++)
            {
                sum += summand;
                var slope = summand.Derivative(p);
                var bend = slope.Derivative(p);
                summand = -gamma * ((3 * rate * rate * slope) + (3 * rate * bend) + bend.Derivative(p)) / (12 * order);
            }

            return term.Coefficient * sum * Exponential.Of(term.Part.Exponent - (gamma * rate.Pow(3) / 12));
        }));
        return corrected.Substitute(p, p + (gamma * Q(call.A) * Q(call.A)));
    }

    private static Gate OnAmplitude(Opcode code, Func<Scalar, Call, Scalar> image) =>
        new(code, (symbol, call) => Substitute(symbol, call.Facts, (call.A, image(Amplitude(call.A), call))));

    private static Gate OnAmplitudes(Opcode code, Func<Scalar, Scalar, Call, (Scalar A, Scalar B)> images) => new(code, (symbol, call) =>
    {
        var (a, b) = images(Amplitude(call.A), Amplitude(call.B), call);
        return Substitute(symbol, call.Facts, (call.A, a), (call.B, b));
    });

    private static Scalar Q(Register mode) => Coordinate.Position(mode);

    private static Scalar P(Register mode) => Coordinate.Momentum(mode);

    private static Scalar N(Register mode) => Coordinate.Label(mode);
}
