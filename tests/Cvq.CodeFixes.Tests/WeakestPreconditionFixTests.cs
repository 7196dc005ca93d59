namespace Cvq.CodeFixes.Tests;

public sealed class WeakestPreconditionFixTests
{
    [Fact]
    public Task Upper_and_lower_bounds_become_tight_and_keep_their_other_arguments() => Fix.Turns<WeakestPreconditionFix>(
        """
        [{|CVQ0301:Pre("n(a)" + "/3")|}, Post("n(a)")] static void Fibre(Mode a) => Loss(a, 0.5);
        [{|CVQ0301:Pre("1", Cost = 2)|}] static void Flip(Qubit c) => X(c);
        [{|CVQ0301:Pre("1", Bound = Bound.Lower)|}, Post("proj(c, 0)")] static void Toss(Qubit c) { Reset(c); H(c); }
        """,
        """
        [{|CVQ0300:Pre("n(a)/2")|}, Post("n(a)")] static void Fibre(Mode a) => Loss(a, 0.5);
        [{|CVQ0300:Pre("2", Cost = 2)|}] static void Flip(Qubit c) => X(c);
        [{|CVQ0300:Pre("1/2", Bound = Bound.Lower)|}, Post("proj(c, 0)")] static void Toss(Qubit c) { Reset(c); H(c); }
        """);

    [Fact]
    public Task A_claim_without_a_precondition_has_none_to_replace() =>
        Fix.IsNotOffered<WeakestPreconditionFix>("[{|CVQ0301:Terminates|}] static void Stop(Qubit c) => Abort();");
}
