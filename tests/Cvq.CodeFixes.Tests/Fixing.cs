using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Tests;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Cvq.CodeFixes.Tests;

/// <summary>
/// Applies a fix one diagnostic at a time, and again with Fix All. Each diagnostic is marked as <c>{|CVQ0300:span|}</c>, before
/// and after, so a test also says that the mended claim is proved.
/// </summary>
internal sealed class Fixing<TFix> : CSharpCodeFixTest<ContractAnalyzer, TFix, DefaultVerifier>
    where TFix : CodeFixProvider, new()
{
    public Fixing(string before, string after)
    {
        (TestCode, FixedCode) = (Snippet.InClass(before), Snippet.InClass(after));
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.AddRange(Snippet.References);
        TestBehaviors = TestBehaviors.SkipSuppressionCheck | TestBehaviors.SkipGeneratedCodeCheck;
        FixedState.MarkupHandling = MarkupMode.Allow;
    }
}

internal static class Fix
{
    public static Task Turns<TFix>(string before, string after)
        where TFix : CodeFixProvider, new() => new Fixing<TFix>(before, after).RunAsync();

    public static Task IsNotOffered<TFix>(string members)
        where TFix : CodeFixProvider, new() => Turns<TFix>(members, members);
}
