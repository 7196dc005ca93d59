using Cvq.Execution;
using Cvq.Syntax.Predicates;
using static Cvq.Simulation.Formulas.Algebra;

namespace Cvq.Simulation.Formulas;

/// <summary>The operator of an <see cref="Event"/> or an <see cref="Observable"/>.</summary>
internal static class Events
{
    public static Operand Read(Term term, Simulator simulator) => term switch
    {
        Term.Number { Value: var x } => double.IsNaN(x) ? throw new ArgumentException("'Test' was given NaN in its event.") : x,
        Term.Quantity { Name: nameof(Mode.Q) } q => new Operand.Linear([new(simulator.SiteOf(q.Register), 1, 0)], 0),
        Term.Quantity { Name: nameof(Mode.P) } p => new Operand.Linear([new(simulator.SiteOf(p.Register), 0, 1)], 0),
        Term.Quantity label => new Operand.Label(simulator.SiteOf(label.Register)),
        Term.Application { Symbol: var symbol, Operands: [var x] } => symbol == "!" ? Not(Read(x, simulator)) : Negate(Read(x, simulator)),
        Term.Application { Symbol: var symbol, Operands: [var x, var y] } => Join(symbol, Read(x, simulator), Read(y, simulator)),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    private static Operand Join(string symbol, Operand x, Operand y) => symbol switch
    {
        "+" => Add([x, y]),
        "-" => Add([x, Negate(y)]),
        "*" => Multiply([x, y]),
        "%" => y == new Operand.Constant(0)
            ? throw new ArgumentException("'Test' was given a remainder on division by 0.")
            : Apply((a, b) => a.Real % b.Real, x, y, isPiecewise: true),
        "&" => And(x, y),
        "|" => Or(x, y),
        "<" => Compare(x, Relation.Less, y),
        "<=" => Compare(x, Relation.LessOrEqual, y),
        ">" => Compare(x, Relation.Greater, y),
        ">=" => Compare(x, Relation.GreaterOrEqual, y),
        "==" => Compare(x, Relation.Equal, y),
        "!=" => Compare(x, Relation.NotEqual, y),
        _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
    };
}
