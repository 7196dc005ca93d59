using System.Text.RegularExpressions;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Core.Logic;
using Cvq.Core.Programs.Text;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>
/// The IR of random programs with a word or a list dropped, doubled or replaced, so that much of it can still be read.
/// </summary>
internal static partial class DamagedIr
{
    private const long Steps = 3_000;

    private static readonly string[] Strangers =
    [
        "0", "-1", "1/3", "4000000000", "()", "(skip)", "(label c)", "(position a)",
        "Swap", "Test", "Measure", "Heterodyne", "Toffoli", "Loss", "Gkp",
    ];

    public static string Write(int seed)
    {
        var random = new Random(seed);
        string text = IrWriter.Write(Families.All[seed % Families.All.Count](random).Closed.Routine);
        Match[] pieces = [.. Word().Matches(text).Concat(InnermostList().Matches(text))];
        var (victim, donor) = (pieces[random.Next(pieces.Length)], pieces[random.Next(pieces.Length)]);
        string[] replacements = ["", $"{victim} {victim}", donor.Value, donor.Value, random.Pick(Strangers)];
        string replacement = random.Pick(replacements);
        return text.Remove(victim.Index, victim.Length).Insert(victim.Index, replacement);
    }

    /// <summary>What becomes of a claim about it; null if the reader refuses it.</summary>
    public static FindingKind? Verify(string text)
    {
        try
        {
            var routine = IrReader.Read(text);
            string post = routine.Parameters is [{ Name: "a" }, ..] ? "n(a)" : "1 + X(c)";
            return new Subject(routine, routine.Parameters).Decide(new Assertion.Upper("2", post, Cost: 0), Steps).Kind;
        }
        catch (IrFormatException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"[^\s()]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex InnermostList();
}
