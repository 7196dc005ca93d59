using Cvq.Core.Predicates.Syntax;

namespace Cvq.Simulation.Formulas;

internal static class Reader
{
    public static object Read(string text, Names names) => (Parser.Parse(text), names);
}

internal static class Expectation
{
    public static double Real(object operand, Budget budget, string text) => throw new NotSupportedException($"'{text}' has no mean here.");
}
