namespace Cvq.Core.Predicates;

/// <summary>A run of UTF-16 characters in a formula's text.</summary>
public readonly record struct TextRange(int Start, int Length)
{
    public int End => Start + Length;
}
