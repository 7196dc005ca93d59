namespace Cvq.CodeFixes.Tests;

public sealed class RequirementFixTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public Task A_requirement_is_added_once_below_the_comment_with_the_line_ends_of_the_file(string end) => Fix.Turns<RequirementFix>(
        """
            /// <summary>Two looks.</summary>
            [Terminates]
            static void Look(Mode a, double s) { Homodyne(a, {|CVQ0202:s|}); Homodyne(a, {|CVQ0202:s|}); }
        """.ReplaceLineEndings(end),
        """
            /// <summary>Two looks.</summary>
            [Requires("s > 0")]
            [{|CVQ0300:Terminates|}]
            static void Look(Mode a, double s) { Homodyne(a, s); Homodyne(a, s); }
        """.ReplaceLineEndings(end));

    [Fact]
    public Task What_a_callee_requires_is_put_in_the_names_of_the_caller() => Fix.Turns<RequirementFix>(
        """
        [Requires("x > 0")] static void Push(Mode a, double x) => ShiftQ(a, x);
        [Terminates] static void Run(Mode a, double far) => {|CVQ0202:Push(a, far)|};
        """,
        """
        [Requires("x > 0")] static void Push(Mode a, double x) => ShiftQ(a, x);
        [Requires("far > 0")]
        [{|CVQ0300:Terminates|}] static void Run(Mode a, double far) => Push(a, far);
        """);

    [Theory]
    [InlineData("""[Requires("s < 0")] static void Look(Mode a, double s) => Homodyne(a, {|CVQ0202:s|});""")]
    [InlineData("[Quantum] static void Look(Mode a) => Homodyne(a, {|CVQ0202:MeasureQ(a)|});")]
    public Task None_is_offered_that_would_be_void_or_about_an_outcome(string method) => Fix.IsNotOffered<RequirementFix>(method);
}
