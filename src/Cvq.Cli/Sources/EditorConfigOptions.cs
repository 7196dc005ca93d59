using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Sources;

/// <summary>The settings, such as <c>cvq_effort</c>, that configuration files give each source file.</summary>
internal sealed class EditorConfigOptions(IEnumerable<string> files) : AnalyzerConfigOptionsProvider
{
    private readonly AnalyzerConfigSet configs =
        AnalyzerConfigSet.Create(files.Where(File.Exists).Select(path => AnalyzerConfig.Parse(SourceFiles.Read(path), path)).ToList());

    public override AnalyzerConfigOptions GlobalOptions => new Options(configs.GlobalConfigOptions);

    /// <summary>From the files that a build would find: those in the folders above the sources.</summary>
    public static EditorConfigOptions Above(IEnumerable<string> sources) => new(sources
        .SelectMany(FoldersAbove)
        .Distinct()
        .SelectMany(folder => new[] { Path.Combine(folder, ".editorconfig"), Path.Combine(folder, ".globalconfig") }));

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options(configs.GetOptionsForSourcePath(tree.FilePath));

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
        new Options(configs.GetOptionsForSourcePath(textFile.Path));

    private static IEnumerable<string> FoldersAbove(string path) =>
        Path.GetDirectoryName(path) is { } folder ? FoldersAbove(folder).Append(folder) : [];

    private sealed class Options(AnalyzerConfigOptionsResult result) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            result.AnalyzerOptions.TryGetValue(key, out value);
    }
}
