using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// Linear forms in doubles, with one bound on each form's error: Σ (error in a row ÷ the row's scale)² ≤ ε². A passive gate
/// keeps that norm, so ε grows only by rounding, where intervals on each coefficient would double every other layer. A row
/// that is never mixed into others again leaves the sum, and keeps |error| ≤ scale·ε by itself.
/// </summary>
internal sealed class LinearForms(int count)
{
    private const double LeastScale = 1e-100, GreatestScale = 1e50;

    private readonly int length = Padded(count);
    private readonly double[] errors = new double[Padded(count)], sizes = new double[Padded(count)];
    private readonly Stack<double[]> spare = [];

    /// <summary>The row of a variable that is, exactly, one of the forms.</summary>
    public Row Unit(int form)
    {
        var row = new Row { Values = new double[length], Scale = 1 };
        row.Values[form] = 1;
        return row;
    }

    /// <summary>At least a form's error in a row of this scale.</summary>
    public double Error(int form, double scale) => Ball.Up(errors[form] * scale);

    /// <summary>Replaces each variable by its image, in every form.</summary>
    /// <param name="rule">The step, loaded.</param>
    /// <param name="rows">Those of the rule's variables, and then those of its offsets.</param>
    /// <param name="isLast">For each variable, whether no later step mixes it into others.</param>
    public void Substitute(GaussianStep rule, Row[] rows, bool[] isLast)
    {
        int variables = rule.Variables.Length, all = variables + rule.Offsets.Length;
        var (staying, leaving) = (Norm(rule, rows, isLast, chosen: false), Norm(rule, rows, isLast, chosen: true));
        var images = new (double[]? Values, double Scale)[all];
        double injected = 0;
        Measure(rows, variables);
        for (int i = 0; i < all; i++)
        {
            // The image's own error: that of the weights, and the rounding of a sum of this many products.
            double slack = 0, inherited = 0;
            double[]? values = null;
            for (int j = 0; j < variables; j++)
            {
                if (rows[j].Values is { } source && rule.Weight(i, j) is var weight && !weight.IsZero)
                {
                    values = AddMultiple(values, weight.Middle, source);
                    double spread = weight.Radius + ((variables + 1) * Ball.Roundoff * Math.Abs(weight.Middle)) + Ball.Underflow;
                    slack += spread * spread;
                    inherited += weight.Magnitude * rows[j].Scale;
                }
            }

            if (i >= variables)
            {
                Accumulate(rows[i], values, Ball.Up(inherited), Ball.Up(Math.Sqrt(slack)));
            }
            else if (values is not null)
            {
                images[i] = (values, InRange(isLast[i] ? leaving : staying));
                injected += slack / (images[i].Scale * images[i].Scale);
            }
        }

        Widen(Ball.Up(Math.Sqrt(injected)), sizes);
        for (int i = 0; i < variables; i++)
        {
            Release(rows[i].Values);
            (rows[i].Values, rows[i].Scale) = images[i];
        }
    }

    private static int Padded(int count) => (count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    // Raising a scale is always sound. Keeping it in range keeps the bounds themselves from underflow and overflow.
    private static double InRange(double scale) =>
        scale < GreatestScale ? Math.Max(scale, LeastScale) : throw new UnsupportedException("the rounding errors grow without bound");

    // ‖M·D‖ for the chosen rows of M, where D holds the scales. For the middles it is the root of Gershgorin's bound on
    // (MD)ᵀMD; the radii, and the rounding of that product, add their Frobenius norm.
    private static double Norm(GaussianStep rule, Row[] rows, bool[] isLast, bool chosen)
    {
        int variables = rule.Variables.Length;
        double largest = 0, radii = 0, total = 0;
        for (int j = 0; j < variables; j++)
        {
            double sum = 0;
            for (int k = 0; k < variables && rows[j].Scale > 0; k++)
            {
                double product = 0;
                for (int i = 0; i < variables; i++)
                {
                    product += isLast[i] == chosen ? rule.Weight(i, j).Middle * rule.Weight(i, k).Middle : 0;
                }

                var (middle, radius) = isLast[k] == chosen ? rule.Weight(k, j) : default;
                sum += Math.Abs(product) * rows[j].Scale * rows[k].Scale;
                radii += radius * radius * rows[j].Scale * rows[j].Scale;
                total += middle * middle * rows[j].Scale * rows[j].Scale;
            }

            largest = Math.Max(largest, sum);
        }

        return Ball.Up(Math.Sqrt(largest + ((variables + 1) * Ball.Roundoff * total)) + Math.Sqrt(radii));
    }

    // At least the 2-norm of each form's computed coefficients in the rows of a step.
    private void Measure(Row[] rows, int variables)
    {
        for (int at = 0; at < length; at += Vector<double>.Count)
        {
            var squares = Vector<double>.Zero;
            for (int j = 0; j < variables; j++)
            {
                if (rows[j].Values is { } values)
                {
                    var value = new Vector<double>(values, at);
                    squares += value * value;
                }
            }

            ((Vector.SquareRoot(squares) * Ball.Up(1)) + new Vector<double>(Ball.Underflow)).CopyTo(sizes, at);
        }
    }

    // An offset's row only ever gains, so its errors simply add up.
    private void Accumulate(Row offset, double[]? gain, double inherited, double slack)
    {
        if (gain is not null)
        {
            offset.Values = AddMultiple(offset.Values, 1, gain);
            offset.Scale = InRange(Ball.Up(offset.Scale + inherited));
            Widen(Ball.Up(slack / offset.Scale), sizes);
            Widen(Ball.Up(Ball.Roundoff / offset.Scale), offset.Values);
            Release(gain);
        }
    }

    private void Widen(double factor, double[] magnitudes)
    {
        for (int at = 0; at < length; at += Vector<double>.Count)
        {
            var gain = (Vector.Abs(new Vector<double>(magnitudes, at)) * factor) + new Vector<double>(Ball.Underflow);
            ((new Vector<double>(errors, at) + gain) * Ball.Up(1)).CopyTo(errors, at);
        }
    }

    private double[] AddMultiple(double[]? sum, double weight, double[] source)
    {
        double[] result = sum ?? (spare.Count > 0 ? spare.Pop() : new double[length]);
        for (int at = 0; at < length; at += Vector<double>.Count)
        {
            ((sum is null ? Vector<double>.Zero : new Vector<double>(sum, at)) + (new Vector<double>(source, at) * weight))
                .CopyTo(result, at);
        }

        return result;
    }

    private void Release(double[]? values)
    {
        if (values is not null)
        {
            spare.Push(values);
        }
    }
}
