using Cvq.Cli.Terminals;
using Cvq.Cli.Verification;
using Cvq.Search.Derivations;
using Cvq.Search.Driver;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Explanations;

/// <summary>A verdict with all that is known of how it came about. The text and the page both show this.</summary>
/// <param name="Entry">The analyzer's word, which alone is the verdict.</param>
/// <param name="Routine">Null when the method is outside the language.</param>
/// <param name="Claim">Null when the entry is about the method as a whole.</param>
/// <param name="Derivation">Null when the rules were never started.</param>
/// <param name="Outline">The derivation, line by line.</param>
internal sealed record Explanation(Entry Entry, Routine? Routine, Claim? Claim, Derivation? Derivation, ImmutableArray<Row> Outline)
{
    private const int MostSteps = 40;

    /// <summary>One for each entry. Unless <paramref name="isFull"/>, long routines and long predicates are abridged.</summary>
    public static ImmutableArray<Explanation> Of(Report report, bool isFull, Progress progress, CancellationToken cancellation)
    {
        progress.Begin("Deriving", report.Entries.Length);
        using var session = ProofSearch.Begin();
        var methods = report.Entries.Select(entry => entry.Method).Distinct().ToDictionary(each => each, each => each.Lower(cancellation));
        return [.. report.Entries.Select(entry =>
        {
            var lowered = methods[entry.Method];
            var stated = entry.ClaimIndex is { } index ? lowered.Claims[index] : null;
            var derivation = entry.Theorem is { } theorem
                ? Deriver.Derive(theorem, isFull ? int.MaxValue : MostSteps, entry.Effort, cancellation)
                : null;
            var outline = derivation is null ? null : new Outline(entry.Method.Project, lowered, derivation, isFull, cancellation);
            var rows = outline?.Of(stated!.Claim, entry.Verdict) ?? [];
            progress.Advance();
            return new Explanation(entry, lowered.Routine, stated?.Claim, derivation, rows);
        })];
    }

    /// <summary>What the outline leaves unsaid, in sentences.</summary>
    public IEnumerable<string> Remarks()
    {
        if (Claim is Claim.UpperBound { Cost: { IsZero: false } cost })
        {
            yield return $"Each step costs {cost}, which its rule adds to the predicate.";
        }

        if (Claim is Claim.Termination or Claim.InfiniteCost)
        {
            yield return Claim is Claim.Termination
                ? "The probability of ending is the final mean of 1."
                : "The expected cost is the weakest precondition of 0 when each step costs 1.";
        }

        if (Derivation is { IsByPreservation: true })
        {
            yield return "No operation raises the mean of the precondition, which is at least the postcondition. So it holds throughout.";
        }

        if (Derivation is { IsRounded: true, IsFromAbove: var isFromAbove })
        {
            yield return "The exact coefficients are too long, so the statements were taken together in floating point. "
                + $"The error is bounded, and {(isFromAbove ? "added to" : "taken off")} the predicate above them.";
        }

        if (Derivation is { IsOfComplement: true })
        {
            yield return "The expected cost is finite, so the program ends, and an upper bound on 1 minus the postcondition is enough.";
        }
    }
}
