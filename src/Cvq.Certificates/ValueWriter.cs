using System.Text.Json.Nodes;
using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Certificates;

/// <summary>Lists the scalars of a proof and their atoms, each once and after its parts.</summary>
/// <param name="names">Those of the routine.</param>
/// <param name="stepOf">Adds a theorem that an atom rests on to the proof, and gives its number.</param>
internal sealed class ValueWriter(RoutineNames names, Func<Theorem, int> stepOf)
{
    private readonly Dictionary<Scalar, int> scalars = [];
    private readonly Dictionary<Atom, int> atoms = [];
    private readonly Dictionary<(Law, Scalar), int> convergences = [];
    private readonly Dictionary<Register, int> registers = names.Registers.Select((register, j) => (register, j)).ToDictionary();

    public JsonArray Values { get; } = [];

    public int NumberOf(Register register) => registers[register];

    public int NumberOf(Scalar x) => scalars.Recall(x, () => Add(new JsonArray(["sum", .. x.Terms.Select(Write)])));

    private int NumberOf(Atom atom) => atoms.Recall(atom, () => Add(Write(atom)));

    private int Add(JsonArray value)
    {
        Values.Add(value);
        return Values.Count - 1;
    }

    private JsonArray Write(Term term) =>
    [
        term.Coefficient.Re.ToString(),
        term.Coefficient.Im.ToString(),
        term.Monomial.Exponent.IsZero ? null : (JsonNode)NumberOf(term.Monomial.Exponent),
        .. term.Monomial.Factors.Select(factor => new JsonArray(NumberOf(factor.Atom), factor.Power)),
    ];

    private JsonArray Write(Atom atom) => atom switch
    {
        Coordinate coordinate => ["coordinate", coordinate.Role.ToString(), NumberOf(coordinate.Register)],
        Symbol symbol => ["symbol", symbol.Name, symbol.IsInteger, symbol.Bounds.ToJson()],
        Pi => ["pi"],
        Root root => ["sqrt", NumberOf(root.Radicand)],
        Log log => ["log", NumberOf(log.Argument)],
        Erf erf => ["erf", NumberOf(erf.Argument)],
        Floor floor => ["floor", NumberOf(floor.Argument)],
        Reciprocal reciprocal => ["reciprocal", NumberOf(reciprocal.Divisor)],
        Indicator guard => ["indicator", NumberOf(guard.Form), guard.Extent.ToJson()],
        GkpMoment moment => ["gkp", NumberOf(moment.Delta), NumberOf(moment.Kappa), moment.PositionPower, moment.MomentumPower],
        Integral integral => ["mean", ConvergenceOf(integral.Integrand), integral.Arguments.ToJson(each => NumberOf(each))],
        RootLog { Root: var root } log =>
            ["root", root.Coefficients.ToJson(each => NumberOf(each)), root.Guesses.ToJson(each => each.ToJson()), root.Index, log.IsAngle],
        _ => throw new ArgumentOutOfRangeException(nameof(atom)),
    };

    private int ConvergenceOf(Integrand integrand) => convergences.Recall((integrand.Law, integrand.Body), () => stepOf(
        Convergence.Of(integrand.Law, integrand.Body)
            ?? throw new InvalidOperationException("An integral is no longer shown to converge.")));
}
