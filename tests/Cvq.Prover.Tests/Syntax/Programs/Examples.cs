using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Prover.Tests.Syntax.Programs;

internal static class Examples
{
    /// <summary>A routine with every construct, as format version 1 wrote it. The file must never change, and always load.</summary>
    public static string Version1 { get; } = Load("version1.ir");

    /// <summary>The same for the constructs that version 2 added.</summary>
    public static string Version2 { get; } = Load("version2.ir");

    public static Routine Everything => IrReader.Read(Version1);

    private static string Load(string file) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Syntax", "Programs", "Text", file)).ReplaceLineEndings("\n");
}
