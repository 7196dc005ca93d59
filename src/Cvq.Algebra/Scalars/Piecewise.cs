using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>A scalar's value where a condition holds.</summary>
public readonly record struct Piece(Scalar Condition, Scalar Value)
{
    /// <summary>
    /// The same, with each symbol that the condition fixes put into the value. That can bring in new indicators: at x = 0,
    /// √(x² + y²) is |y|.
    /// </summary>
    public IEnumerable<Piece> Pinned()
    {
        var value = Value;
        return Condition.Terms.Select(guard =>
            new Piece(guard, (guard * value).Map(monomial => monomial.Without(guard.Monomial.Indicators.Contains))));
    }
}

/// <summary>Takes scalars apart at their indicators, and puts them together again.</summary>
public static class Piecewise
{
    /// <summary>Pieces without indicators, whose conditions exclude each other and cover everything. Some may never hold.</summary>
    public static IEnumerable<Piece> Cases(Scalar x)
    {
        var pending = new Stack<Piece>([new Piece(Scalar.One, x)]);
        while (pending.Count > 0)
        {
            var piece = pending.Pop();
            if (!piece.Value.HasIndicator)
            {
                yield return piece;
                continue;
            }

            foreach (var part in Cut(piece).Where(part => !part.Condition.IsZero).Reverse())
            {
                pending.Push(part);
            }
        }
    }

    /// <summary>
    /// Cuts the range of one indicator form, from left to right, into extents on which <paramref name="x"/> has a value
    /// with no indicator of that form.
    /// </summary>
    public static IEnumerable<(Extent Extent, Scalar Value)> Along(Scalar x, Scalar form)
    {
        var guarded = x.Terms.Select(term => (Term: term, Guard: term.Monomial.Indicators.FirstOrDefault(guard => guard.Form == form)))
            .ToList();
        var always = new Scalar([.. guarded.Where(pair => pair.Guard is null).Select(pair => pair.Term)]);
        var parts = guarded
            .Where(pair => pair.Guard is not null)
            .GroupBy(pair =>
                pair.Guard!.Extent, pair => (Scalar)new Term(pair.Term.Coefficient, pair.Term.Monomial.Without(pair.Guard!.Equals)))
            .Select(group => (Extent: group.Key, Value: Scalar.Sum(group)))
            .ToList();
        var pieces = new List<(Extent Extent, Scalar Value)>();
        foreach (var cell in Cells(parts.Select(part => part.Extent), form))
        {
            Effort.Spend(2 + (parts.Count / 4));
            var value = always + Scalar.Sum(parts.Where(part => !part.Extent.Intersect(cell).IsEmpty).Select(part => part.Value));
            if (pieces.Count > 0 && pieces[^1].Value == value)
            {
                pieces[^1] = (pieces[^1].Extent with { High = cell.High, HasHigh = cell.HasHigh }, value);
            }
            else
            {
                pieces.Add((cell, value));
            }
        }

        return pieces;
    }

    /// <summary>Applies a function piece by piece, so that it never sees an indicator.</summary>
    public static Scalar Lift(Scalar x, Func<Scalar, Scalar> function) => x.HasIndicator
        ? Scalar.Sum(Cases(x).Select(piece => Guard(piece.Condition, () => function(piece.Value))))
        : function(x);

    /// <summary>condition·value, where the value need be defined only if the condition holds.</summary>
    public static Scalar Guard(Scalar condition, Func<Scalar> value) =>
        condition.IsZero ? condition : condition.IsOne ? value() : condition * WhereDefined(value);

    /// <summary>One value where a condition holds and another elsewhere. The terms that they share stay unguarded.</summary>
    public static Scalar Choose(Scalar condition, Scalar whenTrue, Scalar whenFalse)
    {
        var terms = new HashSet<Term>(whenFalse.Terms);
        var shared = new Scalar([.. whenTrue.Terms.Where(terms.Contains)]);
        return shared + (condition * (whenTrue - shared)) + (Condition.Not(condition) * (whenFalse - shared));
    }

    /// <summary>Joins neighbouring pieces that have one value, when that leaves fewer terms: [x &lt; 0] + [x ≥ 0] = 1.</summary>
    public static Scalar Coalesce(Scalar x)
    {
        if (x.Terms.Length < 2 || !x.HasIndicator)
        {
            return x;
        }

        foreach (var form in x.Terms.SelectMany(term => term.Monomial.Indicators).Select(guard => guard.Form).Distinct().ToList())
        {
            var alike = x.Terms.GroupBy(
                term => term.Monomial.Without(atom => atom is Indicator guard && guard.Form == form), term => (Scalar)term);
            x = Scalar.Sum(alike.Select(Scalar.Sum).Select(sum =>
                sum.Terms.Length > 1 && Rejoin(sum, form) is var joined && joined.Terms.Length <= sum.Terms.Length ? joined : sum));
        }

        return x;
    }

    /// <summary>
    /// A piece that is not defined counts as 0. Whoever applies a function has shown that its argument stays in the
    /// domain, so the piece's condition never holds.
    /// </summary>
    internal static Scalar WhereDefined(Func<Scalar> value)
    {
        try
        {
            return value();
        }
        catch (UndefinedException)
        {
            return Scalar.Zero;
        }
    }

    // A cut along a form misses the points where that has no value. There each term that has it is 0, through another guard.
    private static IEnumerable<Piece> Cut(Piece piece)
    {
        var (condition, value) = piece;
        var outermost = Domain.OutermostForm(value);
        var form = outermost ?? value.Terms.SelectMany(term => term.Monomial.Indicators).First().Form;
        foreach (var need in outermost is null ? Domain.NeedsWithin(form) : [])
        {
            yield return new(
                condition * Indicator.Of(need.Value, need.Allowed.Complement().Single()),
                value.Where(monomial => monomial.Indicators.All(guard => guard.Form != form)));
            condition *= Indicator.Of(need.Value, need.Allowed);
        }

        foreach (var (extent, part) in Along(value, form))
        {
            yield return new(condition * Indicator.OfForm(form, extent), part);
        }
    }

    private static Scalar Rejoin(Scalar x, Scalar form) =>
        Scalar.Sum(Along(x, form).Select(piece => Indicator.OfForm(form, piece.Extent) * piece.Value));

    // The ends of the extents and the gaps between them, as far as the form can reach each.
    private static IEnumerable<Extent> Cells(IEnumerable<Extent> extents, Scalar form)
    {
        var ends = extents.SelectMany(extent => new[] { extent.Low, extent.High }).Where(end => end is not null).Distinct()
            .OrderBy(end => end).ToList();
        var cells = ends.SelectMany((end, j) => new[] { Extent.Open(j == 0 ? null : ends[j - 1], end), Extent.Closed(end, end) });
        bool isInteger = form.IsInteger;
        return cells
            .Append(Extent.Open(ends.LastOrDefault(), null))
            .Select(cell => cell.Intersect(form.AsSymbol?.Bounds ?? default))
            .Select(cell => isInteger ? cell.Integers() : cell)
            .Where(cell => !cell.IsEmpty);
    }
}
