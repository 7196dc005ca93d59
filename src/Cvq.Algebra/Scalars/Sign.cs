namespace Cvq.Algebra.Scalars;

public static class Sign
{
    private const int FirstPrecision = 64;
    private const int LastPrecision = 4096;

    /// <summary>The sign of a real constant, or null when it cannot be told.</summary>
    public static int? OfConstant(Scalar x)
    {
        if (x.AsNumber is not null)
        {
            return x.AsRational?.Sign;
        }

        // A constant that is written with many digits may agree with another to about as many.
        long last = LastPrecision + (32L * x.Terms.Max(term => term.Coefficient.Re.Size));
        for (int precision = FirstPrecision; precision <= last; precision *= 4)
        {
            var value = Enclosure.Of(x, precision);
            if (!value.Im.Contains(0))
            {
                return null;
            }

            if (value.Re.Sign is { } sign)
            {
                return sign;
            }

            if (precision == FirstPrecision && x.Vanishes)
            {
                return 0;
            }
        }

        return null;
    }
}
