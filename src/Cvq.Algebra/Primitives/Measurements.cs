using Cvq.Algebra.Integrals;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>The integral of the bind rule, for each measurement.</summary>
internal static class Measurements
{
    private const int MostPhotonsOneByOne = 16;

    public static IEnumerable<Measurement> All =>
    [
        new(Opcode.Measure, (symbol, call, x) => Measure(symbol, call, Call.At(x, 0)))
        {
            Outcomes = registers => Call.At(registers, 0).Labels,
        },
        new(Opcode.Test, (symbol, call, x) => Test(symbol, Events.Projector(call[0]), Call.At(x, 0))),
        new(Opcode.Homodyne, (symbol, call, x) => Homodyne(symbol, call, Call.At(x, 0)))
        {
            Domain = call => [Restriction.Positive(0, "sigma", call[0])],
        },
        new(Opcode.MeasureQ, (symbol, call, x) => Quadrature(symbol, call, Call.At(x, 0), 0)),
        new(Opcode.MeasureP, (symbol, call, x) => Quadrature(symbol, call, Call.At(x, 0), Scalar.Pi / 2)),
        new(Opcode.MeasureQuadrature, (symbol, call, x) => Quadrature(symbol, call, Call.At(x, 0), call[0])),
        new(Opcode.Heterodyne, (symbol, call, x) => Heterodyne(symbol, call, Call.At(x, 0), Call.At(x, 1))),
    ];

    // Σ |x⟩⟨x|·A(x)·|x⟩⟨x|: the diagonal of A, with the label for the outcome.
    private static Scalar Measure(Scalar symbol, Call call, Symbol x) => call.A.Kind == RegisterKind.Qubit
        ? Paulis.OfBlocks(
            Paulis.Of(symbol.Substitute(x, 0), call.A).Block(0, 0), 0, 0, Paulis.Of(symbol.Substitute(x, 1), call.A).Block(1, 1)).On(call.A)
        : Representation.Canonical(Scalar.Sum(Piecewise.Along(symbol, x).Select(piece => Count(piece.Value, piece.Extent, call, x))));

    // A few photon numbers can be taken one by one, which needs no closed form for the whole diagonal.
    private static Scalar Count(Scalar symbol, Extent outcomes, Call call, Symbol x)
    {
        var label = Coordinate.Label(call.A);
        Scalar AllAtOnce() => Indicator.Of(label, outcomes) * MatrixUnits.Diagonal(symbol, call.A, call.Facts).Substitute(x, label);
        Scalar Single(int count) =>
            Condition.Zero(label - (Scalar)count) * MatrixUnits.Element(symbol.Substitute(x, count), call.A, count, count, call.Facts);
        return Representation.Try(AllAtOnce)
            ?? (outcomes is { Low.Sign: >= 0, High: { } last } && last <= MostPhotonsOneByOne
                ? Scalar.Sum(Enumerable.Range(0, (int)last.Numerator + 1).Where(count => outcomes.Contains(count)).Select(Single))
                : throw new UnsupportedException($"what follows has no closed form in the photon numbers of {call.A}"));
    }

    // Π·A(true)·Π + (1 − Π)·A(false)·(1 − Π).
    private static Scalar Test(Scalar symbol, (Operator Holds, Operator Fails) projector, Symbol x) => Piecewise.Coalesce((
        (projector.Holds * new Operator(symbol.Substitute(x, 1)) * projector.Holds)
        + (projector.Fails * new Operator(symbol.Substitute(x, 0)) * projector.Fails)).Symbol);

    // At φ = 0 the outcome is q plus noise of variance σ², and p is kicked by noise of variance 1/(4σ²). Any other
    // quadrature is q between a rotation by −φ and one by φ.
    private static Scalar Homodyne(Scalar symbol, Call call, Symbol x)
    {
        var (mode, sigma, phi) = (call.A, call[0], call[1]);
        var facts = call.Facts.And(Condition.Positive(sigma));
        var turned = ModeGates.Rotated(Representation.InPhaseSpace(symbol, mode, facts), mode, phi);
        var kicked = Gaussian.Smooth(turned, Coordinate.Momentum(mode), sigma.Pow(-2) / 4, facts);
        return ModeGates.Rotated(Gaussian.Average(kicked, x, Coordinate.Position(mode), sigma * sigma, facts), mode, -phi);
    }

    // M(x) = |0⟩⟨x|: the mean in the vacuum, with the quadrature for the outcome.
    private static Scalar Quadrature(Scalar symbol, Call call, Symbol x, Scalar phi) => new Basis(0)
        .Mean(symbol, call.A, call.Facts)
        .Substitute(x, (Functions.Cos(phi) * Coordinate.Position(call.A)) + (Functions.Sin(phi) * Coordinate.Momentum(call.A)));

    // M(α) = |α⟩⟨α|/√π: the mean in |α⟩, where α is (q + ip)/√2 plus the vacuum's noise.
    private static Scalar Heterodyne(Scalar symbol, Call call, Symbol re, Symbol im)
    {
        var (mode, facts, scale, variance) = (call.A, call.Facts, Root.Of(Rational.Half), new Rational(1, 4));
        var atOutcome = new Coherent(re, im).Mean(symbol, mode, facts);
        var mean = Gaussian.Smooth(Gaussian.Smooth(atOutcome, re, variance, facts), im, variance, facts);
        return mean.Substitute(
            new Dictionary<Symbol, Scalar> { [re] = scale * Coordinate.Position(mode), [im] = scale * Coordinate.Momentum(mode) });
    }
}
