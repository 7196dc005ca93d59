using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Predicates;

namespace Cvq.Certificates;

/// <summary>The small values of a certificate, to and from JSON. What is missing or of another kind throws.</summary>
internal static class JsonForms
{
    private const int LongestNumber = 400_000;

    public static JsonNode Field(this JsonNode node, string name) => node[name] ?? throw new FormatException($"'{name}' is missing");

    public static JsonNode Item(this JsonNode node, int index) =>
        node.AsArray().ElementAtOrDefault(index) ?? throw new FormatException("a list is too short");

    public static ValueList<T> Each<T>(this JsonNode node, Func<JsonNode, T> read) =>
        [.. node.AsArray().Select(item => read(item ?? throw new FormatException("a list has a gap")))];

    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static int Integer(this JsonNode node) => node.GetValue<int>();

    public static string Text(this JsonNode node) => node.GetValue<string>();

    public static T Word<T>(this JsonNode node)
        where T : struct, Enum => Enum.GetNames<T>().Contains(node.Text())
        ? Enum.Parse<T>(node.Text())
        : throw new FormatException($"'{node.Text().Prefix(40)}' is unknown");

    public static Rational Fraction(this JsonNode node)
    {
        static BigInteger Whole(string digits) => digits.Length <= LongestNumber
            ? BigInteger.Parse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture)
            : throw new FormatException("a number is too long");
        return node.Text().Split('/') switch
        {
            [var whole] => Whole(whole),
            [var top, var bottom] when Whole(bottom) is { Sign: > 0 } denominator => new Rational(Whole(top), denominator),
            _ => throw new FormatException("a fraction is malformed"),
        };
    }

    /// <summary>A closed end has its bracket, and an infinite one is null: <c>["[", "0", null, ")"]</c>.</summary>
    public static JsonArray ToJson(this Extent extent) =>
        [extent.HasLow ? "[" : "(", extent.Low?.ToString(), extent.High?.ToString(), extent.HasHigh ? "]" : ")"];

    public static Extent Extent(this JsonNode node)
    {
        var (low, high) = (node[1]?.Fraction(), node[2]?.Fraction());
        return new(low, low is not null && node.Item(0).Text() == "[", high, high is not null && node.Item(3).Text() == "]");
    }

    public static JsonArray ToJson(this Complex z) =>
        [z.Real.ToString("R", CultureInfo.InvariantCulture), z.Imaginary.ToString("R", CultureInfo.InvariantCulture)];

    public static Complex Point(this JsonNode node) => new(
        double.Parse(node.Item(0).Text(), CultureInfo.InvariantCulture), double.Parse(node.Item(1).Text(), CultureInfo.InvariantCulture));
}
