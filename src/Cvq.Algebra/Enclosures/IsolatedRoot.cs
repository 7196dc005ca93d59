using System.Collections.Concurrent;
using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Enclosures;

/// <summary>A root z ≠ 0 of a polynomial with real constant coefficients: the only one whose logarithm lies in a small cell.</summary>
public sealed class IsolatedRoot
{
    private const int FirstPrecision = 64;
    private const int CellBits = 20;
    private const int SeedBits = 28;

    private readonly ComplexInterval seed;
    private readonly ComplexInterval cell;
    private readonly ConcurrentDictionary<int, ComplexInterval> logarithms = new();

    private IsolatedRoot(ImmutableArray<Scalar> coefficients, ValueList<Complex> guesses, int index)
    {
        static Interval Snap(double x) =>
            Interval.Point(new(new BigInteger(Math.Round(x * (1L << SeedBits))), -SeedBits), FirstPrecision);
        (Coefficients, Guesses, Index) = (coefficients, guesses, index);
        seed = new(Snap(Math.Log(guesses[index].Magnitude)), Snap(guesses[index].Phase));
        cell = Widen(seed, new Dyadic(1, -CellBits));
    }

    /// <summary>Those of its polynomial, from the constant up.</summary>
    public ImmutableArray<Scalar> Coefficients { get; }

    /// <summary>All the roots in floating point. Together they are what shows that it is alone in its cell.</summary>
    public ValueList<Complex> Guesses { get; }

    /// <summary>Which of the guesses is its own.</summary>
    public int Index { get; }

    /// <summary>1 or −1 for a real root, and 0 for one above the real axis, which stands for its conjugate too.</summary>
    public int Sign { get; private set; }

    /// <summary>The roots on and above the real axis, or null unless all are simple and well apart.</summary>
    /// <param name="coefficients">Those of 1, z, z², and so on. The first and the last are not 0.</param>
    /// <param name="guesses">All the roots in floating point. Nothing is assumed of them.</param>
    public static ImmutableArray<IsolatedRoot>? Of(ImmutableArray<Scalar> coefficients, ValueList<Complex> guesses)
    {
        if (guesses.Count != coefficients.Length - 1 || !guesses.All(guess => guess.Magnitude is > 1e-100 and < 1e100))
        {
            return null;
        }

        // As many disjoint cells as the degree, each with a root: so each has just one. It is real if its conjugate is in no other.
        var roots = guesses.Select((_, j) => new IsolatedRoot(coefficients, guesses, j)).ToList();
        var images = roots.ConvertAll(root => root.cell.Exp());
        var kept = ImmutableArray.CreateBuilder<IsolatedRoot>();
        for (int j = 0; j < roots.Count; j++)
        {
            var (root, image) = (roots[j], images[j]);
            var others = images.Where((_, i) => i != j).ToList();
            bool isReal = image.Im.Contains(0);
            if (root.Newton(root.seed, FirstPrecision).Box is not { } box || !root.Holds(box) || others.Exists(other => Meet(image, other))
                || (isReal && (image.Re.Sign is null || others.Exists(other => Meet(image with { Im = -image.Im }, other)))))
            {
                return null;
            }

            root.Sign = isReal ? image.Re.Sign!.Value : 0;
            kept.AddRange(isReal || image.Im.Sign > 0 ? [root] : ImmutableArray<IsolatedRoot>.Empty);
        }

        return kept.ToImmutable();
    }

    /// <summary>Encloses log z.</summary>
    public ComplexInterval Logarithm(int precision) => logarithms.GetOrAdd(precision, _ =>
    {
        var (best, point) = (cell, seed);
        for (int bits = CellBits / 2; bits < 2 * precision; bits *= 2)
        {
            (point, var box) = Newton(point, precision + CellBits);
            best = box is { } closer && Holds(closer) ? closer : best;
        }

        return best;
    });

    public override string ToString() =>
        $"root({string.Join(", ", Coefficients)}; {seed.Re.Lower.ToRational()}, {seed.Im.Lower.ToRational()})";

    private static ComplexInterval Widen(ComplexInterval point, Dyadic radius)
    {
        var margin = new Interval(-radius, radius, point.Re.Precision);
        return new(point.Re + margin, point.Im + margin);
    }

    private static bool Meet(ComplexInterval x, ComplexInterval y) => x.Re.Meet(y.Re) is not null && x.Im.Meet(y.Im) is not null;

    private bool Holds(ComplexInterval box) =>
        cell.Re.Contains(box.Re.Lower) && cell.Re.Contains(box.Re.Upper)
        && cell.Im.Contains(box.Im.Lower) && cell.Im.Contains(box.Im.Upper);

    // P′/P = Σ 1/(z − zⱼ), so some root is z·(1 + ε) with |ε| ≤ n·|P/(z·P′)|. And |log(1 + ε)| ≤ 2·|ε| for |ε| ≤ 1/2.
    private (ComplexInterval Next, ComplexInterval? Box) Newton(ComplexInterval point, int precision)
    {
        Effort.Spend((precision / 2) + (8L * Coefficients.Length));
        point = new(point.Re.At(precision), point.Im.At(precision));
        ComplexInterval z = point.Exp(), value = (Interval)0, slope = (Interval)0;
        foreach (var coefficient in Enumerable.Reverse(Coefficients))
        {
            (value, slope) = ((value * z) + Enclosure.Of(coefficient, precision).Re, (slope * z) + value);
        }

        var step = value * (z * slope).Pow(-1);
        var radius = ((step.Re.Abs() + step.Im.Abs()) * (2 * (Coefficients.Length - 1))).Upper;
        Interval Middle(Interval x) => Interval.Point(x.Middle, precision);
        return radius > 1 ? (point, null) : (new(Middle(point.Re - step.Re), Middle(point.Im - step.Im)), Widen(point, radius));
    }
}
