using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cvq.Simulation.Waves;

/// <summary>
/// A run of complex numbers, with the vectorised kernels on it. Real and imaginary parts lie apart, so that a product
/// needs no shuffle.
/// </summary>
internal readonly struct Amplitudes(double[] store, int real, int imaginary, int length)
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public int Length => length;

    public Span<double> Re => store.AsSpan(real, length);

    public Span<double> Im => store.AsSpan(imaginary, length);

    /// <summary>i times the conjugate, which turns a Fourier transform into its inverse.</summary>
    public Amplitudes Exchanged => new(store, imaginary, real, length);

    public Complex this[int index]
    {
        get => new(store[real + index], store[imaginary + index]);
        set => (store[real + index], store[imaginary + index]) = (value.Real, value.Imaginary);
    }

    public static Amplitudes Zeros(double length, Budget budget)
    {
        int size = budget.Reserve(2 * length);
        return new(Heap.Rent(size), 0, size / 2, size / 2);
    }

    public static Span<Vector<double>> Lanes(Span<double> x) => MemoryMarshal.Cast<double, Vector<double>>(x);

    /// <summary>Gives back what <see cref="Zeros"/> made. No part of it may be used afterwards.</summary>
    public void Release() => Heap.Return(store);

    public Amplitudes Slice(int start, int count) => new(store, real + start, imaginary + start, count);

    public Amplitudes Row(int index, int width) => Slice(index * width, width);

    public void CopyTo(Amplitudes target)
    {
        Re.CopyTo(target.Re);
        Im.CopyTo(target.Im);
    }

    /// <summary>Σ|z|².</summary>
    public double Weight() => Dot(Re, Re) + Dot(Im, Im);

    /// <summary>⟨this|other⟩.</summary>
    public Complex Overlap(Amplitudes other) => new(Dot(Re, other.Re) + Dot(Im, other.Im), Dot(Re, other.Im) - Dot(Im, other.Re));

    public void Scale(Complex factor) => Set(factor, this);

    /// <summary>this ← c·x.</summary>
    [MethodImpl(Hot)]
    public void Set(Complex c, Amplitudes x)
    {
        Span<double> re = Re, im = Im, xRe = x.Re, xIm = x.Im;
        Span<Vector<double>> u = Lanes(re), v = Lanes(im), a = Lanes(xRe), b = Lanes(xIm);
        for (int j = 0; j < u.Length; j++)
        {
            (u[j], v[j]) = ((c.Real * a[j]) - (c.Imaginary * b[j]), (c.Real * b[j]) + (c.Imaginary * a[j]));
        }

        for (int j = u.Length * Vector<double>.Count; j < re.Length; j++)
        {
            (re[j], im[j]) = ((c.Real * xRe[j]) - (c.Imaginary * xIm[j]), (c.Real * xIm[j]) + (c.Imaginary * xRe[j]));
        }
    }

    /// <summary>this ← this + c·x.</summary>
    [MethodImpl(Hot)]
    public void Add(Complex c, Amplitudes x)
    {
        Span<double> re = Re, im = Im, xRe = x.Re, xIm = x.Im;
        Span<Vector<double>> u = Lanes(re), v = Lanes(im), a = Lanes(xRe), b = Lanes(xIm);
        for (int j = 0; j < u.Length; j++)
        {
            u[j] += (c.Real * a[j]) - (c.Imaginary * b[j]);
            v[j] += (c.Real * b[j]) + (c.Imaginary * a[j]);
        }

        for (int j = u.Length * Vector<double>.Count; j < re.Length; j++)
        {
            re[j] += (c.Real * xRe[j]) - (c.Imaginary * xIm[j]);
            im[j] += (c.Real * xIm[j]) + (c.Imaginary * xRe[j]);
        }
    }

    /// <summary>Multiplies entry by entry.</summary>
    [MethodImpl(Hot)]
    public void Multiply(Amplitudes x)
    {
        Span<double> re = Re, im = Im, xRe = x.Re, xIm = x.Im;
        Span<Vector<double>> u = Lanes(re), v = Lanes(im), a = Lanes(xRe), b = Lanes(xIm);
        for (int j = 0; j < u.Length; j++)
        {
            (u[j], v[j]) = ((u[j] * a[j]) - (v[j] * b[j]), (u[j] * b[j]) + (v[j] * a[j]));
        }

        for (int j = u.Length * Vector<double>.Count; j < re.Length; j++)
        {
            (re[j], im[j]) = ((re[j] * xRe[j]) - (im[j] * xIm[j]), (re[j] * xIm[j]) + (im[j] * xRe[j]));
        }
    }

    /// <summary>this ← Σ weights[j]·(row j of x), where x has rows as long as this.</summary>
    [MethodImpl(Hot)]
    public void Combine(Span<double> weights, Amplitudes x)
    {
        Span<double> re = Re, im = Im, xRe = x.Re, xIm = x.Im;
        if (length == 1)
        {
            (re[0], im[0]) = (Dot(weights, xRe[..weights.Length]), Dot(weights, xIm[..weights.Length]));
            return;
        }

        int k = 0, lanes = Vector<double>.Count;
        for (; k <= length - (2 * lanes); k += 2 * lanes)
        {
            Vector<double> a = default, b = default, c = default, d = default;
            for (int j = 0, at = k; j < weights.Length; j++, at += length)
            {
                Span<Vector<double>> u = Lanes(xRe.Slice(at, 2 * lanes)), v = Lanes(xIm.Slice(at, 2 * lanes));
                var weight = new Vector<double>(weights[j]);
                (a, b, c, d) = (a + (weight * u[0]), b + (weight * u[1]), c + (weight * v[0]), d + (weight * v[1]));
            }

            a.CopyTo(re[k..]);
            b.CopyTo(re[(k + lanes)..]);
            c.CopyTo(im[k..]);
            d.CopyTo(im[(k + lanes)..]);
        }

        for (; k < length; k++)
        {
            double a = 0, b = 0;
            for (int j = 0, at = k; j < weights.Length; j++, at += length)
            {
                (a, b) = (a + (weights[j] * xRe[at]), b + (weights[j] * xIm[at]));
            }

            (re[k], im[k]) = (a, b);
        }
    }

    [MethodImpl(Hot)]
    private static double Dot(Span<double> x, Span<double> y)
    {
        Span<Vector<double>> u = Lanes(x), v = Lanes(y);
        var sums = Vector<double>.Zero;
        for (int j = 0; j < u.Length; j++)
        {
            sums += u[j] * v[j];
        }

        double sum = Vector.Sum(sums);
        for (int j = u.Length * Vector<double>.Count; j < x.Length; j++)
        {
            sum += x[j] * y[j];
        }

        return sum;
    }
}
