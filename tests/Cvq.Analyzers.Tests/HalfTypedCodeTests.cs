using Microsoft.CodeAnalysis.Text;

namespace Cvq.Analyzers.Tests;

public sealed class HalfTypedCodeTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Samples");

    public static TheoryData<string> Samples => [.. Directory.GetFiles(Folder, "*.cs").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Samples))]
    public async Task No_prefix_of_a_sample_breaks_a_generator_or_an_analyzer(string sample)
    {
        // Comments are left out, for typing them changes no token.
        var lines = await File.ReadAllLinesAsync(Path.Combine(Folder, sample));
        string source = string.Join('\n', lines.Select(line => line.Trim()).Where(line => !line.StartsWith("//", StringComparison.Ordinal)));
        var project = new Editing([""]);
        for (int length = 0; length < source.Length; length++)
        {
            project.Replace(file: 0, new TextSpan(length, 0), source[length].ToString());
            await AssertUnbroken(project, source[..(length + 1)]);
        }
    }

    [Fact]
    public async Task Nor_does_a_line_that_is_half_typed_in_the_middle_of_a_file()
    {
        string source = Snippet.InClass("""
            const double G = 2; static readonly int[] Steps = [1, 2];
            [Instrument("proj(c, 0)", "proj(c, 1)")] private static partial int Ask(Qubit c);
            [Requires("t > 0"), Pre("9 + G*n(m[0])", Cost = 0, Name = "A"), Post("1", Name = "A")]
            static void Run(Qubit c, [Count(2)] Mode[] m, double t) {
            foreach (int j in Steps) { var (x, y) = Heterodyne(m[j - 1]); }
            switch (Ask(c)) { case 0 when t > 1: X(c); break; default: break; }
            for (int j = 0; j < m.Length; j++) Rotate(m[j], j is 0 ? Math.PI : Half(t));
            static double Half(double x) => x / G;
            while (Test(c.K > 0)) { Invariant("1"); X(c); }
            }
            """);
        var project = new Editing([source]);
        foreach (var line in SourceText.From(source).Lines.Skip(3))
        {
            project.Replace(file: 0, line.Span, "");
            for (int at = line.Start; at < line.End; at++)
            {
                await AssertUnbroken(project, source[..at] + source[line.End..]);
                project.Replace(file: 0, new TextSpan(at, 0), source[at].ToString());
            }
        }

        Assert.Equal("CVQ0300", Assert.Single(await project.Diagnose()).Id);
    }

    private static async Task AssertUnbroken(Editing project, string text)
    {
        var faults = (await project.Diagnose()).Where(each => each.Id is "CVQ0399" or "CVQ0402" or "AD0001" or "CS8785").ToList();
        Assert.True(faults.Count == 0, $"{string.Join('\n', faults)}\n{text}");
        Assert.DoesNotContain(project.GeneratedFiles, file => file.Contains("The method has no IR", StringComparison.Ordinal));
    }
}
