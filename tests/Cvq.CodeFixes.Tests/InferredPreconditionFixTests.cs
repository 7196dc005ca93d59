namespace Cvq.CodeFixes.Tests;

public sealed class InferredPreconditionFixTests
{
    [Fact]
    public Task Each_Post_gets_its_Pre_under_the_same_name() => Fix.Turns<InferredPreconditionFix>(
        """
        [{|CVQ0304:Post("n(a)", Name = "Energy")|}]
        [{|CVQ0304:Post("q(a)^2")|}]
        static void Turn(Mode a) => Fourier(a);
        """,
        """
        [{|CVQ0300:Pre("n(a)", Name = "Energy")|}, Post("n(a)", Name = "Energy")]
        [{|CVQ0300:Pre("p(a)^2")|}, Post("q(a)^2")]
        static void Turn(Mode a) => Fourier(a);
        """);

    [Fact]
    public Task Pre_is_qualified_where_the_name_is_taken() => Fix.Turns<InferredPreconditionFix>(
        """class PreAttribute : Attribute { } [{|CVQ0304:Post("n(a)")|}] static void Turn(Mode a) => Fourier(a);""",
        """class PreAttribute : Attribute { } [{|CVQ0300:Cvq.Pre("n(a)")|}, Post("n(a)")] static void Turn(Mode a) => Fourier(a);""");
}
