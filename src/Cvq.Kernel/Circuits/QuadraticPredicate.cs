using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// Σ wᵢⱼ·lᵢ·lⱼ + noise + a fixed number, as a Weyl symbol. Each l begins as one variable of the postcondition, and only
/// those forms are pushed through the steps; the square, which is far larger, is written out at the end.
/// </summary>
internal sealed class QuadraticPredicate
{
    private const int MostForms = 4096;

    private readonly Dictionary<Monomial, Row> rows = [];
    private readonly Dictionary<Monomial, Ball> noise = [];
    private readonly List<(int First, int Second, Ball Weight)> products = [];
    private readonly Scalar number;

    private QuadraticPredicate(List<(Monomial First, Monomial Second, Scalar Weight)> terms, List<Monomial> factors, Scalar number)
    {
        (Forms, Count, this.number) = (new LinearForms(factors.Count), factors.Count, number);
        var index = factors.Select((factor, j) => (factor, j)).ToDictionary(pair => pair.factor, pair => pair.j);
        factors.ForEach(factor => rows[factor] = Forms.Unit(index[factor]));
        products.AddRange(terms.Select(term => (index[term.First], index[term.Second], BallProgram.Of(term.Weight))));
    }

    public LinearForms Forms { get; }

    /// <summary>How many forms there are.</summary>
    public int Count { get; }

    /// <summary>Whether an operator is at most quadratic in q and p, and otherwise a number.</summary>
    public static bool Fits(Operator post) => !post.IsScalar && post.Symbol.Collect(symbol => symbol is Coordinate).All(term =>
        term.Part.Exponent.IsZero
        && term.Part.Factors.All(factor => factor is (Coordinate { IsQuadrature: true }, > 0))
        && term.Part.Factors.Sum(factor => factor.Power) is var degree && degree <= 2
        && (degree == 0
            || term.Coefficient.Collect(_ => true).All(weight => degree == 2 ? weight.Part.IsOne : ((Scalar)weight.Part).IsReal)));

    /// <summary>Null if it has too many variables.</summary>
    /// <param name="post">A self-adjoint operator that <see cref="Fits"/>.</param>
    public static QuadraticPredicate? Of(Operator post)
    {
        var number = post.Symbol.Where(monomial => !monomial.Symbols.Any(symbol => symbol is Coordinate));
        var terms = (post.Symbol - number).Collect(_ => true).Select(term =>
        {
            var first = Monomial.Of(term.Part.Symbols.First(symbol => symbol is Coordinate), 1);
            return (First: first, Second: (term.Part / (Scalar)first).Terms[0].Monomial, Weight: term.Coefficient);
        }).ToList();
        var factors = terms.SelectMany(term => new[] { term.First, term.Second }).Distinct().ToList();
        return factors.Count <= MostForms ? new(terms, factors, number) : null;
    }

    /// <summary>The row of a quadrature, an outcome or a function of the parameters.</summary>
    public Row RowOf(Monomial variable) => rows.TryGetValue(variable, out var row) ? row : rows[variable] = new Row();

    /// <summary>Adds Σ wᵢⱼ·lᵢᵀ·N·lⱼ for the rows of a step.</summary>
    public void AddNoise(GaussianStep rule, Row[] local)
    {
        int variables = rule.Variables.Length;
        for (int part = 0; part < rule.Noises.Length; part++)
        {
            noise.TryGetValue(rule.Noises[part], out var total);
            for (int a = 0; a < variables; a++)
            {
                for (int b = 0; b < variables; b++)
                {
                    if (rule.Noise(part, a, b) is var entry && !entry.IsZero)
                    {
                        total += entry * Coefficient(local[a], local[b]);
                    }
                }
            }

            noise[rule.Noises[part]] = total;
        }
    }

    /// <summary>
    /// An operator, and a positive one that bounds the difference between it and the true one. An error δ in the coefficient
    /// of x·y is within δ·(x² + y²)/2, and one in that of a number z within δ·|z|. Null if something overflowed.
    /// </summary>
    public (Operator Middle, Operator Radius)? Enclose()
    {
        var live = rows.Where(pair => pair.Value.Values is not null).ToList();
        var (middle, radius) = (new TermSum(), new TermSum());
        var widths = new Rational[live.Count];
        for (int a = 0; a < live.Count; a++)
        {
            for (int b = a; b < live.Count; b++)
            {
                var entry = Coefficient(live[a].Value, live[b].Value) + (a == b ? default : Coefficient(live[b].Value, live[a].Value));
                if (Decimal(entry) is not var (value, error))
                {
                    return null;
                }

                middle.Add((Scalar)live[a].Key * live[b].Key, value);
                widths[a] += error * Rational.Half;
                widths[b] += error * Rational.Half;
            }

            radius.Add((Scalar)live[a].Key * live[a].Key, widths[a]);
        }

        foreach (var (part, total) in noise)
        {
            if (Decimal(total) is not var (value, error))
            {
                return null;
            }

            middle.Add(part, value);
            radius.Add(Functions.Abs(part), error);
        }

        return (new(middle.ToScalar() + number), new(radius.ToScalar()));
    }

    // A ball as short decimals, which read well in a message and are quick to compute with.
    private static (Rational Middle, Rational Radius)? Decimal(Ball ball)
    {
        if (!ball.IsFinite || ball.Radius == 0)
        {
            return ball.IsFinite ? (Rational.FromDouble(ball.Middle), Rational.Zero) : null;
        }

        // 10^(0.3k) is about 2^k. Any unit is sound; this one is a few times smaller than the radius.
        int bits = (int)(BitConverter.DoubleToInt64Bits(ball.Radius) >> 52) - 1023;
        var (unit, exact) = (((Rational)10).Pow((int)Math.Floor(0.301 * bits)), Rational.FromDouble(ball.Middle));
        var middle = ((exact / unit) + Rational.Half).Floor() * unit;
        return (middle, ((Rational.FromDouble(ball.Radius) + (middle - exact).Abs()) / unit).Ceiling() * unit);
    }

    // Σ wᵢⱼ·lᵢ[x]·lⱼ[y].
    private Ball Coefficient(Row x, Row y)
    {
        if (x.Values is not { } left || y.Values is not { } right)
        {
            return default;
        }

        Effort.Spend(1 + (products.Count / 64));
        Ball sum = default;
        foreach (var (first, second, weight) in products)
        {
            sum += weight * new Ball(left[first], Forms.Error(first, x.Scale)) * new Ball(right[second], Forms.Error(second, y.Scale));
        }

        return sum;
    }
}
