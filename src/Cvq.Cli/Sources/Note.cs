using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Sources;

/// <summary>Something about how a file was read that bears on what its verdicts mean.</summary>
internal sealed record Note(Location Location, string Text);
