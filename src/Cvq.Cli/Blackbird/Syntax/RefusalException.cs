namespace Cvq.Cli.Blackbird.Syntax;

/// <summary>A fault in a Blackbird program, raised where its place is not known. <see cref="Place.Blame"/> adds that.</summary>
/// <param name="message">The cause and the remedy, in whole sentences.</param>
internal sealed class RefusalException(string message) : Exception(message);
