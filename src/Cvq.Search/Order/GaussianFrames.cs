using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>
/// Makes a Gaussian in a Weyl symbol round and centred. Projectors on displaced and squeezed states, and their images
/// under loss, then become functions of n.
/// </summary>
internal static class GaussianFrames
{
    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next)
    {
        var joint = goal.Summands()
            .Select(term => term.Part.Exponent)
            .FirstOrDefault(exponent => new Operator(exponent).Modes().Count() > 1);
        if (joint is not null && Unmix(-joint) is { } images)
        {
            return Positivity.InFrame(goal, images, facts, next);
        }

        foreach (var mode in goal.Modes())
        {
            var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
            var exponents = goal.Symbol.Terms
                .Select(term => term.Monomial.Split(mode.Owns).Chosen.Exponent)
                .Where(exponent => !exponent.IsZero);
            if (exponents.Distinct().ToList() is [var exponent] && Round(-exponent, q, p) is var (newQ, newP) && (newQ != q || newP != p))
            {
                return Positivity.InFrame(goal, [(mode, newQ + (Scalar.I * newP))], facts, next);
            }
        }

        return null;
    }

    // The beamsplitter that takes |h·α + k·β|², a form in two amplitudes, to a multiple of |α|².
    private static (Register, Scalar)[]? Unmix(Scalar form)
    {
        var modes = new Operator(form).Modes().ToList();
        var (a, b) = (modes[0], modes[1]);
        var along = form.CoefficientOf(Coordinate.Position(a), 1);
        var h = form.CoefficientOf(Coordinate.Position(a), 2);
        var k = (along.CoefficientOf(Coordinate.Position(b), 1) - (Scalar.I * along.CoefficientOf(Coordinate.Momentum(b), 1))) / 2;
        if (k.IsZero || h.IsZero)
        {
            return null;
        }

        var length = Root.Of(Fraction.Reduce((h * h) + (k * k.Conjugate())));
        var (alpha, beta) = (PhaseSpace.Amplitude(a), PhaseSpace.Amplitude(b));
        return [(a, ((h * alpha) - (k * beta)) / length), (b, ((k.Conjugate() * alpha) + (h * beta)) / length)];
    }

    // a·q² + 2b·q·p + c·p² = a·(q + b·p/a)² + δ²·p²/a, with δ² = ac − b². Scaling p by √(a/δ) makes it δ·(q² + p²).
    private static (Scalar Q, Scalar P)? Round(Scalar form, Coordinate q, Coordinate p)
    {
        Scalar Coefficient(int ofQ, int ofP) => form.CoefficientOf(q, ofQ).CoefficientOf(p, ofP);
        var (a, b, c, u, v) = (Coefficient(2, 0), Coefficient(1, 1) / 2, Coefficient(0, 2), Coefficient(1, 0) / 2, Coefficient(0, 1) / 2);
        var determinant = Fraction.Reduce((a * c) - (b * b));
        if (a.IsZero || determinant.IsZero || !form.IsReal)
        {
            return null;
        }

        var scale = b.Vanishes && (a - c).Vanishes ? Scalar.One : Root.Of(SparseMatrix.Quotient(a, Root.Of(determinant)));
        return (SparseMatrix.Quotient((b * v) - (c * u), determinant) + (q / scale) - (SparseMatrix.Quotient(b, a) * scale * p),
            SparseMatrix.Quotient((b * u) - (a * v), determinant) + (scale * p));
    }
}
