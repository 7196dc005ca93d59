using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;
using static Cvq.Syntax.Predicates.FormulaException;

namespace Cvq.Kernel.Elaboration;

/// <summary>The value of a name that is followed by parentheses.</summary>
internal static class CallTerms
{
    public static ExtendedOperator Evaluate(Node.Call call, Context context)
    {
        CheckUsage(call, context);
        string function = call.Function.Text;
        return (function, call.Arguments) switch
        {
            ("q" or "p" or "n" or "a" or "adag" or "parity" or "k" or "X" or "Y" or "Z", _) => Observable(call, context),
            ("proj", [var register, var state]) => StateTerms.Projector(register, state, context),
            ("outer", [var register, var row, var column]) => StateTerms.Outer(register, row, column, context),
            ("mean", [var observable, var state]) => StateTerms.Mean(observable, state, context),
            ("shift", [var register, var by]) => Shift(register, by, context),
            ("weyl", [var symbol]) => Weyl(symbol, context),
            ("sum", [var index, var first, var last, var term]) => Sum(index, first, last, term, context),
            _ when Vocabulary.IsState(function) => throw new FormulaException(
                call.Range, $"'{function}' is a state, not a value. It belongs in 'proj(register, state)' or 'mean(operator, state)'."),
            (_, [var x, var y]) => FunctionalCalculus.Call(function, Argument.Of(x, context), Argument.Of(y, context), context),
            _ => FunctionalCalculus.Call(function, Argument.Of(call.Arguments[0], context), context),
        };
    }

    /// <summary>Throws unless there is such a function, and it takes that many arguments.</summary>
    public static void CheckUsage(Node.Call call, Context context)
    {
        var usage = Vocabulary.Find(call.Function.Text) ?? throw UnknownFunction(call.Function, context);
        if (usage.Takes(call.Arguments.Count))
        {
            return;
        }

        bool hasTooMany = call.Arguments.Count > usage.Parameters.Count;
        var comma = call.Arguments.Take(hasTooMany ? call.Arguments.Count - 1 : 0)
            .Where(argument => context.Text[argument.Range.End] == ',')
            .Select(argument => SyntaxHints.DecimalComma(context.Text, argument.Range.End))
            .FirstOrDefault(fault => fault is not null);
        throw comma ?? new(
            hasTooMany ? call.Arguments[usage.Parameters.Count].Range.Through(call.Arguments[^1].Range) : call.Range,
            $"'{usage.Name}' is given too {(hasTooMany ? "many" : "few")} arguments. Write it as '{usage}'.");
    }

    private static FormulaException UnknownFunction(Node.Name name, Context context) => name.Text switch
    {
        _ when context.Scope.Find(name.Text) is Meaning.OfValue || name.Text is "i" or "pi" or "π" or "inf" or "∞" =>
            Respell(name.Range, $"'{name.Text}' is not a function, and a product needs its '*'.", $"{name.Range.In(context.Text)}*"),
        _ when context.Scope.Find(name.Text) is Meaning.OfArray =>
            new(name.Range, $"An index goes in square brackets, as in '{name.Text}[0]'."),
        "ln" => Respell(name.Range, "The natural logarithm is 'log'.", "log"),
        "Fock" or "Number" => Respell(name.Range, "A number state is a basis state.", "Basis"),
        "adagger" or "ad" or "create" => Respell(name.Range, "The creation operator is 'adag'.", "adag"),
        "pow" or "Pow" => new(name.Range, "A power is written 'x^y'."),
        "erfc" => new(name.Range, "There is no 'erfc'. Write '1 - erf(x)'."),
        "x" => new(name.Range, "There is no function 'x'. Write 'q' for a mode's position, or 'X' for a qubit's Pauli operator."),
        _ => NameLookup.Unknown(name, "function", Vocabulary.Functions.Concat(Vocabulary.States).Select(usage => usage.Name),
            $" The functions are {string.Join(", ", Vocabulary.Functions.Select(usage => usage.Name))}."),
    };

    private static Operator Observable(Node.Call call, Context context)
    {
        var register = NameLookup.Register(call.Arguments[0], context);
        return (call.Function.Text, register.Kind) switch
        {
            ("q", RegisterKind.Mode) => Operator.Position(register),
            ("p", RegisterKind.Mode) => Operator.Momentum(register),
            ("a", RegisterKind.Mode) => Operator.Annihilation(register),
            ("adag", RegisterKind.Mode) => Operator.Creation(register),
            ("parity", RegisterKind.Mode) => Operator.Parity(register),
            ("n", RegisterKind.Mode) or ("k", not RegisterKind.Mode) => Operator.Label(register),
            ("X", RegisterKind.Qubit) => Operator.Pauli(register, Role.X),
            ("Y", RegisterKind.Qubit) => Operator.Pauli(register, Role.Y),
            ("Z", RegisterKind.Qubit) => Operator.Pauli(register, Role.Z),
            ("k", _) => throw Respell(call.Function.Range, $"'{register}' is a Mode, whose label is its photon number.", "n"),
            ("n", _) => throw Respell(call.Function.Range, $"'{register}' is a {register.Kind}, and only a Mode has a photon number.", "k"),
            var (name, _) =>
                throw WrongKind(call.Arguments[0], register, $"'{name}' needs a {(name is "X" or "Y" or "Z" ? "Qubit" : "Mode")}"),
        };
    }

    private static FormulaException WrongKind(Node node, Register register, string need) => new(
        node.Range,
        $"{need}, but '{register}' is a {register.Kind}. Its observables are such as '{NameLookup.Observable(register)}({register})'.");

    private static Operator Shift(Node node, Node by, Context context)
    {
        var register = NameLookup.Register(node, context);
        var steps = ValueTerms.Integer(by, context, "A shift");
        return register.Kind is RegisterKind.Mode or RegisterKind.Qubit
            ? throw WrongKind(node, register, "'shift' needs a Lattice or a Qudit")
            : new(ShiftAlgebra.Power(register, ((Scalar)steps).AsInt32 ?? throw new UnsupportedException("a shift is too long to follow")));
    }

    // The symbol is tempered, and so is that of a form on rapidly decreasing states, when the Gaussian does not grow.
    private static Operator Weyl(Node symbol, Context context)
    {
        const string Shape = "'weyl' takes the exponential of a quadratic in q and p, as in 'weyl(exp(-q(a)^2 - p(a)^2))'.";
        if (symbol is not Node.Call { Function.Text: "exp", Arguments: [var inner] })
        {
            throw new FormulaException(symbol.Range, Shape);
        }

        int mark = context.Provisos.Mark;
        var exponent = ValueTerms.Finite(inner, context).Symbol;
        context.Provisos.Seal(mark);
        static int Degree(Monomial term) => term.Factors.Where(factor => factor.Atom is Coordinate).Sum(factor => factor.Power);
        if (!exponent.Symbols.OfType<Coordinate>().All(x => x.IsQuadrature && exponent.IsPolynomialIn(x))
            || exponent.Terms.Any(term => Degree(term.Monomial) > 2))
        {
            throw new FormulaException(inner.Range, Shape);
        }

        var decay = -exponent.RealPart().Where(term => Degree(term) == 2);
        context.Provisos.RequirePositive(inner.Range, $"the Gaussian {context.Quote(symbol.Range)} does not grow", new(decay));
        return new(Exponential.Of(exponent));
    }

    private static ExtendedOperator Sum(Node index, Node first, Node last, Node term, Context context)
    {
        string name = index is Node.Name variable
            ? variable.Text
            : throw new FormulaException(index.Range, "A sum starts with the name of its index, as in 'sum(j, 0, 3, n(m[j]))'.");
        var (from, to) = (ValueTerms.Integer(first, context, "A sum's bound"), ValueTerms.Integer(last, context, "A sum's bound"));
        int count = to < from ? 0
            : to - from < FormulaLimits.Summands ? (int)(to - from).Numerator + 1
            : throw FormulaLimits.TooManySummands();
        context.CountSummands(count);
        return ValueTerms.Sum(
            Enumerable.Range(0, count).Select(j => ValueTerms.Evaluate(term, context with { Scope = context.Scope.With(name, from + j) })),
            context);
    }
}
