namespace Cvq.Cli.Tests.Blackbird;

public sealed class MeaningTests : Bench
{
    private const string Two = "Coherent(1) | 0\nCoherent(2j) | 1\n";

    /// <summary>(a − α)†(a − α) has mean 0 in the coherent state α alone, so each proof pins the state of the mode.</summary>
    [Theory]
    [InlineData("Xgate(2) | 0\nZgate(-1) | 0", 0, "1", "-1/2")]
    [InlineData("Dgate(2, pi/2) | 0\nDgate(1+2j) | 0\nDgate(a=1, phi=pi) | 0", 0, "0", "4")]
    [InlineData("Coherent(phi=pi/3, r=2) | 0\nFouriergate | 0", 0, "-sqrt(3)", "1")]
    [InlineData("DisplacedSqueezed(1, pi/2, 0.3, 0.2) | 0\nDgate(-1j) | 0\nSgate(-0.3, 0.2) | 0", 0, "0", "0")]
    [InlineData("DisplacedSqueezed(1j, 0.3, 0.2) | 0\nDgate(-1j) | 0\nSgate(-0.3, 0.2) | 0", 0, "0", "0")]
    [InlineData(Two + "BSgate() | [0, 1]", 1, "sqrt(1/2)", "sqrt(2)")]
    [InlineData(Two + "MZgate(pi, pi/2) | (0, 1)", 0, "0", "-1")]
    [InlineData(Two + "MZgate(0, pi/2) | 0, 1", 1, "-1", "0")]
    [InlineData(Two + "sMZgate(pi/2, pi/2) | [0, 1]", 1, "0", "1")]
    [InlineData(Two + "BSgate(arccos(0.6), pi/2) | [0, 1]", 0, "-1", "0")]
    [InlineData(Two + "Rgate(-arctan(4/3)) | 0", 0, "0.6", "-0.8")]
    [InlineData(Two + "LossChannel(0.25) | 1", 1, "0", "1")]
    [InlineData(Two + "MeasureHeterodyne() | 1", 1, "0", "0")]
    [InlineData(Two + "MeasureFock() | [0, 1]", 1, "0", "0")]
    [InlineData(Two + "MeasureThreshold() | [0, 1]", 1, "0", "0")]
    [InlineData(Two + "complex array U =\n\t0.6, 0.8j\n\t0.8, -0.6j\nInterferometer(U) | [0, 1]", 1, "2", "0")]
    [InlineData(Two + "float array U =\n\t1, 1\n\t1, -1\nInterferometer(U/sqrt(2)) | [1, 0]", 0, "-sqrt(1/2)", "sqrt(2)")]
    [InlineData(Two + "float array U =\n\t0, 0, 1\n\t1, 0, 0\n\t0, -1, 0\nInterferometer(U) | [0, 1, 2]", 2, "0", "-2")]
    [InlineData(
        Two + "float array U =\n\tcos(0.3), sin(0.3)\n\t-sin(0.3), cos(0.3)\nInterferometer(U) | [0, 1]", 0, "cos(0.3)", "2*sin(0.3)")]
    [InlineData(
        Two + "complex w = exp(2j*pi/3)\ncomplex array U =\n\t1, 1, 1\n\t1, w, w**2\n\t1, w**2, w\nInterferometer(U/sqrt(3)) | [0, 1, 2]",
        1,
        "1/sqrt(3) - 1",
        "-1/sqrt(3)")]
    public async Task A_mode_ends_in_the_coherent_state(string body, int mode, string re, string im)
    {
        var (_, output, error) = await Verify(body, "0", Distance(mode, re, im));

        Assert.StartsWith("proved", error + output);
    }

    [Theory]
    [InlineData("Sgate(0.5) | 0", "q(m[0])^2", "exp(-1)/2")]
    [InlineData("S2gate(1) | [0, 1]", "(q(m[0]) - q(m[1]))^2", "exp(-2)")]
    [InlineData("Pgate(2) | 0", "p(m[0])^2", "5/2")]
    [InlineData("Vgate(1) | 0", "p(m[0])^2", "2")]
    [InlineData("CXgate(2) | [0, 1]", "q(m[1])^2", "5/2")]
    [InlineData("CZgate() | [0, 1]", "p(m[1])^2", "1")]
    [InlineData("Fock(3) | 0\nKgate(1) | 0\nCKgate(1) | [0, 1]", "n(m[0])", "3")]
    [InlineData("Thermal(2) | 0\nThermalLossChannel(0.5, 1) | 0", "n(m[0])", "3/2")]
    [InlineData("Catstate(1, pi/2, 1) | 0", "p(m[0])^2", "3/2 + cosh(1)/sinh(1)")]
    [InlineData("Catstate(1j, 1.0) | 0", "p(m[0])^2", "3/2 + cosh(1)/sinh(1)")]
    [InlineData("Xgate(2) | 0\nMeasureX | 0\nXgate(q0) | 1", "q(m[1])^2", "3")]
    [InlineData("Zgate(2) | 0\nMeasureHomodyne(phi=pi/2) | 0\nfloat y = q0/2\nZgate(y) | 1", "p(m[1])^2", "9/8")]
    [InlineData("Coherent(1j) | 0\nMeasureHD | 0\nDgate(q0) | 1", "p(m[1])^2", "7/2")]
    [InlineData("Fock(3) | 0\nMeasureFock | 0\nDgate(q0/2) | 1", "n(m[1])", "9/4")]
    public async Task A_mean_is_proved_at_its_value_and_refuted_just_below(string body, string post, string mean)
    {
        Assert.StartsWith("proved", (await Verify(body, mean, post)).Output);
        Assert.StartsWith("refuted", (await Verify(body, $"{mean} - 0.001", post)).Output);
    }

    [Fact]
    public async Task A_rounded_matrix_stands_for_a_mesh_close_to_it_and_the_user_is_told()
    {
        const string Body = Two + """
            complex array U =
                0.57735027+0.00000000j, 0.00000000+0.57735027j, -0.57735027+0.00000000j
                0.34641016+0.46188022j, -0.06905989-0.57320508j, -0.22679492+0.53094011j
                0.57735027+0.00000000j, 0.50000000-0.28867513j, 0.28867513-0.50000000j
            Interferometer(U) | [0, 1, 2]
            """;
        string post = Distance(2, "0.57735027 + 2*0.28867513", "1");

        var (code, _, error) = await Verify(Body, "1e-12", post);

        Assert.StartsWith("lab.xbb(9,1): note: The matrix of this Interferometer is read as rounded.", error);
        Assert.Equal(ExitCode.Success, code);
    }

    [Fact]
    public async Task An_included_template_takes_its_modes_and_outcomes_with_it()
    {
        Save("Xgate({x}) | 3\nMeasureX | 3\nXgate(q3) | 7", "Copy");

        var (_, output, _) = await Verify("include \"Copy.xbb\"\nCopy(x=2) | [1, 0]\nCopy(x=0) | [2, 0]\nXgate(-q1) | 0", "1", "q(m[0])^2");

        Assert.StartsWith("proved", output);
    }

    private static string Distance(int mode, string re, string im) =>
        $"(adag(m[{mode}]) - ({re}) + i*({im})) * (a(m[{mode}]) - ({re}) - i*({im}))";
}
