using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Routines;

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
    public static Fault? Check(Operation operation, Symbol? outcome, Evaluator evaluator, Facts facts)
    {
        var (declaration, fault) = (operation.Declaration!, new Fault.Defective(operation, outcome));
        try
        {
            var defect = outcome is null
                ? Gate(declaration, evaluator, facts).Defect(facts)
                : Instrument(declaration, outcome, evaluator, facts).Defect(facts);
            return defect is null ? null : fault with { Defect = defect };
        }
        catch (UnsupportedException stop)
        {
            return fault with { Obstacle = stop.Message };
        }
        catch (FaultException stop) when (stop.Fault is Fault.UndefinedFormula undefined)
        {
            return fault with { Undefined = undefined };
        }
    }
}
