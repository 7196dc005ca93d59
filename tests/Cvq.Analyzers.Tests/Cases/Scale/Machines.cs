using System;
using Cvq;
using static Cvq.Ops;

namespace Cases;

// Circuits whose exact coefficients would not fit, and large ones whose do.
public static partial class Machines
{
    private static void Mesh(Mode[] m, int layers, double transmission)
    {
        for (int layer = 0; layer < layers; layer++)
        {
            for (int j = layer % 2; j + 1 < m.Length; j += 2)
            {
                Beamsplitter(m[j], m[j + 1], 0.3 + 0.01 * ((7 * layer + 3 * j) % 100), Math.PI * (layer + j) / 37);
            }

            if (transmission < 1)
            {
                foreach (var mode in m) Loss(mode, transmission);
            }
        }
    }

    private static void Squeezers(Mode[] m, double r)
    {
        foreach (var mode in m)
        {
            Reset(mode);
            Squeeze(mode, r);
        }
    }

    private static void Amplified(Mode a, int spans)
    {
        for (int span = 0; span < spans; span++)
        {
            Loss(a, 0.98);
            Rotate(a, 0.001 * span);
            TwoModeSqueeze(a, new Mode(), 0.14);
        }
    }

    // The exact value is 0.99^64 = 0.52559648752...: whatever the angles, one photon in each mode stays one in each.
    // expect: proved
    [Pre("0.5255965"), Post("n(m[20])")]
    public static void LossyBosonSampler([Count(64)] Mode[] m)
    {
        foreach (var mode in m) Prepare(mode, State.Basis(1));
        Mesh(m, 64, 0.99);
    }

    // expect: refuted
    [Pre("0.5255964"), Post("n(m[20])")]
    public static void LossyBosonSamplerOversold([Count(64)] Mode[] m) => LossyBosonSampler(m);

    // expect: proved
    [Pre("sinh(r)^2 + 0.000001*cosh(2*r)"), Post("n(m[7])")]
    public static void AnySqueezing([Count(40)] Mode[] m, double r)
    {
        foreach (var mode in m) Prepare(mode, State.Squeezed(r));
        Mesh(m, 40, 1);
    }

    // expect: refuted
    [Pre("0.99999*sinh(r)^2"), Post("n(m[7])")]
    public static void AnySqueezingOversold([Count(40)] Mode[] m, double r) => AnySqueezing(m, r);

    // The exact value is 20·sinh(1)² = 27.6219569...
    // expect: proved
    [Pre("27.621957"), Post("sum(j, 0, 19, n(m[j]))")]
    public static void HalfOfTheLight([Count(40)] Mode[] m)
    {
        Squeezers(m, 1);
        Mesh(m, 40, 1);
    }

    // expect: refuted
    [Pre("27.621956"), Post("sum(j, 0, 19, n(m[j]))")]
    public static void HalfOfTheLightOversold([Count(40)] Mode[] m) => HalfOfTheLight(m);

    // expect: proved
    [Pre("sum(j, 0, 7, n(m[j])) + 0.000001*(1 + sum(j, 0, 7, n(m[j])))"), Post("n(m[3])")]
    public static void AnyInput([Count(8)] Mode[] m) => Mesh(m, 8, 1);

    // expect: refuted
    [Pre("0.99*sum(j, 0, 7, n(m[j])) + 1000"), Post("n(m[3])")]
    public static void AllTheLightCanLeaveByOnePort([Count(8)] Mode[] m) => Mesh(m, 8, 1);

    // expect: proved
    [Pre("sum(j, 0, 7, n(m[j]))"), Post("sum(j, 0, 7, n(m[j]))")]
    public static void UnevenLossAddsNoPhotons([Count(8)] Mode[] m)
    {
        Mesh(m, 4, 1);
        for (int j = 0; j < m.Length; j++) Loss(m[j], 0.9 + 0.01 * j);
        Mesh(m, 4, 1);
    }

    // expect: tight
    [Pre("0.999^500*n(a)"), Post("n(a)")]
    public static void LongFibre(Mode a)
    {
        for (int span = 0; span < 500; span++)
        {
            Loss(a, 0.999);
            Rotate(a, 0.01);
        }
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("t^1000*q(a)^2 + (1 - t^1000)/2"), Post("q(a)^2")]
    public static void FibreOfAnyLoss(Mode a, double t)
    {
        for (int span = 0; span < 1000; span++) Loss(a, t);
    }

    // With g = 0.98·cosh(0.14)², the exact value is g^2000·n + sinh(0.14)²·(1 − g^2000)/(1 − g), a little less than this.
    // expect: proved
    [Pre("1.000001*((0.98*cosh(0.14)^2)^2*n(a) + sinh(0.14)^2/(1 - 0.98*cosh(0.14)^2))"), Post("n(a)")]
    public static void AmplifiedFibre(Mode a) => Amplified(a, 2000);

    // expect: refuted
    [Pre("n(a) + 10"), Post("n(a)")]
    public static void AmplifiersAddNoise(Mode a) => Amplified(a, 2000);

    // expect: tight
    [Pre("392*exp(-2*r)"), Post("sum(x, 1, 28, sum(y, 1, 28, (p(m[30*x + y]) - q(m[30*x + y - 1]) - q(m[30*x + y + 1]) - q(m[30*x + y - 30]) - q(m[30*x + y + 30]))^2))")]
    public static void SquareCluster([Count(900)] Mode[] m, double r)
    {
        foreach (var mode in m) Prepare(mode, State.Squeezed(-r));
        for (int j = 0; j < m.Length; j++)
        {
            if (j % 30 < 29) CZ(m[j], m[j + 1]);
            if (j + 30 < m.Length) CZ(m[j], m[j + 30]);
        }
    }

    // expect: tight
    [Requires("0 <= t && t <= 1")]
    [Pre("t*exp(-2*r)/2 + 5*(1 - t)/2"), Post("(p(m[820]) - q(m[819]) - q(m[821]) - q(m[780]) - q(m[860]))^2")]
    public static void LossyCluster([Count(1600)] Mode[] m, double r, double t)
    {
        foreach (var mode in m) Prepare(mode, State.Squeezed(-r));
        for (int j = 0; j < m.Length; j++)
        {
            if (j % 40 < 39) CZ(m[j], m[j + 1]);
            if (j + 40 < m.Length) CZ(m[j], m[j + 40]);
        }

        foreach (var mode in m) Loss(mode, t);
    }

    // expect: tight
    [Pre("q(m[0])^2 + p(m[0])^2 + 200*exp(-2*r)"), Post("q(m[400])^2 + p(m[400])^2")]
    public static void ClusterWire([Count(401)] Mode[] m, double r)
    {
        for (int j = 0; j < 400; j++)
        {
            Prepare(m[j + 1], State.Squeezed(-r));
            CZ(m[j], m[j + 1]);
            ShiftQ(m[j + 1], -MeasureP(m[j]));
        }
    }

    // expect: tight
    [Pre("n(m[0])/1024"), Post("n(m[1023])")]
    public static void SplitterTree([Count(1024)] Mode[] m)
    {
        for (int j = 1; j < m.Length; j++) Reset(m[j]);
        for (int width = 1; width < m.Length; width *= 2)
        {
            for (int j = 0; j < width; j++) Beamsplitter(m[j], m[j + width], Math.PI / 4);
        }
    }
}
