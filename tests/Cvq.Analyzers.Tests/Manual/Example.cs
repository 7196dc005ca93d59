using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Tests.Manual;

/// <summary>A <c>csharp</c> block of the manual, or the result of applying a <c>diff</c> block to the example before it.</summary>
/// <param name="Line">Where the block starts in its page.</param>
/// <param name="Code">A whole file, some members of a class, or some statements.</param>
/// <param name="Opens">The anchor of the section, if this is its first example.</param>
/// <param name="Quote">The messages in the next block, on one line. A final … stands for the rest.</param>
/// <param name="Known">The files whose classes it may name.</param>
internal sealed partial record Example(int Line, string Code, string? Opens, string? Quote, ImmutableDictionary<string, string> Known)
{
    /// <summary>A whole file is named for its class.</summary>
    public string? FileName => WholeFile().Match(Code) is { Success: true } file ? $"{file.Groups["class"]}.cs" : null;

    private string Source =>
        Code.StartsWith("using Cvq;", StringComparison.Ordinal) ? Code
        : Snippet.InClass(Code.StartsWith('[') || Code.Contains("\n[") ? Code : $"static void Run()\n{{\n{Code}\n}}");

    /// <summary>An example may name the classes of the README, and of the files before it on its page.</summary>
    public static IEnumerable<Example> In(string page) => Read(new Page(page), Read(Page.Readme, []).First().KnownAfter());

    public CSharpCompilation Compile() => InNewProject(
        Source, "Example", [.. Known.Select(file => InNewProject(file.Value, file.Key).ToMetadataReference())]);

    private static IEnumerable<Example> Read(Page page, ImmutableDictionary<string, string> known)
    {
        var blocks = page.Blocks.Descendants<LeafBlock>().Where(block => block is HeadingBlock or FencedCodeBlock).ToList();
        string code = "";
        string? opens = null;
        foreach (var (block, next) in blocks.Zip(blocks.Skip(1).Append(null)))
        {
            if (block is HeadingBlock)
            {
                opens = block.GetAttributes().Id;
            }
            else if (block is FencedCodeBlock { Info: "csharp" or "diff" } fence)
            {
                code = fence.Info == "diff" ? TextOf(fence).Split("\n@@\n").Aggregate(code, Patch) : TextOf(fence);
                string? quote = next is FencedCodeBlock && Message().IsMatch(TextOf(next)) ? TextOf(next).Replace('\n', ' ') : null;
                var example = new Example(block.Line + 1, code, opens, quote, known);
                (opens, known) = (null, example.KnownAfter());
                yield return example;
            }
        }
    }

    private static string TextOf(LeafBlock block) => block.Lines.ToString();

    private static string Patch(string code, string hunk)
    {
        string Without(char sign) => string.Join('\n', hunk.Split('\n').Where(line => line[0] != sign).Select(line => line[1..]));
        return code.Split(Without('+')) is [var before, var after]
            ? before + Without('-') + after
            : throw new InvalidDataException($"This does not match exactly one place in the example before it:\n{hunk}");
    }

    private static CSharpCompilation InNewProject(string source, string name, params MetadataReference[] others) =>
        Snippet.Compile(source, name, others).AddSyntaxTrees(CSharpSyntaxTree.ParseText("global using System;"));

    [GeneratedRegex(@"\Ausing Cvq;.*?^public [a-z ]*class (?<class>\w+)", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex WholeFile();

    [GeneratedRegex(@"\A\w+\.cs\(\d+,\d+\): ")]
    private static partial Regex Message();

    private ImmutableDictionary<string, string> KnownAfter() => FileName is null ? Known : Known.SetItem(FileName, Code);
}
