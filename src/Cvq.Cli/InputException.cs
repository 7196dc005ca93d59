namespace Cvq.Cli;

/// <summary>The tool cannot work on what it was given.</summary>
/// <param name="message">The cause and the remedy, in whole sentences.</param>
internal sealed class InputException(string message) : Exception(message);
