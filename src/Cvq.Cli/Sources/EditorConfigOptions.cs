using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Cli.Sources;

/// <summary>The settings, such as <c>cvq_effort</c>, that the configuration files above each source file give it.</summary>
internal sealed class EditorConfigOptions(IEnumerable<string> sources) : AnalyzerConfigOptionsProvider
{
    private readonly AnalyzerConfigSet configs = AnalyzerConfigSet.Create(sources
        .SelectMany(FoldersAbove)
        .Distinct()
        .SelectMany(folder => new[] { Path.Combine(folder, ".editorconfig"), Path.Combine(folder, ".globalconfig") })
        .Where(File.Exists)
        .Select(path => AnalyzerConfig.Parse(SourceFiles.Read(path), path))
        .ToList());

    public override AnalyzerConfigOptions GlobalOptions => new Options(configs.GlobalConfigOptions);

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
