namespace Cvq.Cli.Terminals;

/// <summary>A piece of a line. The style is in Spectre.Console's words, such as <c>bold red</c>, and never carries meaning alone.</summary>
internal readonly record struct Ink(string Text, string Style = "default")
{
    public static implicit operator Ink(string text) => new(text);

    public static Ink Dim(string text) => new(text, "dim");

    public static Ink Bold(string text) => new(text, "bold");
}
