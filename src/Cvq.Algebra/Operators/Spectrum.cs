using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>The functional calculus: functions of operators that commute, computed on their joint spectrum.</summary>
public static class Spectrum
{
    /// <summary>f(A).</summary>
    /// <exception cref="UnsupportedException">A is not seen to be a function of commuting observables.</exception>
    public static Operator Apply(Operator argument, Func<Scalar, Scalar> function) => Apply([argument], values => function(values[0]));

    /// <summary>f(A, B, …).</summary>
    /// <exception cref="UnsupportedException">They are not seen to be functions of commuting observables.</exception>
    public static Operator Apply(IReadOnlyList<Operator> arguments, Func<IReadOnlyList<Scalar>, Scalar> function)
    {
        var values = Diagonalise(arguments, Facts.None)
            ?? throw new UnsupportedException("a function is applied to operators that do not commute");
        return new(Representation.Canonical(AtEachSign(values, function)));
    }

    /// <summary>
    /// Symbols for the operators in which sums, products and functions are pointwise, or null. They have no steps, one
    /// Pauli letter for each qubit, which is ±1, and each mode either by its label or by quadratures that all commute.
    /// </summary>
    public static IReadOnlyList<Scalar>? Diagonalise(IReadOnlyList<Operator> operators, Facts facts)
    {
        var symbols = operators.Select(each => each.Symbol).ToList();
        var paulis = symbols.SelectMany(symbol => symbol.Symbols).OfType<Coordinate>().Where(coordinate => coordinate.IsPauli).Distinct();
        return paulis.GroupBy(letter => letter.Register).All(letters => letters.Count() == 1) ? DiagonaliseInfinite(symbols, facts) : null;
    }

    /// <summary>
    /// The same for the modes and lattices alone. Whatever acts on qubits and qudits is left in the symbols, which are
    /// then matrices that depend on commuting observables.
    /// </summary>
    public static IReadOnlyList<Scalar>? DiagonaliseInfinite(IReadOnlyList<Scalar> symbols, Facts facts, bool keepQudits = false)
    {
        var modes = symbols.SelectMany(symbol => new Operator(symbol).Registers).Where(register => register.Kind == RegisterKind.Mode)
            .Distinct().ToList();
        foreach (var mode in modes.Where(mode => symbols.Any(symbol => Representation.IsOnLadder(symbol, mode))).ToList())
        {
            if (ByLabel(symbols, mode, facts) is not { } labelled)
            {
                return null;
            }

            symbols = labelled;
        }

        if (!Quadratures.Commute(symbols, symbols))
        {
            symbols = modes.Aggregate(symbols, (converted, mode) => ByLabel(converted, mode, facts) ?? converted);
            if (!Quadratures.Commute(symbols, symbols))
            {
                return null;
            }
        }

        var steps = symbols.SelectMany(symbol => symbol.Symbols).OfType<Coordinate>().Where(coordinate => coordinate.Role == Role.Step);
        return steps.Any(step => !(keepQudits && step.Register.IsFinite)) ? null : symbols;
    }

    private static List<Scalar>? ByLabel(IReadOnlyList<Scalar> symbols, Register mode, Facts facts)
    {
        var labelled = new List<Scalar>();
        foreach (var symbol in symbols)
        {
            if (Representation.Try(() => Representation.OnLadder(symbol, mode, facts)) is not { } onLadder
                || onLadder.Mentions(Coordinate.Step(mode)))
            {
                return null;
            }

            labelled.Add(onLadder);
        }

        return labelled;
    }

    // f(P) = f(1)·(1 + P)/2 + f(−1)·(1 − P)/2.
    private static Scalar AtEachSign(IReadOnlyList<Scalar> values, Func<IReadOnlyList<Scalar>, Scalar> function)
    {
        if (values.SelectMany(value => value.Symbols).FirstOrDefault(symbol => symbol is Coordinate { IsPauli: true }) is not { } letter)
        {
            return function(values);
        }

        var plus = AtEachSign([.. values.Select(value => value.Substitute(letter, 1))], function);
        var minus = AtEachSign([.. values.Select(value => value.Substitute(letter, -1))], function);
        return (plus + minus + ((plus - minus) * letter)) * Rational.Half;
    }
}
