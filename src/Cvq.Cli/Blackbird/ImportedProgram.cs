using System.Text.RegularExpressions;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Cli.Sources;
using Cvq.Syntax.Limits;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Cli.Blackbird;

/// <summary>A Blackbird program as C#. It is this text that is verified, so <c>verify</c> and <c>import</c> cannot disagree.</summary>
/// <param name="Path">The full path of the Blackbird file.</param>
/// <param name="Contract">What is claimed of it.</param>
/// <param name="Lines">The C#.</param>
/// <param name="Notes">What the user should know of how the file was read.</param>
internal sealed record ImportedProgram(string Path, Contract Contract, ImmutableArray<CodeLine> Lines, ImmutableArray<Note> Notes)
{
    private const long Steps = 40_000_000;
    private const string Indent = "    ";

    /// <summary>The syntax, the bound tree and the operations of even the plainest gate take more than this.</summary>
    private const long LeastBytesPerStatement = 2_200;

    public string Code => TextOf(Lines);

    public static string TextOf(IEnumerable<CodeLine> lines) => string.Concat(lines.Select(line => line.Text + "\n"));

    /// <exception cref="InputException">The file is not Blackbird, or something in it has no meaning in Cvq.</exception>
    public static ImportedProgram Read(string path, Contract contract, CancellationToken cancellation)
    {
        var loader = new ScriptLoader();
        var script = loader.Load(path);
        using var effort = Effort.Begin(Steps, cancellation);
        var (listing, modes) = Expand(script, []);
        if (listing.Counts.Count > 0)
        {
            (listing, modes) = Expand(script, [.. listing.Counts]);
        }

        ImmutableArray<Note> notes = [.. loader.Notes, .. listing.Notes.Distinct()];
        return new(script.Start.Path, contract, [.. Lay(listing, modes, contract, script.Start)], notes);
    }

    public static bool IsBlackbird(string path) => path.EndsWith(".xbb", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="InputException">The program is too long for the memory of this process.</exception>
    public UserProject Compile(CancellationToken cancellation)
    {
        RefuseBeyond(MemoryWatch.HeapSize);
        var project = LooseFiles.Compile([(Path, SourceText.From(Code))], cancellation);
        return project with { Origin = Locate, Notes = Notes, Reword = Reword };
    }

    /// <summary>Says at once what the compiler would take minutes to find.</summary>
    public void RefuseBeyond(long heapSize)
    {
        long statements = Lines.Count(line => line.Text.EndsWith(';'));
        if (statements * LeastBytesPerStatement > heapSize)
        {
            throw Lines[0].Source.Fault(
                $"Checking {statements:N0} statements takes at least {MemoryWatch.Describe(statements * LeastBytesPerStatement)}, "
                + $"which passes the limit of {MemoryWatch.Describe(heapSize)} that the process may use. "
                + "Split the program into shorter ones, or give the process more memory.");
        }
    }

    private static string Reword(string message) => Regex
        .Replace(message, """Add \[Requires\(("[^"]*")\)\] to '\w+'""", "Pass --requires $1")
        .Replace("[Requires]", "--requires", StringComparison.Ordinal);

    private static (Listing Listing, int Modes) Expand(Script script, ImmutableHashSet<string> wholeParameters)
    {
        var listing = new Listing(script, wholeParameters);
        var modes = new Expansion(script, new(listing.Parameter), listing, new Surveyor(), wiring: null).Run();
        return modes.Count > 0 ? (listing, modes.Max + 1) : throw script.Start.Fault("This file holds no operations.");
    }

    private static IEnumerable<CodeLine> Lay(Listing listing, int modes, Contract contract, Place start)
    {
        IEnumerable<CodeLine> Own(params string[] lines) => lines.Select(line => new CodeLine(line, start));
        IEnumerable<CodeLine> Inner(IEnumerable<CodeLine> lines) =>
            lines.Select(line => line with { Text = (Indent + line.Text).TrimEnd() });

        CodeLine[] body =
        [
            .. Own("// A Blackbird program starts in the vacuum.", "foreach (var mode in m)", "{", $"{Indent}Reset(mode);", "}", ""),
            .. listing.Body,
        ];
        CodeLine[] members =
        [
            .. listing.Fields,
            .. listing.Fields.Count > 0 ? Own("") : [],
            .. contract.Attributes(),
            .. contract.Post is null ? Own("[Quantum]") : [],
            .. Own($"public static void Run({string.Join(", ", listing.Parameters.Prepend($"[Count({modes})] Mode[] m"))})", "{"),
            .. Inner(body),
            .. Own("}"),
        ];
        return
        [
            .. Own("using System;", "using Cvq;", "using static Cvq.Ops;", ""),
            .. Own("// Imported from Blackbird, where ħ = 2. Operations and predicates here have ħ = 1, hence the factors of √2."),
            .. Own($"public static class {listing.ClassName}", "{"),
            .. Inner(members),
            .. Own("}"),
        ];
    }

    /// <summary>Where in the Blackbird file, or in an option, a piece of the C# comes from.</summary>
    private Location Locate(Location location)
    {
        var span = location.GetLineSpan().Span;
        var source = Lines[Math.Min(span.Start.Line, Lines.Length - 1)].Source;
        return Contract.Narrow(source, span.Start.Character - Indent.Length, span.End.Character - Indent.Length).Location;
    }
}
