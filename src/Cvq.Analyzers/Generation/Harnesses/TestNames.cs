using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Analyzers.Generation.Harnesses;

/// <summary>Makes identifiers for the tests of one class, which clash neither with each other nor with its members.</summary>
internal sealed class TestNames
{
    private const int MaxLength = 200;

    private readonly HashSet<string> taken;

    public TestNames(INamedTypeSymbol type)
    {
        taken = [type.Name];
        for (var each = type; each is not null; each = each.BaseType)
        {
            taken.UnionWith(each.GetMembers().Select(member => member.Name));
        }
    }

    /// <summary>The letters and digits of some text, with an underscore for whatever stands between them.</summary>
    public string Take(string text)
    {
        string plain = string.Concat(text.Take(MaxLength).Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : ' '));
        string stem = string.Join("_", plain.Split([' '], StringSplitOptions.RemoveEmptyEntries));
        stem = SyntaxFacts.IsValidIdentifier(stem) ? stem : "_" + stem;
        string name = stem;
        for (int ordinal = 2; !taken.Add(name); ordinal++)
        {
            name = FormattableString.Invariant($"{stem}_{ordinal}");
        }

        return SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;
    }
}
