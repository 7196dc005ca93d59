using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Search.Driver;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>One way to tell that a verdict is false, tried on random programs.</summary>
internal abstract class Hunter
{
    private int seed;

    public Score Score { get; } = new();

    /// <summary>The verdict, or the first fault that takes its place.</summary>
    public static Finding Decide(Routine routine, Claim claim, long steps) =>
        Verifier.Check(routine, steps, CancellationToken.None) is [var fault, ..]
            ? fault
            : Verifier.Decide(routine, claim, steps, CancellationToken.None).Findings[0];

    /// <summary>The seed alone fixes the program and its claims.</summary>
    public void Try(int seed)
    {
        this.seed = seed;
        try
        {
            using var session = ProofSearch.Begin();
            Try(new Random(seed), seed);
        }
        catch (Exception crash)
        {
            Score.Faults.Add($"Seed {seed} crashes: {crash}");
        }
    }

    protected static bool IsVerdict(Finding finding) => finding.Kind is FindingKind.Proved or FindingKind.Refuted;

    /// <summary>A true claim and a false one, as close to a mean as it is known.</summary>
    /// <param name="preWithMean">Writes a precondition that has a given mean.</param>
    protected static IEnumerable<(Assertion Assertion, bool IsTrue)> ClaimsAround(
        Mean mean, Specimen specimen, bool isLower, Func<double, string> preWithMean)
    {
        Assertion Claim(string pre) =>
            isLower ? new Assertion.Lower(pre, specimen.Post) : new Assertion.Upper(pre, specimen.Post, specimen.Cost);
        return from end in new[] { (Value: mean.Low, IsTrue: isLower), (Value: mean.High, IsTrue: !isLower) }
               where end.Value is >= 0 and < 1e9
               select (Claim(preWithMean(end.Value)), end.IsTrue);
    }

    /// <summary>
    /// Claims about the closed program whose truth the simulator knows. There are none if it cannot sum the program.
    /// </summary>
    protected static List<(Assertion Assertion, bool IsTrue)> SimulatedClaims(
        Random random, Specimen specimen, Mean? mean)
    {
        if (mean is null)
        {
            return [];
        }

        var claims =
            ClaimsAround(mean, specimen, specimen.AllowsLowerBounds && random.OneIn(2), Assertion.Decimal).ToList();
        if (specimen.Post == Postcondition.One.Text && specimen.Cost.IsZero && mean.High < 1)
        {
            claims.Add((new Assertion.Terminates(), false));
        }

        return claims;
    }

    /// <param name="turn">Takes each remainder equally often, for what is to be tried in turn.</param>
    protected abstract void Try(Random random, int turn);

    /// <summary>Puts a claim whose truth is known to the verifier.</summary>
    protected Finding Expect(string kind, Subject subject, Assertion assertion, bool isTrue, long steps = Subject.Steps)
    {
        var verdict = subject.Decide(assertion, steps);
        Score.Add(kind, IsVerdict(verdict));
        if (verdict.Kind == (isTrue ? FindingKind.Refuted : FindingKind.Proved))
        {
            Fault($"{kind}: {assertion} is {isTrue}, but: {verdict.Message}", subject);
        }

        return verdict;
    }

    protected void Fault(string what, params IEnumerable<Subject> subjects) =>
        Score.Faults.Add($"Seed {seed}, {what}\n{string.Join('\n', subjects)}");
}
