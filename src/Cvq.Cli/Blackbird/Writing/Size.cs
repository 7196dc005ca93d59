using Cvq.Cli.Blackbird.Syntax;

namespace Cvq.Cli.Blackbird.Writing;

/// <summary>What a piece of a program comes to after unrolling.</summary>
/// <param name="Operations">Those that turn out to do nothing count too.</param>
/// <param name="Includes">How often an included program is applied. Each time leaves a comment in the C#.</param>
internal readonly record struct Size(long Operations, long Includes = 0)
{
    private const int MostOperations = 1_000_000;
    private const int MostIncludes = 2_000_000;

    public static Size OfGate => new(Operations: 1);

    public static Size OfInclude => new(Operations: 0, Includes: 1);

    public static Size operator +(Size x, Size y) => new(x.Operations + y.Operations, x.Includes + y.Includes);

    public void Check()
    {
        if (Operations > MostOperations)
        {
            throw new RefusalException(
                $"This passes the limit of {MostOperations:N0} operations after unrolling. Shorten the loops, or include less.");
        }

        if (Includes > MostIncludes)
        {
            throw new RefusalException(
                $"This passes the limit of {MostIncludes:N0} uses of included programs after unrolling. Nest them less deeply.");
        }
    }
}
