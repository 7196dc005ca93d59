using System.Text;
using Cvq.Cli.Blackbird;

namespace Cvq.Cli.Tests.Blackbird;

public sealed class ReadingTests : Bench
{
    [Theory]
    [InlineData("Rgate(-2**2) | 0", "Rotate(m[0], 4);")]
    [InlineData("Rgate(1 - 2**2) | 0", "Rotate(m[0], -3);")]
    [InlineData("Rgate(2**3**2) | 0", "Rotate(m[0], 512);")]
    [InlineData("Rgate(1/3) | 0", "Rotate(m[0], 1.0 / 3);")]
    [InlineData("Rgate(0.1 + 2e-1) | 0", "Rotate(m[0], 0.3);")]
    [InlineData("Rgate(-{x}**2) | 0", "Rotate(m[0], Math.Pow(-x, 2));")]
    [InlineData("Rgate({x} - ({y} - 1) - -{x}) | 0", "Rotate(m[0], x - (y - 1) - (-x));")]
    [InlineData("Rgate({x} / (1/3) / -({x}*{y})) | 0", "Rotate(m[0], x / (1.0 / 3) / (-x * y));")]
    [InlineData("Dgate(2*1+3j) | 0", "Displace(m[0], 2, 6);")]
    [InlineData("Dgate(2*1 + 3j) | 0", "Displace(m[0], 2, 3);")]
    [InlineData("Dgate((1+1j)**-2) | 0", "Displace(m[0], 0, -0.5);")]
    [InlineData("Dgate(sqrt(3-4j) + sqrt(-1+0j)) | 0", "Displace(m[0], 2, 0);")]
    [InlineData("Rgate(arccos(1/2)) | 0", "Rotate(m[0], Math.PI / 3);")]
    [InlineData("int k = -7/2\nVac | k + 4", "Reset(m[1]);")]
    [InlineData("float array A[2, 2] =\n    1, 2\n    3, 4\nRgate(A[2] + A[-1]) | 0", "Rotate(m[0], 7);")]
    [InlineData("float array A[1, 2] =\n    {P}\nRgate(A[1]) | 0", "Mode[] m, double P_0_0, double P_0_1)")]
    [InlineData("for int j in 1:6:2\n    Vac | j\nVac | 0", "Reset(m[3]);\n        Reset(m[5]);\n        Reset(m[0]);")]
    [InlineData("for float r in [1, 0.5]\n\tRgate(r) | 0", "Rotate(m[0], 1);\n        Rotate(m[0], 0.5);")]
    [InlineData("Fock({n}) | 0\nRgate({n}/2) | 0", "State.Basis(n));\n        Rotate(m[0], (double)n / 2);")]
    public void Numbers_and_names_are_read_as_in_Blackbird(string body, string code) => Assert.Contains(code, Import(body));

    [Theory]
    [InlineData("Vac | 0\nGaussianTransform(1) | 0", "(4,1): GaussianTransform has no meaning")]
    [InlineData("MeasureFock(select=[1]) | 0", "(3,1): MeasureFock with 'select' has no meaning")]
    [InlineData("type tdm (temporal_modes=2)", "(3,1): A program of type 'tdm' has no meaning")]
    [InlineData("target gaussian (hbar=1)\nVac | 0", "(3,1): Blackbird programs are read with hbar = 2")]
    [InlineData("Catstate(1, 0, 0.5) | 0", "(3,1): Catstate has a meaning in Cvq only for even and odd cats")]
    [InlineData("Sgat(1) | 0", "(3,1): Cvq knows no operation 'Sgat'. Did you mean 'Sgate'?")]
    [InlineData("Sgate(1, theta=2) | 0", "(3,10): Sgate has no argument 'theta'. It takes r, phi.")]
    [InlineData("Sgate(1j) | 0", "(3,1): The argument 'r' of Sgate must be a real number, but is complex.")]
    [InlineData("Sgate(1) | [0, 1]", "(3,1): Sgate acts on 1 mode, but is given 2.")]
    [InlineData("BSgate() | [1, 1]", "(3,1): BSgate is given one mode twice.")]
    [InlineData("Vac | 4/2", "(3,8): A mode must be a constant int, but is of type float.")]
    [InlineData("Xgate(q1) | 0", "(3,7): 'q1' is the outcome of mode 1, which this file has not measured yet.")]
    [InlineData("Rgate(2^2) | 0", "(3,8): Expected ')', but found '^'. A power is written with **.")]
    [InlineData("Rgate(sqrt(-1)) | 0", "(3,7): This function has no real value")]
    [InlineData("Rgate(1/(1 - 1)) | 0", "(3,8): This divides by zero.")]
    [InlineData("Rgate(9**9**9**9) | 0", "(3,11): This int does not fit in 64 bits.")]
    [InlineData("Rgate(1e999999999) | 0", "(3,7): This number is too large")]
    [InlineData("float array U =\n\t1, 1\n\t0, 1\nInterferometer(U) | [0, 1]", "(6,1): The matrix of Interferometer is not unitary")]
    [InlineData("for int j in 0:2000000000\n\tVac | 0", "(3,1): This passes the limit of 1,000,000 operations")]
    [InlineData("include \"lab.xbb\"", "(3,1): 'lab.xbb' ends up including itself.")]
    [InlineData("include \"lost.xbb\"", "(3,1): There is no file")]
    public void A_fault_is_reported_by_name_and_line(string body, string message) =>
        Assert.Contains($"lab.xbb{message}", Assert.Throws<InputException>(() => Import(body)).Message);

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("1+")]
    [InlineData("2**")]
    [InlineData("sin(")]
    public void Deep_nesting_is_refused(string piece) => Assert.Contains(
        "operations deep",
        Assert.Throws<InputException>(() => Import($"Rgate({string.Concat(Enumerable.Repeat(piece, 20_000))}1) | 0")).Message);

    [Fact]
    public async Task A_file_in_a_code_page_is_read_with_a_note_on_the_guess()
    {
        var (code, output, error) = await Run("import", Folder.Write("old.xbb", "name old\nVac | 0 # Überlagerung", Encoding.Latin1));

        Assert.Contains("// Überlagerung", output);
        Assert.StartsWith("old.xbb(2,11): note: This file is not in UTF-8", error);
        Assert.Equal(ExitCode.Success, code);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_marked_file_with_CRLF_and_tabs_reads_as_a_clean_one(string encoding)
    {
        string clean = Import("# φ\nfor int j in 0:2\n    Sgate(1) | j");
        string saved = File.ReadAllText(Folder["lab.xbb"]).Replace("\n", " \r\n").Replace("    ", "\t").TrimEnd();

        Assert.Equal(clean, ImportedProgram.Read(Folder.Write("saved.xbb", saved, Encoding.GetEncoding(encoding)), new(), default).Code);
    }
}
