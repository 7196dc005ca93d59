using System.Globalization;

namespace Cvq.Analyzers.Tests.Lowering.Differential;

/// <summary>Functions that jump, of constants that lie on the edge as real numbers and on either side of it as doubles.</summary>
internal sealed class RandomConstants(int seed)
{
    private readonly Random random = new(seed);

    public string Next()
    {
        int whole = random.Next(1, 100);
        string near = Near(whole);
        return Pick(
            $"(int)({near})",
            $"(int)-({near})",
            $"Math.Floor({near})",
            $"Math.Round(({near}) / 2)",
            $"(int)(2 * (({near}) % 1))",
            $"Math.IEEERemainder({near}, 2) > 0 ? 1 : 0",
            $"{near} {Pick("<", "<=", ">", ">=", "==", "!=")} {Near(whole)} ? 1 : 0",
            $"Same({near}) switch {{ < {whole} => 0, {whole} => 1, _ => 2 }}",
            $"(Same({near}), 1) == ({whole}, 1) ? 1 : 0");
    }

    private static string Hundredths(int count) => (count / 100.0).ToString("F2", CultureInfo.InvariantCulture);

    private string Near(int whole)
    {
        int part = random.Next(1, 100);
        return Pick(
            $"{Hundredths(whole)} * 100",
            $"{Hundredths(whole * part)} / {Hundredths(part)}",
            $"({Hundredths(whole + part)} - {Hundredths(part)}) * 100",
            $"Math.Sqrt({whole}) * Math.Sqrt({whole})",
            $"Math.PI * {whole} / Math.PI",
            $"1.0 / {part} * {whole * part}");
    }

    private string Pick(params string[] options) => options[random.Next(options.Length)];
}
