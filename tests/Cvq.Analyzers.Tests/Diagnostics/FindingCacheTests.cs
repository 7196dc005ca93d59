using Cvq.Analyzers.Diagnostics;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Diagnostics;

public sealed class FindingCacheTests
{
    [Fact]
    public void An_equal_question_is_answered_again_only_after_newer_ones_have_displaced_it()
    {
        var cache = new FindingCache(capacity: 2);
        string answered = "";
        foreach (char name in "abaacab")
        {
            cache.Answer(new Question(new Routine($"{name}", [], [], new Command.Skip()), null, false, 1), weight: 1, question =>
            {
                answered += question.Routine.Name;
                return [];
            });
        }

        Assert.Equal("abcb", answered);
    }
}
