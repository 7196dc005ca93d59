namespace Cvq.Analyzers.Tests.Hunt;

internal static class Choices
{
    public static T Pick<T>(this Random random, params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public static bool OneIn(this Random random, int cases) => random.Next(cases) == 0;
}
