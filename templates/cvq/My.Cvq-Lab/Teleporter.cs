using Cvq;
using static Cvq.Ops;

namespace My.Cvq_Lab;

public static class Teleporter
{
    // For every input state and every r >= 0, the mean of Post at the end is at most the mean of Pre at the start.
    // So teleporting adds at most exp(-2r) photons. Try exp(-3*r), or the other sign of a shift, and run `dotnet build`.
    [Requires("r >= 0")]
    [Pre("n(input) + exp(-2*r)"), Post("n(output)")]
    public static void Send(Mode input, Mode output, double r)
    {
        var partner = new Mode();
        Reset(output);
        TwoModeSqueeze(partner, output, r);

        Beamsplitter(input, partner, Math.PI / 4);
        ShiftQ(output, Math.Sqrt(2) * MeasureQ(input));
        ShiftP(output, Math.Sqrt(2) * MeasureP(partner));
    }
}
