using Cvq.Core.Programs;
using Cvq.Core.Programs.Text;

namespace Cvq.Core.Tests.Programs;

internal static class Examples
{
    /// <summary>A routine with every construct, as format version 1 wrote it. The file must never change, and always load.</summary>
    public static string Version1 { get; } =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Programs", "Text", "version1.ir")).ReplaceLineEndings("\n");

    public static Routine Everything => IrReader.Read(Version1);
}
