using System.Text.Json.Nodes;
using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Certificates;

/// <summary>
/// Builds the values of a proof anew, by the algebra's own constructors. It refuses any that the algebra takes for granted it will
/// never meet: a real function of what is not real, or a term that is the symbol of no operator.
/// </summary>
internal sealed class ValueReader(RoutineNames names)
{
    private readonly List<Scalar> values = [];

    /// <param name="listed">Each refers only to earlier ones.</param>
    /// <param name="replay">Gives the theorem of a step that needs no question.</param>
    public void Load(JsonNode listed, Func<int, Theorem?> replay)
    {
        foreach (var value in listed.Each(each => each))
        {
            Effort.Spend();
            var x = value.Item(0).Text() == "sum" ? Sum(value) : Atom(value, replay);
            values.Add(x.Terms.All(term => IsWellFormed(term.Monomial)) ? x : throw new FormatException("a value is no operator"));
        }
    }

    public Register Register(JsonNode number) => At(names.Registers, number);

    /// <summary>A value that may mention the variables of an integral.</summary>
    public Scalar Body(JsonNode number) => At(values, number);

    public Scalar Scalar(JsonNode number) => Body(number) is var x && x.Symbols.All(names.Allows)
        ? x
        : throw new FormatException("a value names a symbol that the routine does not have");

    public Operator Operator(JsonNode number) => new(Scalar(number));

    private static T At<T>(IReadOnlyList<T> items, JsonNode number) => number.Integer() is >= 0 and var index && index < items.Count
        ? items[index]
        : throw new FormatException("a number refers to nothing");

    private static bool HasLetter(Scalar x) =>
        x.Symbols.Any(symbol => symbol is Coordinate { IsPauli: true } or Coordinate { Role: Role.Step });

    // A qubit has one letter at most, a qudit's shift is reduced, and a mode is in phase space or on the ladder but not both.
    private static bool IsSymbolOfAnOperator(Monomial term) => term.Symbols.OfType<Coordinate>().GroupBy(x => x.Register).All(own =>
        own.Key.Kind switch
        {
            RegisterKind.Qubit => own.ToList() is [{ IsPauli: true } letter] && term.PowerOf(letter) == 1,
            RegisterKind.Mode => own.All(x => x.IsQuadrature) || own.All(x => x.Role is Role.Label or Role.Step),
            _ => own.All(x => x.Role == Role.Label
                || (x.Role == Role.Step && (!own.Key.IsFinite || (term.PowerOf(x) > 0 && term.PowerOf(x) < own.Key.Dimension)))),
        });

    private static bool IsWellFormed(Monomial term) =>
        IsSymbolOfAnOperator(term) && !term.Factors.SelectMany(factor => factor.Atom.Arguments).Append(term.Exponent).Any(HasLetter);

    private static bool HasRoot(Scalar x) => x.Terms.Any(term =>
        HasRoot(term.Monomial.Exponent)
            || term.Monomial.Factors.Any(factor => factor.Atom is RootLog || factor.Atom.Arguments.Any(HasRoot)));

    private Scalar Sum(JsonNode sum) => Algebra.Scalars.Scalar.Sum(sum.Each(each => each).Skip(1).Select(Term));

    // Guards go first: where they come to 0, the other factors need not be defined.
    private Scalar Term(JsonNode term)
    {
        var factors = term.AsArray().Skip(3).Select(factor => Body(factor!.Item(0)).Pow(factor!.Item(1).Integer()));
        var exponential = term[2] is { } exponent ? Exponential.Of(Argument(exponent)) : 1;
        return new ComplexRational(term.Item(0).Fraction(), term.Item(1).Fraction())
            * Algebra.Scalars.Scalar.Product(factors.OrderBy(factor => !factor.HasIndicator)) * exponential;
    }

    private Scalar Atom(JsonNode atom, Func<int, Theorem?> replay) => atom.Item(0).Text() switch
    {
        "coordinate" => Coordinate.Of(Register(atom.Item(2)), atom.Item(1).Word<Role>()),
        "symbol" => new Symbol(atom.Item(1).Text(), atom.Item(2).GetValue<bool>(), atom.Item(3).Extent()),
        "pi" => Pi.Atom,
        "sqrt" => Root.Of(Argument(atom.Item(1))),
        "log" => Log.Of(Real(atom.Item(1))),
        "erf" => Erf.Of(Argument(atom.Item(1))),
        "floor" => Floor.Of(Real(atom.Item(1))),
        "reciprocal" => Reciprocal.Of(Argument(atom.Item(1))),
        "indicator" => Indicator.Of(Real(atom.Item(1)), atom.Item(2).Extent()),
        "gkp" when (atom.Item(3).Integer(), atom.Item(4).Integer()) is ( >= 0 and var j, >= 0 and var k) =>
            GkpMoment.Of(j, k, Real(atom.Item(1)), Real(atom.Item(2))),
        "mean" when replay(atom.Item(1).Integer()) is Convergence convergence => convergence.Mean([.. atom.Item(2).Each(Real)]),
        "root" => Isolated(atom),
        _ => throw new FormatException("a value is of no known kind"),
    };

    private RootLog Isolated(JsonNode atom)
    {
        ImmutableArray<Scalar> coefficients = [.. atom.Item(1).Each(Real)];
        bool isPolynomial = coefficients.All(each => each.IsConstant && !HasRoot(each) && Valuation.Empty.IsDefined(each));
        var roots = isPolynomial ? IsolatedRoot.Of(coefficients, atom.Item(2).Each(each => each.Point())) : null;
        return roots?.FirstOrDefault(root => root.Index == atom.Item(3).Integer()) is { } chosen
            ? new(chosen, atom.Item(4).GetValue<bool>())
            : throw new FormatException("a root is not shown to be isolated");
    }

    private Scalar Argument(JsonNode number) =>
        Body(number) is var x && !HasLetter(x) ? x : throw new FormatException("a function is applied to a letter");

    private Scalar Real(JsonNode number) =>
        Argument(number) is { IsReal: true } x ? x : throw new FormatException("a real function is applied to what is not real");
}
