using System.Reflection;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Cvq.Analyzers.Tests.Manual;

/// <summary>The README or a page of docs/, read as GitHub reads it. Its name is its path in the repository.</summary>
internal sealed class Page(string name)
{
    private static readonly string Repository =
        typeof(Page).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "Repository").Value!;

    private static readonly MarkdownPipeline Dialect =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public static Page Readme => new("README.md");

    public static IEnumerable<string> Docs =>
        Directory.EnumerateFiles(PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Order(StringComparer.Ordinal);

    public static IEnumerable<string> All => Docs.Prepend("README.md");

    public MarkdownDocument Blocks { get; } = Markdown.Parse(File.ReadAllText(PathOf(name)), Dialect);

    public IEnumerable<string?> Anchors => Blocks.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    public IEnumerable<string> Links => Blocks.Descendants<LinkInline>().Select(link => link.Url!);

    public static string PathOf(string name) => Path.GetFullPath(name, Path.GetFullPath(Repository));
}
