namespace Cvq.Syntax.Programs.Text;

/// <summary>Text cannot be read as a routine: it is damaged, or from a newer version.</summary>
/// <param name="reason">The cause and the remedy, in whole sentences.</param>
public sealed class IrFormatException(string reason) : Exception(reason);
