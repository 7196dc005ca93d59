using System.Globalization;
using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Printing;

/// <summary>A monomial as text: Scale·Above/Below.</summary>
/// <param name="Scale">The number that putting its operators in order left over.</param>
/// <param name="Above">The factors, in the order of writing.</param>
/// <param name="Below">The divisors.</param>
/// <param name="Degree">Its degree in operators.</param>
/// <param name="Key">Sorts it among terms of its degree.</param>
internal sealed record ProductText(Rational Scale, ImmutableArray<string> Above, ImmutableArray<string> Below, int Degree, string Key)
{
    public static ProductText Of(Monomial monomial, Composer composer)
    {
        var parts = Parts(monomial, composer)
            .OrderBy(part => Rank(part.Atom))
            .ThenBy(part => SortKey(part.Atom), StringComparer.Ordinal)
            .ThenBy(part => part.Text, StringComparer.Ordinal)
            .ToList();
        var operators = parts.Where(part => Glyph.IsOperator(part.Atom)).ToList();
        int degree = operators.Sum(part => Math.Max(part.Power, 1));

        // Higher powers sort first.
        static string KeyOf(Part part) => $"{SortKey(part.Atom)}{part.Text} {(char)('z' - Math.Min(part.Power, 64))}";
        string key = string.Concat(operators.Concat(parts).Select(KeyOf));
        var scale = Symmetrise(parts);
        return new(
            scale,
            [.. parts.Where(part => part.Power > 0).Select(part => part.Raised(part.Power))],
            [.. parts.Where(part => part.Power < 0).Select(part => part.Raised(-part.Power))],
            degree,
            key);
    }

    private static IEnumerable<Part> Parts(Monomial monomial, Composer composer)
    {
        var roots = monomial.Factors.Select(factor => factor.Atom).OfType<Root>().ToList();
        var surds = roots.FindAll(root => root.Radicand.AsRational is not null);
        if (surds.Count > 0)
        {
            yield return new(surds[0], $"sqrt({composer.Verbatim(Scalar.Product(surds.Select(root => root.Radicand)))})", 1);
        }

        var (projectors, condition) = Guards.Write(monomial.Indicators, composer);
        foreach (var guard in projectors.Concat(condition is null ? [] : [condition]))
        {
            yield return new(guard, guard.Text, 1);
        }

        // √x/x is written 1/√x.
        foreach (var (atom, power) in monomial.Factors.Where(factor => factor.Atom is not Indicator && !surds.Contains(factor.Atom)))
        {
            bool isInverted = atom is Reciprocal
                || (atom is Root root && root.Radicand.Atoms is [var inner] && root.Radicand == inner && monomial.PowerOf(inner) < 0);
            int shown = isInverted ? -power : power < 0 && roots.Exists(other => other.Radicand == atom) ? power + 1 : power;
            if (shown != 0)
            {
                yield return new(atom, Spell(atom, composer), shown);
            }
        }

        if (!monomial.Exponent.IsZero)
        {
            var exponential = composer.Call("exp", monomial.Exponent);
            yield return new(exponential, exponential.Text, 1);
        }
    }

    private static string Spell(Atom atom, Composer composer) => atom switch
    {
        Glyph glyph => glyph.Text,
        Symbol symbol => symbol.Name,
        Pi => composer.Names.Pi,
        Reciprocal reciprocal => $"({composer.Write(reciprocal.Divisor)})",
        Root root => composer.Call("sqrt", root.Radicand).Text,
        Log log => composer.Call("log", log.Argument).Text,
        Erf erf => composer.Call("erf", erf.Argument).Text,
        Floor floor => composer.Call("floor", floor.Argument).Text,
        RootLog log => log.Enclose(64).Middle.ToRational() is var value && value.Sign < 0
            ? $"(-{Numerals.Rounded(-value, 12)}…)"
            : $"{Numerals.Rounded(value, 12)}…",
        GkpMoment moment =>
            $"mean({composer.Verbatim(composer.Names.Moment(moment))}, {composer.Call("Gkp", moment.Delta, moment.Kappa).Text})",
        Integral integral => Averages.Spell(integral, composer),
        _ => throw new UnsupportedException($"{atom} has no spelling in a predicate"),
    };

    // McCoy's formula: the Weyl symbol x^k·g, for a quadrature x, is the operator 2^−k·Σ C(k, j)·x^(k−j)·G·x^j.
    private static Rational Symmetrise(List<Part> parts)
    {
        var inner = parts.Where(part => Glyph.IsOperator(part.Atom)).ToList();
        var outer = new Stack<Part>();
        foreach (var part in inner.FindAll(part => part is { Atom: Glyph { IsQuadrature: true }, Power: > 0 }).OrderBy(part => part.Power))
        {
            if (inner.Exists(other => !Glyph.Commute(part.Atom.Symbols, other.Atom.Symbols)))
            {
                inner.Remove(part);
                outer.Push(part);
            }
        }

        if (outer.Count == 0)
        {
            return 1;
        }

        var core = inner.Where(part => outer.Any(wrap => !Glyph.Commute(wrap.Atom.Symbols, part.Atom.Symbols))).ToList();
        string text = string.Join("*", core.Select(part => part.Raised(part.Power)));
        foreach (var (wrap, k) in outer.Select(wrap => (wrap, wrap.Power)))
        {
            Effort.Spend((long)text.Length * k / 8);
            string middle = text;
            var words = Enumerable.Range(0, k + 1).Select(j =>
                new[] { Functions.Binomial(k, j).ToString(), wrap.Raised(k - j), middle, wrap.Raised(j) }.Where(factor => factor != "1"));
            text = $"({string.Join(" + ", words.Select(word => string.Join("*", word)))})";
        }

        parts.RemoveAll(part => core.Contains(part) || outer.Contains(part));
        parts.Add(new(outer.Peek().Atom, text, 1));
        return Rational.Half.Pow(outer.Sum(wrap => wrap.Power));
    }

    private static int Rank(Atom atom) => atom switch
    {
        Glyph { Shape: GlyphShape.Guard } => 8,
        Glyph { Shape: GlyphShape.Bracket } when Glyph.IsOperator(atom) => 7,
        _ when Glyph.IsOperator(atom) => atom is Glyph { Shape: GlyphShape.Coordinate } ? 5 : 6,
        _ when atom.Symbols.IsEmpty => atom is Root ? 0 : 1,
        Glyph { Shape: GlyphShape.Bracket } bracket when char.IsDigit(bracket.Text[1]) => 2,
        Symbol and not Glyph => 3,
        _ => 4,
    };

    // By register, m[2] before m[10], and then q before p.
    private static string SortKey(Atom atom) => Glyph.FootprintOf(atom.Symbols)
        .Select(touch => (touch.Register.Name, Axis: Math.Min((int)touch.Axis, (int)GlyphAxis.Label)))
        .Select(touch => $"{touch.Name.Split('[')[0]} {(char)('0' + touch.Name.Length)}{touch.Name} {(char)('0' + touch.Axis)}")
        .OrderBy(key => key, StringComparer.Ordinal)
        .FirstOrDefault() ?? "";

    private sealed record Part(Atom Atom, string Text, int Power)
    {
        public string Raised(int power) => power switch
        {
            0 => "1",
            1 => Text,
            _ => $"{(Atom is Glyph { Shape: GlyphShape.Compound } ? $"({Text})" : Text)}^{power.ToString(CultureInfo.InvariantCulture)}",
        };
    }
}
