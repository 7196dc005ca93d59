using Cvq.Syntax.Limits;

namespace Cvq.Prover.Tests.Syntax.Limits;

public class EffortTests
{
    [Fact]
    public void A_search_that_gives_a_value_has_found_it() =>
        Assert.Equal(new(SearchOutcome.Found, "it"), Effort.Attempt(Shares.Sign, () => Costing(10)));

    [Fact]
    public void A_search_that_gives_up_or_meets_the_inexpressible_does_not_apply()
    {
        using var budget = Effort.Begin(Effort.Default);
        Assert.Equal(SearchOutcome.NotApplicable, Effort.Attempt(Shares.Sign, () => false).Outcome);
        Assert.Equal(SearchOutcome.NotApplicable, Effort.Attempt<string>(Shares.Sign, () => throw new UnsupportedException("no")).Outcome);
        Assert.Empty(budget.Exhausted);
    }

    [Fact]
    public void A_search_that_fails_because_one_within_it_ran_out_is_out_of_budget()
    {
        using var budget = Effort.Begin(Effort.Default);
        var result = Effort.Attempt(Shares.Order, () => Effort.Attempt(Shares.Sign, () => Costing(Shares.Sign.Steps + 1)).Value);
        Assert.Equal(SearchOutcome.OutOfBudget, result.Outcome);
        Assert.Equal(nameof(Shares.Sign), Assert.Single(budget.Exhausted));
    }

    [Fact]
    public void A_share_that_more_effort_would_not_enlarge_is_not_reported()
    {
        using var budget = Effort.Begin(Effort.Default);
        Assert.Equal(SearchOutcome.OutOfBudget, Effort.Attempt(Shares.Definition, () => Costing(Shares.Definition.Steps + 1)).Outcome);
        Assert.Empty(budget.Exhausted);
    }

    [Fact]
    public void A_share_larger_than_what_is_left_ends_the_whole_budget()
    {
        using var budget = Effort.Begin(100);
        Assert.Same(budget, Assert.Throws<LimitException>(() => Effort.Attempt(Shares.Sign, () => Costing(101))).Budget);
        Assert.Equal(Effort.WholeBudget, Assert.Single(budget.Exhausted));
    }

    [Fact]
    public void Ten_times_the_effort_makes_every_share_that_is_reported_ten_times_as_large()
    {
        var growing = SharesUnder(Effort.Default).Zip(SharesUnder(10 * Effort.Default)).Where(pair => pair.First.Grows).ToList();
        Assert.NotEmpty(growing);
        Assert.All(growing, pair => Assert.Equal(10, (double)pair.Second.Steps / pair.First.Steps, precision: 3));
    }

    private static List<Share> SharesUnder(long steps)
    {
        using var budget = Effort.Begin(steps);
        return [.. typeof(Shares).GetProperties().Select(property => (Share)property.GetValue(null)!)];
    }

    private static string Costing(long steps)
    {
        Effort.Spend(steps);
        return "it";
    }
}
