using System.Reflection;
using System.Runtime.CompilerServices;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Predicates;

namespace Cvq.Prover.Tests.Architecture;

public class LayerTests
{
    private static readonly Assembly KernelAssembly = typeof(Theorem).Assembly;

    [Theory]
    [InlineData("Cvq.Syntax")]
    [InlineData("Cvq.Algebra", "Cvq.Syntax")]
    [InlineData("Cvq.Kernel", "Cvq.Algebra", "Cvq.Syntax")]
    [InlineData("Cvq.Search", "Cvq.Algebra", "Cvq.Kernel", "Cvq.Syntax", "MathNet.Numerics")]
    public void A_project_refers_to_the_framework_and_to_these_alone(string project, params string[] allowed)
    {
        var others = Assembly.Load(project).GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => name != "netstandard" && !name.StartsWith("System.", StringComparison.Ordinal));
        Assert.Equal(allowed, others.Order());
    }

    [Theory]
    [InlineData("Cvq.Syntax")]
    [InlineData("Cvq.Algebra", "Cvq.Kernel")]
    [InlineData("Cvq.Kernel")]
    public void The_internals_of_a_trusted_project_are_visible_to_tests_and_to_these_alone(string project, params string[] allowed)
    {
        var friends = Assembly.Load(project).GetCustomAttributes<InternalsVisibleToAttribute>().Select(each => each.AssemblyName);
        Assert.Equal(allowed, friends.Where(name => !name.EndsWith(".Tests", StringComparison.Ordinal)));
    }

    [Fact]
    public void No_other_assembly_can_construct_a_theorem_or_derive_from_one()
    {
        var constructors = Theorems().SelectMany(type => type.GetConstructors(Dependencies.Declared)).ToList();
        Assert.NotEmpty(constructors);
        Assert.DoesNotContain(constructors, IsOpenToOthers);
    }

    // A record's `with` would copy a theorem past its constructors.
    [Fact]
    public void No_other_assembly_can_alter_a_theorem()
    {
        var members = Theorems().SelectMany(type => type.GetMembers(Dependencies.Declared)).ToList();
        Assert.DoesNotContain(members, member => member switch
        {
            PropertyInfo property => property.SetMethod is { } setter && IsOpenToOthers(setter),
            FieldInfo field => field.IsPublic && !field.IsInitOnly && !field.IsLiteral,
            _ => member.Name == "<Clone>$",
        });
    }

    // This is why build/trusted-size leaves them out.
    [Fact]
    public void Syntax_hints_yield_nothing_but_errors()
    {
        var methods = typeof(SyntaxHints).GetMethods(Dependencies.Declared).Where(method => !method.IsPrivate).ToList();
        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.Equal(typeof(FormulaException), method.ReturnType));
    }

    [Theory]
    [InlineData("Cvq.Syntax")]
    [InlineData("Cvq.Algebra")]
    [InlineData("Cvq.Kernel")]
    [InlineData("Cvq.Search")]
    public void The_folders_of_a_project_form_no_cycle(string project)
    {
        bool IsOwn(Type type) => $"{type.Namespace}.".StartsWith($"{project}.", StringComparison.Ordinal);
        var uses = Uses(Assembly.Load(project).GetTypes().Where(IsOwn)).Where(use => IsOwn(use.Used)).ToList();
        Assert.NotEmpty(uses);
        var cycles = OnCycles(uses);
        Assert.True(cycles.Count == 0, string.Join('\n', cycles));
    }

    [Fact]
    public void A_cycle_is_seen_though_one_half_of_it_is_in_the_body_of_a_lambda()
    {
        var lambdas = typeof(LayerTests).GetNestedTypes(BindingFlags.NonPublic);
        var uses = Uses(lambdas).Where(use => use.Used == typeof(Rule)).ToList();
        Func<object> mention = () => Rule.Farkas;
        Assert.Empty(OnCycles(uses));
        Assert.Equal(2, OnCycles([.. uses, (mention().GetType(), typeof(LayerTests))]).Count);
    }

    private static IEnumerable<Type> Theorems() => KernelAssembly.GetTypes().Where(typeof(Theorem).IsAssignableFrom);

    private static bool IsOpenToOthers(MethodBase method) => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly;

    private static IEnumerable<(Type User, Type Used)> Uses(IEnumerable<Type> types) =>
        from user in types
        from used in Dependencies.Of(user)
        where used.Namespace != user.Namespace
        select (user, used);

    // One line for each dependency between folders that lies on a cycle, with some of the types that cause it.
    private static List<string> OnCycles(List<(Type User, Type Used)> uses)
    {
        var edges = uses.GroupBy(use => (From: use.User.Namespace!, To: use.Used.Namespace!)).ToList();
        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && edges.Exists(edge => edge.Key.From == from && Reaches(edge.Key.To, to, seen)));
        static string Name(Type type) => type.DeclaringType is { } outer ? Name(outer) : type.Name;
        return
        [
            .. from edge in edges
               where Reaches(edge.Key.To, edge.Key.From, [])
               let causes = edge.Select(use => $"{Name(use.User)} uses {Name(use.Used)}").Distinct().Take(5)
               select $"{edge.Key.From} -> {edge.Key.To}: {string.Join(", ", causes)}",
        ];
    }
}
