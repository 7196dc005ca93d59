namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>One Blackbird file.</summary>
/// <param name="Name">What it calls itself, which is how a file that includes it applies it.</param>
/// <param name="Start">Its first line.</param>
/// <param name="Included">The programs that it includes, directly or not, by name.</param>
/// <param name="Templates">The names that it writes in braces.</param>
/// <param name="Statements">All but the metadata.</param>
internal sealed record Script(
    string Name, Place Start, ImmutableDictionary<string, Script> Included, ImmutableArray<string> Templates, List<Statement> Statements);
