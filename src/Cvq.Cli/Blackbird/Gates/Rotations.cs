using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;

namespace Cvq.Cli.Blackbird.Gates;

/// <summary>
/// Writes phase shifts and beamsplitters. One whose angle is known only by its cosine and sine is still exact, as three shears: with
/// t = tan(θ/2), the steps x −= t·y, y += x·sin θ, x −= t·y turn (x, y) by θ.
/// </summary>
internal static class Rotations
{
    public static void RotateUnlessZero(this Listing listing, string mode, Angle angle)
    {
        if (angle is not Angle.Radians { Size.IsZero: true })
        {
            listing.Rotate(mode, angle);
        }
    }

    /// <summary>A shear moves p by q, and between a quarter turn and its inverse it moves q by −p.</summary>
    public static void Rotate(this Listing listing, string mode, Angle angle)
    {
        if (angle is not Angle.Direction turn)
        {
            listing.Write("Rotate", mode, ((Angle.Radians)angle).Size);
            return;
        }

        listing.Comment($"Rotate({mode}, θ) with cos θ = {turn.Cos} and sin θ = {turn.Sin}");
        listing.Write("Shear", mode, HalfTangent(turn));
        listing.Write("Fourier", mode);
        listing.Write("Shear", mode, turn.Sin);
        listing.Write("Rotate", mode, -Real.Pi / 2);
        listing.Write("Shear", mode, HalfTangent(turn));
    }

    /// <summary>A beamsplitter with phase φ is one without, between rotations of its first mode by φ and −φ.</summary>
    public static void Mix(this Listing listing, string a, string b, Angle theta, Angle phi)
    {
        if ((theta, phi) is (Angle.Radians mixing, Angle.Radians phase))
        {
            listing.Write("Beamsplitter", a, b, mixing.Size, phase.Size);
            return;
        }

        listing.RotateUnlessZero(a, phi);
        if (theta is Angle.Direction turn)
        {
            listing.Comment($"Beamsplitter({a}, {b}, θ) with cos θ = {turn.Cos} and sin θ = {turn.Sin}");
            listing.Write("Sum", b, a, -HalfTangent(turn));
            listing.Write("Sum", a, b, turn.Sin);
            listing.Write("Sum", b, a, -HalfTangent(turn));
        }
        else
        {
            listing.Mix(a, b, theta, new Angle.Radians(0));
        }

        listing.RotateUnlessZero(a, -phi);
    }

    private static Real HalfTangent(Angle.Direction turn) => turn.Sin / (1 + turn.Cos);
}
