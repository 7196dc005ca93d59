using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Search.Driver;
using Cvq.Search.Printing;

namespace Cvq.Analyzers.Tests.Hunt.Hunters;

/// <summary>
/// Evaluates wp, as a formula in a parameter, at the corners of its range. This sees a fault in the formula without
/// waiting for a claim that the order check would accept because of it.
/// </summary>
internal sealed class FormulaHunter : Hunter
{
    private const int Precision = 30;

    protected override void Try(Random random, int turn)
    {
        var specimen = Families.WithParameter(random, turn);
        var parameter = random.Pick(specimen.Parameters);
        var subject = specimen.AsSubject(prepares: true, [parameter]);
        if (Bench.Of(subject, specimen) is not { } bench
            || bench.Attempt(bench.Plain) is not { IsExact: true, Upper: { } weakest })
        {
            Score.Remark("programs with no exact formula");
            return;
        }

        foreach (var corner in parameter.Corners)
        {
            var point = new Valuation([new(bench.Variables.SymbolOf(parameter.Variable), corner)]);
            string what = $"wp of {specimen.Post} at cost {specimen.Cost}, {Printer.Abridge(weakest)}, at {point}";
            if (ValueAt(point, weakest) is not { } value)
            {
                ExpectNoVerdict(subject, specimen, what);
                continue;
            }

            var (claimed, mean) = (bench.Attempt(() => Enclose(value)), specimen.At(parameter, corner).Simulate());
            Score.Add("a formula at a corner", claimed is not null && mean is not null);
            if (claimed?.High < mean?.Low || claimed?.Low > mean?.High)
            {
                Fault($"{what} is {claimed}, and not {mean}", subject);
            }
        }
    }

    // The finite part need have no value where the predicate is infinite.
    private static Predicate? ValueAt(Valuation point, Predicate formula)
    {
        try
        {
            var infinite = point.Apply(formula.Infinite.Symbol);
            return infinite.Vanishes ? Predicate.Of(point.Apply(formula.Finite.Symbol)) : new(new(0), new(infinite));
        }
        catch (UndefinedException)
        {
            return null;
        }
    }

    private static Mean? Enclose(Predicate number)
    {
        if (!number.Infinite.IsZero)
        {
            return Enclose(Predicate.Of(number.Infinite)) is { Low: > 0 }
                ? new(double.MaxValue, double.PositiveInfinity)
                : null;
        }

        var interval = Enclosure.Of(number.Finite.Symbol, Precision).Re;
        if (!interval.IsBounded)
        {
            return null;
        }

        var (middle, width) = (interval.Middle.ToDouble(), interval.Width.ToDouble());
        return new(middle - width, middle + width);
    }

    // Even the plainest claim would be proved from that formula, so the verifier must notice that it has no value.
    private void ExpectNoVerdict(Subject subject, Specimen specimen, string what)
    {
        var plainest = new Assertion.Upper("inf", specimen.Post, specimen.Cost);
        if (subject.Decide(plainest, steps: 200_000).Kind == FindingKind.Proved)
        {
            Fault($"{what} has no value, yet gives a verdict", subject);
        }
        else
        {
            Score.Remark("formulas with no value at a corner, and so no verdict");
        }
    }
}
