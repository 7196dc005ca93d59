using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Prover.Tests.Syntax.Programs;

internal static class Examples
{
    /// <summary>A routine with every construct, as format version 1 wrote it. The file must never change, and always load.</summary>
    public static string Version1 { get; } =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Syntax", "Programs", "Text", "version1.ir")).ReplaceLineEndings("\n");

    public static Routine Everything => IrReader.Read(Version1);
}
