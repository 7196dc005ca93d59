using Cvq.Core.Primitives;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Logic;

/// <summary>
/// What each variable of a routine is in a predicate. Most are symbols. A local with one short definition is its value,
/// so that the rules see a constant as a constant; the others are substituted when their <c>Let</c> is reached.
/// </summary>
public sealed class Variables
{
    /// <summary>The most terms that a value may have and still be carried forward.</summary>
    internal const int LongestDefinition = 32;

    private readonly Dictionary<Expression.Variable, Symbol> symbols = [];
    private readonly Dictionary<Expression.Variable, Scalar> definitions = [];

    public Variables(Routine routine)
    {
        Evaluator = new Evaluator(variable => definitions.TryGetValue(variable, out var value) ? value : SymbolOf(variable));
        var binders =
            from command in routine.Body.SelfAndDescendants()
            where command is Command.Bind or Command.Let
            from variable in command.OwnVariables()
            group command by variable;
        foreach (var bindings in binders)
        {
            switch (bindings.ToList())
            {
                case [Command.Bind { Measurement: var measurement }] when bindings.Key.Kind == ValueKind.Integer:
                    symbols[bindings.Key] = new Symbol(bindings.Key.Name, isInteger: true, measurement.Declaration is { Operators.Count: var count }
                        ? Extent.Closed(0, count - 1)
                        : Catalog.FindMeasurement(measurement).Outcomes(measurement.Registers));
                    break;
                case [Command.Let let] when Effort.Attempt(2000, () => Evaluator.Evaluate(let.Value)) is { Terms.Length: <= LongestDefinition, Depth: < 8 } value:
                    definitions[bindings.Key] = value;
                    break;
            }
        }
    }

    /// <summary>Evaluates expressions that have been shown admissible.</summary>
    public Evaluator Evaluator { get; }

    public Symbol SymbolOf(Expression.Variable variable) => symbols.TryGetValue(variable, out var symbol)
        ? symbol
        : symbols[variable] = new Symbol(variable.Name, variable.Kind != ValueKind.Real, variable.Kind == ValueKind.Boolean ? Extent.Closed(0, 1) : default);
}
