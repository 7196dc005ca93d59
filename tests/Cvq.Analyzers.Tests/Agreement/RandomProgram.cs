namespace Cvq.Analyzers.Tests.Agreement;

/// <summary>A program that prepares all its registers first, so that the mean of its postcondition is one number.</summary>
/// <param name="Parameters">Its registers, as C# declares them.</param>
/// <param name="Statements">The preparation of a random input, and then the program proper.</param>
/// <param name="Post">A square, so that it is positive.</param>
/// <param name="Declarations">The primitives of its own that it calls.</param>
internal sealed record RandomProgram(string Parameters, IReadOnlyList<string> Statements, string Post, IReadOnlyList<string> Declarations)
{
    /// <summary>Members for a partial class: the method <c>Run</c>, whose precondition is <paramref name="pre"/>.</summary>
    public string Members(string pre) => $$"""
        {{string.Join("\n", Declarations)}}
        [Pre("{{pre}}"), Post("{{Post}}")]
        public static void Run({{Parameters}})
        {
            {{string.Join("\n    ", Statements)}}
        }
        """;
}
