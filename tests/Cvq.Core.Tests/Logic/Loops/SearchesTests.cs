using System.Reflection;
using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;

namespace Cvq.Core.Tests.Logic.Loops;

public class SearchesTests
{
    [Fact]
    public void No_search_gives_a_bound_on_a_loop()
    {
        const BindingFlags all = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;
        var methods = typeof(Templates).Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(Templates).Namespace)
            .SelectMany(type => type.GetMethods(all))
            .ToList();

        Assert.NotEmpty(methods);
        Assert.DoesNotContain(methods, method => Holds(method.ReturnType));
    }

    private static bool Holds(Type type) => type == typeof(Bracket) || type.GenericTypeArguments.Any(Holds);
}
