using Microsoft.CodeAnalysis.CSharp;

namespace Cvq.Cli.Blackbird.Writing;

/// <summary>Gives Blackbird's names C# ones that clash with nothing: not with each other, the code's own, or those of predicates.</summary>
internal sealed class Identifiers(string className)
{
    private static readonly string[] Reserved =
    [
        "m", "mode", "i", "inf", "pi", "Run", "Math", "Mode", "State", "Bound", "Finalize", "MemberwiseClone", "ReferenceEquals",
        .. typeof(Ops).GetMethods().Select(method => method.Name),
    ];

    private readonly HashSet<string> taken = [.. Reserved, className];
    private readonly Dictionary<string, int> uses = [];

    /// <summary>The name itself if it is free, and otherwise the first free one of name_2, name_3, ….</summary>
    public string Fresh(string name)
    {
        string fresh = name;
        while (!taken.Add(fresh))
        {
            fresh = $"{name}_{uses[name] = uses.GetValueOrDefault(name, 1) + 1}";
        }

        return SyntaxFacts.GetKeywordKind(fresh) == SyntaxKind.None ? fresh : $"@{fresh}";
    }
}
