using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Scalars;
using Cvq.Search.Loops;

namespace Cvq.Prover.Tests.Algebra.Enclosures;

public class IsolatedRootTests
{
    [Fact]
    public void The_cube_roots_of_two_are_enclosed_to_the_precision_asked()
    {
        var roots = IsolatedRoot.Of([-2, 0, 0, 1], FloatRoots.Of([-2, 0, 0, 1]))!.Value;
        Assert.Equal([0, 1], roots.Select(root => root.Sign).Order());
        foreach (var root in roots)
        {
            Scalar[] errors =
            [
                new RootLog(root, isAngle: false) - (Log.Of(2) / 3),
                new RootLog(root, isAngle: true) - ((1 - root.Sign) * 2 * Scalar.Pi / 3),
            ];
            Assert.All(
                errors.Select(error => Enclosure.Of(error, 256).Re),
                error => Assert.True(error.Contains(0) && error.Width.Magnitude < -240));
        }
    }

    [Fact]
    public void A_double_root_is_not_isolated() => Assert.Null(IsolatedRoot.Of([4, 0, -3, 1], FloatRoots.Of([4, 0, -3, 1])));
}
