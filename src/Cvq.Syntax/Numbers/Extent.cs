namespace Cvq.Syntax.Numbers;

/// <summary>A connected set of reals with exact ends. A missing end is infinite, so the default is the whole line.</summary>
public readonly record struct Extent(Rational? Low, bool HasLow, Rational? High, bool HasHigh)
{
    public bool IsEverything => Low is null && High is null;

    public bool IsEmpty => Low > High || (Low is not null && Low == High && !(HasLow && HasHigh));

    /// <summary>Its one member, if it has just one.</summary>
    public Rational? Point => Low == High && HasLow && HasHigh ? Low : null;

    public static Extent Closed(Rational? low, Rational? high) => new(low, low is not null, high, high is not null);

    public static Extent Open(Rational? low, Rational? high) => new(low, false, high, false);

    public bool Contains(Rational value) => !Intersect(Closed(value, value)).IsEmpty;

    public Extent Intersect(Extent other)
    {
        var lower = Low is null || other.Low > Low || (other.Low == Low && HasLow) ? other : this;
        var upper = High is null || other.High < High || (other.High == High && HasHigh) ? other : this;
        return new(lower.Low, lower.HasLow, upper.High, upper.HasHigh);
    }

    /// <summary>What lies outside: no, one or two extents.</summary>
    public IEnumerable<Extent> Complement()
    {
        if (Low is not null)
        {
            yield return new(null, false, Low, !HasLow);
        }

        if (High is not null)
        {
            yield return new(High, !HasHigh, null, false);
        }
    }

    /// <summary>The image under x → (x − offset)/scale.</summary>
    public Extent Normalise(Rational offset, Rational scale) => scale.Sign > 0
        ? new((Low - offset) / scale, HasLow, (High - offset) / scale, HasHigh)
        : new((High - offset) / scale, HasHigh, (Low - offset) / scale, HasLow);

    /// <summary>The closed extent from its least integer to its greatest.</summary>
    public Extent Integers() => Closed(
        Low is { } low ? (Rational)(HasLow ? low.Ceiling() : low.Floor() + 1) : default(Rational?),
        High is { } high ? (Rational)(HasHigh ? high.Floor() : high.Ceiling() - 1) : default(Rational?));

    public override string ToString() => (HasLow ? "[" : "(") + Low + ", " + High + (HasHigh ? "]" : ")");
}
