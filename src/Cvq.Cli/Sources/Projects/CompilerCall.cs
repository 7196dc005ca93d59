namespace Cvq.Cli.Sources.Projects;

/// <summary>What a build handed the compiler for one project and one target framework.</summary>
/// <param name="Project">The full path of the project's file.</param>
/// <param name="Framework">The target framework, as the project names it.</param>
/// <param name="Rank">Its place among the project's target frameworks.</param>
/// <param name="Arguments">The compiler's command line.</param>
/// <param name="Assemblies">The assemblies that the referenced projects made.</param>
internal sealed record CompilerCall(
    string Project, string? Framework, int Rank, ImmutableArray<string> Arguments, ImmutableArray<string> Assemblies)
{
    /// <summary>Reads a file from <c>Cvq.Tool.targets</c>, whose lines are a key, a space and a value.</summary>
    public static CompilerCall Read(string record)
    {
        var values = File.ReadLines(record).Select(line => line.Split(' ', 2)).ToLookup(parts => parts[0], parts => parts[^1]);
        string? framework = values["framework"].FirstOrDefault();
        var frameworks = values["frameworks"].SelectMany(names => names.Split(' ')).ToList<string?>();
        return new(values["project"].Single(), framework, frameworks.IndexOf(framework), [.. values["argument"]], [.. values["assembly"]]);
    }
}
