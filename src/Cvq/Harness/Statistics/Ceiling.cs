using Cvq.Syntax.Collections;
using Cvq.Syntax.Predicates;

namespace Cvq.Harness.Statistics;

/// <summary>Bounds a formula from above by interval arithmetic on spectra. No sample can refute a lower bound without this.</summary>
internal static class Ceiling
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>A number that the mean of the formula exceeds in no state; ∞ when its form shows none.</summary>
    public static double Of(string formula, Simulator simulator, IReadOnlyDictionary<string, object> names)
    {
        double high = new Reader(formula, simulator, names).Read(Parser.Parse(formula)).High;
        return double.IsNaN(high) ? Infinity : high;
    }

    /// <summary>Holds the spectrum of a self-adjoint operator. For any other it is ± a bound on the norm.</summary>
    private readonly record struct Extent(double Low, double High, bool IsSelfAdjoint = true)
    {
        public double Norm => Math.Max(Math.Abs(Low), Math.Abs(High));

        public bool IsNumber => IsSelfAdjoint && Low == High;

        public static Extent Within(double norm) => new(-norm, norm, IsSelfAdjoint: false);

        public static Extent Hull(params double[] values) => new(values.Min(), values.Max());

        public static Extent Add(Extent x, Extent y) =>
            x.IsSelfAdjoint && y.IsSelfAdjoint ? new(x.Low + y.Low, x.High + y.High) : Within(x.Norm + y.Norm);

        /// <summary>A product is self-adjoint only if its factors commute, which is known here only of a number.</summary>
        public static Extent Multiply(Extent x, Extent y) => x.IsSelfAdjoint && y.IsSelfAdjoint && (x.IsNumber || y.IsNumber)
            ? Hull(Times(x.Low, y.Low), Times(x.High, y.High))
            : Within(Times(x.Norm, y.Norm));

        /// <summary>For a function that is monotone on each side of 0.</summary>
        public Extent Map(Func<double, double> f) => IsSelfAdjoint ? Hull(f(Low), f(High), f(Math.Clamp(0, Low, High))) : Within(Infinity);

        private static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;
    }

    private sealed record Reader(string Text, Simulator Simulator, IReadOnlyDictionary<string, object> Names)
    {
        public Extent Read(Node node) => Number(node) is { } value ? new(value, value) : node switch
        {
            Node.Name { Text: "i" } => Extent.Within(1),
            Node.Group group => Read(group.Inner),
            Node.Indicator => new(0, 1),
            Node.Negation negation => Extent.Multiply(new(-1, -1), Read(negation.Operand)),
            Node.Sum sum => sum.Terms.Select(Read).Aggregate(Extent.Add),
            Node.Product product => product.Factors.Select(Read).Aggregate(Extent.Multiply),
            Node.Reciprocal { Divisor: var divisor } when Read(divisor) is var x && (x.Low > 0 || x.High < 0) => x.Map(y => 1 / y),
            Node.Power power => Power(Read(power.Base), Read(power.Exponent)),
            Node.Call call => Call(call.Function.Text, call.Arguments),
            _ => Extent.Within(Infinity),
        };

        private static Extent Power(Extent x, Extent exponent) => (x, exponent) switch
        {
            (_, { IsNumber: true, Low: >= 0 and var k }) when double.IsInteger(k) =>
                x.IsSelfAdjoint ? x.Map(y => Math.Pow(y, k)) : Extent.Within(Math.Pow(x.Norm, k)),
            ({ IsNumber: true, Low: >= 0 }, _) => exponent.Map(y => Math.Pow(x.Low, y)),
            ({ IsNumber: true }, { IsSelfAdjoint: true }) => Extent.Within(exponent.Map(y => Math.Pow(x.Norm, y)).High),
            _ => Extent.Within(Infinity),
        };

        private Extent Call(string name, ValueList<Node> arguments) => name switch
        {
            "proj" => new(0, 1),
            "X" or "Y" or "Z" or "parity" => new(-1, 1),
            "shift" or "outer" => Extent.Within(1),
            "n" => new(0, Infinity),
            "k" when RegisterOf(arguments[0]) is QuantumRegister { Site.Space.Dimension: > 0 and var d } => new(0, d - 1),
            "q" or "p" or "k" => new(-Infinity, Infinity),
            "sin" or "cos" or "tanh" or "erf" when Read(arguments[0]).IsSelfAdjoint => new(-1, 1),
            "exp" => Read(arguments[0]).Map(Math.Exp),
            "abs" => Read(arguments[0]).Map(Math.Abs),
            "sqrt" => Read(arguments[0]).Map(x => Math.Sqrt(Math.Max(x, 0))),
            "mod" when Read(arguments[1]).Norm / 2 is var half => new(-half, half),
            "min" when (Read(arguments[0]), Read(arguments[1])) is var (x, y) => new(Math.Min(x.Low, y.Low), Math.Min(x.High, y.High)),
            "sum" when arguments[0] is Node.Name index => Series(index.Text, Read(arguments[1]), Read(arguments[2]), arguments[3]),
            _ => Extent.Within(Infinity),
        };

        private Extent Series(string index, Extent first, Extent last, Node term)
        {
            if (!first.IsNumber || !last.IsNumber)
            {
                return Extent.Within(Infinity);
            }

            Extent At(int j) => (this with { Names = new Dictionary<string, object>(Names) { [index] = j } }).Read(term);
            int count = Math.Max(0, (int)Math.Round(last.Low - first.Low) + 1);
            return Enumerable.Range((int)Math.Round(first.Low), count).Select(At).Aggregate(new Extent(0, 0), Extent.Add);
        }

        private object? RegisterOf(Node node) => node switch
        {
            Node.Name name => Names.GetValueOrDefault(name.Text),
            Node.Element element => (Names.GetValueOrDefault(element.Array.Text) as Array)?.GetValue(0),
            _ => null,
        };

        /// <summary>The value of a part that is a real number: one that can be read when no register has a name.</summary>
        private double? Number(Node node)
        {
            try
            {
                return node switch
                {
                    Node.Length length => (Names.GetValueOrDefault(length.Array.Text) as Array)?.Length,
                    Node.Number or Node.Name or Node.Call => Simulator.Expect(
                        node.Range.In(Text), Names.Where(pair => pair.Value is ValueType).ToDictionary()),
                    _ => null,
                };
            }
            catch (FormatException)
            {
                return null;
            }
        }
    }
}
