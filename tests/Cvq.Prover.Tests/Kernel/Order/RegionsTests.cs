using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Kernel.Order;

public class RegionsTests
{
    private static readonly Symbol S = new("s");
    private static readonly Symbol T = new("t");

    [Theory]
    [InlineData("abs(t)", "[t > 1]*s", "3")]
    [InlineData("[t == 0] + sqrt(t^2 + s^2)", "0", "[s > t]")]
    [InlineData("[t > 0]*[log(t) > 0]", "s", "[t < 0]")]
    public void Each_point_lies_in_one_region_and_has_its_values_there(params string[] texts)
    {
        var scalars = Array.ConvertAll(texts, Value);
        var regions = Regions.Of([.. scalars], Facts.None, _ => true).ToList();
        var points = from s in Enumerable.Range(-1, 3) from t in Enumerable.Range(-1, 4) select new Valuation([new(S, s), new(T, t)]);

        Assert.DoesNotContain(regions.SelectMany(region => region.Values), value => value.HasIndicator);
        Assert.All(points, point => Assert.Equal(
            scalars.Select(point.Apply), Assert.Single(regions, region => point.Meets(region.Facts)).Values.Select(point.Apply)));
    }

    [Fact]
    public void A_region_that_the_facts_exclude_is_left_out() =>
        Assert.Equal<Scalar>([T], Assert.Single(Regions.Of([Value("abs(t)")], Given("t > 1"), _ => true)).Values);

    [Fact]
    public void A_parameter_that_a_region_fixes_is_put_in() =>
        Assert.Contains(Regions.Of([Value("[t == 2] + t*s")], Facts.None, _ => true), region => region.Values[0] == Value("1 + 2*s"));

    [Fact]
    public void No_cut_is_made_along_a_form_that_may_have_no_value() => Assert.Throws<UnsupportedException>(() =>
        Regions.Of([Value("[s > 0]*[log(t) > 0]")], Facts.None, form => form.Mentions(T)).ToList());
}
