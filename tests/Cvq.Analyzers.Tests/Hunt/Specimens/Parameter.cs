using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>A classical parameter with its range, and the value at which the program is simulated.</summary>
/// <param name="Low">Null if it has no least value.</param>
/// <param name="High">Null if it has no greatest.</param>
internal sealed record Parameter(Expression.Variable Variable, Rational? Low, Rational? High, Rational Value)
{
    public string Name => Variable.Name;

    public IEnumerable<string> Requirements
    {
        get
        {
            if (Low is { } low)
            {
                yield return $"{Name} >= {low}";
            }

            if (High is { } high)
            {
                yield return $"{Name} <= {high}";
            }
        }
    }

    /// <summary>Where a general formula is likeliest to fail: 0, ±1 and the ends. Its own value comes last.</summary>
    public IEnumerable<Rational> Corners => new Rational?[] { 0, 1, -1, Low, High, Value }.OfType<Rational>()
        .Where(point => !(point < Low || point > High))
        .Distinct();
}
