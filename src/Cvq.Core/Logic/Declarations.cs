using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Primitives.Declared;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>The user's own gates and measurements, read from their formulas.</summary>
internal static class Declarations
{
    public static DeclaredGate Gate(Declaration declaration, Evaluator evaluator, Facts facts) =>
        new(Formulas.Defined(declaration.Operators[0], FormulaReader.ReadGate, evaluator, facts));

    public static DeclaredInstrument Instrument(Declaration declaration, Symbol outcome, Evaluator evaluator, Facts facts)
    {
        Reading<Operator> Read(string text, Scope scope, Facts known) =>
            FormulaReader.ReadOperator(text, declaration.Outcome is { } name ? scope.With(name, outcome) : scope, known);
        return new([.. declaration.Operators.Select(formula => Formulas.Defined(formula, Read, evaluator, facts))], outcome);
    }

    /// <summary>The fault of a declared operation that is not shown to be unitary, or normalised, wherever the facts hold.</summary>
    /// <param name="operation">The operation, which has a declaration.</param>
    /// <param name="outcome">Its outcome; null for a gate.</param>
    /// <param name="evaluator">Gives its arguments.</param>
    /// <param name="facts">What is known where it runs.</param>
    public static Finding? Check(Operation operation, Symbol? outcome, Evaluator evaluator, Facts facts)
    {
        var declaration = operation.Declaration!;
        var (kind, property, sum) = outcome is null
            ? (FindingKind.NotUnitary, "unitary", "U†U (or UU†)")
            : (FindingKind.NotNormalised, "normalised", outcome.IsInteger ? "ΣK†K" : "∫K†K dx");
        Finding Fault(string cause) =>
            new(kind, new Place(declaration.Operators[0].Site), $"'{operation.Name}' is not shown to be {property}: {cause}");
        try
        {
            var defect = outcome is null
                ? Gate(declaration, evaluator, facts).Defect(facts)
                : Instrument(declaration, outcome, evaluator, facts).Defect(facts);
            return defect is null
                ? null
                : Fault($"{sum} is {Printer.Abridge(defect + Operator.Identity)}, and must be 1. "
                    + "Correct the formula, or narrow the parameters with [Requires].");
        }
        catch (UnsupportedException stop)
        {
            return Fault($"{stop.Message}. Write it with functions of commuting observables, or as a product of simpler operators.");
        }
        catch (FindingException fault) when (fault.Finding.Kind == FindingKind.NotPositive)
        {
            return fault.Finding with { Kind = kind };
        }
    }
}
