using Cvq.Syntax.Predicates;

namespace Cvq.Prover.Tests.Syntax.Predicates;

/// <summary>A formula with one range marked in place, as in <c>q(«b»)^2</c>.</summary>
internal sealed record Marked(string Text, TextRange Range)
{
    public static Marked From(string marked)
    {
        int start = marked.IndexOf('«', StringComparison.Ordinal);
        int end = marked.IndexOf('»', StringComparison.Ordinal);
        return new(marked.Remove(end, 1).Remove(start, 1), new(start, end - start - 1));
    }

    public static void AssertFault(string marked, string message, string? suggestion, Func<string, object> read)
    {
        var (text, range) = From(marked);
        var fault = Assert.Throws<FormulaException>(() => read(text));
        Assert.Equal(message, fault.Message);
        Assert.Equal(range, fault.Range);
        Assert.Equal(suggestion, fault.Suggestion);
    }
}
