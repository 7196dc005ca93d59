using System.Globalization;
using Cvq.Syntax.Numbers;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>A claim as text, which can be put to any <see cref="Subject"/> that has its names.</summary>
internal abstract record Assertion(string Pre, string Post)
{
    public static string Decimal(double value) => value.ToString("F10", CultureInfo.InvariantCulture);

    public sealed record Upper(string Pre, string Post, Rational Cost) : Assertion(Pre, Post);

    public sealed record Lower(string Pre, string Post) : Assertion(Pre, Post);

    public sealed record Terminates() : Assertion("1", "1");
}
