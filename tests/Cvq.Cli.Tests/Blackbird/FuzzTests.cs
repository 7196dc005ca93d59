using System.Text.RegularExpressions;
using Cvq.Cli.Blackbird;
using Cvq.Cli.Sources;

namespace Cvq.Cli.Tests.Blackbird;

/// <summary>Seeded mutations of a program that uses the whole language. CVQ_FUZZ_ROUNDS sets how many.</summary>
public sealed partial class FuzzTests : Bench
{
    private const string Seed = """
        target gaussian (shots=10)
        include "Part.xbb"
        int k = 2
        float r = -0.5**2 / sqrt(2) + {x}
        complex z = exp(1j*pi/4) * (1-2j)
        str s = "text" # a comment
        complex array U[2, 2] =
            0.6, 0.8j
            0.8, -0.6j
        float array T[1, 2] =
            {P}
        for int j in 0:3:2
            Sgate(r, phi=T[1]) | j
        Fock({n}) | k
        Catstate(z, 1) | 1
        Interferometer(U) | [0, 1]
        BSgate(arccos(0.3), log(3)) | (1, 2)
        Part(y=cos(k)) | [2, 0]
        MeasureHeterodyne() | 1
        Dgate(q1 * z / k) | 0
        """;

    private static readonly string[] Pieces =
    [
        .. Tokens().Matches(Seed).Select(match => match.Value), "0", "-1", "1e99", "1e-99", "2147483647", "99999999999", "0.80000001", "[]",
        "\0", "\uD83D\uDE00", "\t", "tan", "tanh", "sinh", "arcsin", "arctan", "arctanh", "True", "bool", "class", "q0",
        "MeasureFock", "Vac",
    ];

    [Fact]
    public void A_mutated_file_gives_a_located_error_or_C_sharp_that_compiles()
    {
        Save("MeasureX | 0\nXgate({y} * q0) | 1", "Part");
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("CVQ_FUZZ_ROUNDS"), out int asked) ? asked : 1500;
        var (random, accepted) = (new Random(1), new List<string>());
        foreach (string body in Enumerable.Range(0, rounds).Select(_ => Mutate(random)))
        {
            var fault = Record.Exception(() => accepted.Add(Import(body)));
            Assert.True(fault is null || (fault is InputException && Located().IsMatch(fault.Message)), $"{fault}\n{body}");
        }

        var classes = accepted.Distinct().Select((code, index) =>
            (Folder[$"{index}.cs"], Microsoft.CodeAnalysis.Text.SourceText.From($"namespace N{index};\n{code}")));
        LooseFiles.Compile([.. classes], default);
        Assert.InRange(accepted.Count, rounds / 50, rounds - (rounds / 50));
    }

    [Fact]
    public void A_long_chain_of_includes_is_refused()
    {
        Save("Vac | 0", "L0");
        for (int level = 1; level <= 40; level++)
        {
            Save($"include \"L{level - 1}.xbb\"\nL{level - 1} | 0\nL{level - 1} | 0", $"L{level}");
        }

        var fault = Assert.Throws<InputException>(() => ImportedProgram.Read(Folder["L40.xbb"], new(), default));

        Assert.Contains("nested more than", fault.Message);
    }

    private static string Mutate(Random random)
    {
        var tokens = Tokens().Matches(Seed).Select(match => match.Value).ToList();
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(tokens.Count);
            var category = char.GetUnicodeCategory(tokens[at].FirstOrDefault());
            var alike = Pieces.Where(piece => char.GetUnicodeCategory(piece[0]) == category).ToList();
            string any = Pieces[random.Next(Pieces.Length)];
            tokens[at] = random.Next(6) switch
            {
                0 => "",
                1 => tokens[at] + any,
                _ => alike.Count > 0 ? alike[random.Next(alike.Count)] : any,
            };
        }

        return string.Concat(tokens);
    }

    [GeneratedRegex(@"[\w.]+|\*\*|[\s\S]")]
    private static partial Regex Tokens();

    [GeneratedRegex(@"\.xbb\(\d+,\d+\): \S.*[.?]$")]
    private static partial Regex Located();
}
