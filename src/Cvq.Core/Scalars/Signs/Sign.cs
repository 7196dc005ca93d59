namespace Cvq.Core.Scalars.Signs;

public static class Sign
{
    /// <summary>The sign of a real constant, or null when it cannot be told.</summary>
    public static int? OfConstant(Scalar x) => x.AsRational?.Sign;
}
