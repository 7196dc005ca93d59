using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>The arithmetic that elimination needs, so that one routine serves exact scalars and floating point.</summary>
public interface IField<T>
{
    T Zero { get; }

    /// <summary>Whether it is 0 by its form. A settled value that is shown to be 0 has that form.</summary>
    bool IsZero(T x);

    /// <summary>The same value in its shortest form.</summary>
    T Settle(T x);

    T Quotient(T x, T y);

    /// <summary>x − y·z.</summary>
    T Less(T x, T y, T z);

    /// <summary>The index of an element to divide by, among some that are not 0 by their form; the first for choice.</summary>
    /// <exception cref="UnsupportedException">None will do.</exception>
    int Pivot(IReadOnlyList<T> elements);

    /// <summary>Charges for some uses of <see cref="Less"/>, unless they do that themselves.</summary>
    void Charge(int products);
}
