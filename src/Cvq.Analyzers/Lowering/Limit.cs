using System.Globalization;
using Cvq.Syntax.Limits;

namespace Cvq.Analyzers.Lowering;

/// <summary>A bound on the size of a method. Those on nesting also keep the recursion of the prover inside its stack.</summary>
internal sealed record Limit(int Most, string What, string Remedy)
{
    private const string Shorten = "No setting raises it: shorten the loops, or prove the parts as methods of their own";
    private const string Flatten = "No setting raises it: give the inner parts names, as locals, and write them one after another";

    public static Limit Operations { get; } = new(1_000_000, "operations in a method after unrolling", Shorten);

    public static Limit Commands { get; } = new(4_000_000, "operations, branches and named values in a method after unrolling", Shorten);

    public static Limit Rounds { get; } = new(3_000_000, "loop rounds, calls and array elements unrolled in a method", Shorten);

    public static Limit Registers { get; } = new(10_000, "registers in a method", "No setting raises it: reuse registers, with Reset");

    public static Limit Nesting { get; } = new(400, "levels of nesting in statements, expressions and calls", Flatten);

    public static Limit Blocks { get; } = new(200, "branches and loops inside one another", Flatten);

    public static Limit Terms { get; } = new(1_000, "terms in one event or constant", "No setting raises it: write it more simply");

    public static Limit Alternatives { get; } = new(10_000, "alternatives for one register, state or array", Shorten);

    public static Limit Digits { get; } = new(10_000, "digits in a number that the method computes", "No setting raises it: use fewer");

    public void Check(long count)
    {
        if (count > Most)
        {
            throw Reached();
        }
    }

    public LimitException Reached() => new($"the limit of {Most.ToString("N0", CultureInfo.InvariantCulture)} {What}", Remedy);
}
