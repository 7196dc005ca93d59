using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Lowering.Values;

/// <summary>
/// How a fraction was computed, when that gave another double than a literal would: <c>0.1 + 0.2</c> for 3/10. The IR holds
/// this wherever a caller in another assembly may go on computing with it, so that the caller finds the same double.
/// </summary>
internal sealed record Spelling(Expression Expression, int Terms)
{
    private const int MostTerms = 100;

    public static Spelling? Of(Function function, Value.Classical x, Value.Classical? y)
    {
        int terms = 1 + (x.Spelling?.Terms ?? 1) + (y?.Spelling?.Terms ?? 1);
        return terms > MostTerms ? null : new(new Expression.Call(function, y is null ? [x.Spelt] : [x.Spelt, y.Spelt]), terms);
    }
}
