using System.Globalization;
using System.Reflection;
using System.Text;
using Cvq.Syntax.Predicates;

namespace Cvq.Harness;

internal enum ClaimKind
{
    UpperBound,
    LowerBound,
    Termination,
    InfiniteCost,
}

/// <summary>One claim of a compiled method, read from its attributes. Termination is the lower bound 1 on the mean of 1.</summary>
internal sealed record Contract(MethodInfo Method, ClaimKind Kind, string Pre, string Post, double Cost = 0)
{
    private const BindingFlags Members = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    public IReadOnlyList<ParameterInfo> Parameters { get; } = Method.GetParameters();

    public IReadOnlyList<string> Requires { get; } = [.. Method.GetCustomAttributes<RequiresAttribute>().Select(each => each.Condition)];

    /// <summary>The values of the fields that the formulas name.</summary>
    public IReadOnlyDictionary<string, object> Constants { get; } = ConstantsOf(Method);

    public bool BoundsFromBelow => Kind is ClaimKind.LowerBound or ClaimKind.Termination;

    /// <summary>Finds a claim by the names that a generated test gives to <see cref="Examiner"/>.</summary>
    public static Contract Find(Type type, string path, string claim)
    {
        string[] parts = path.Split('+');
        var owner = parts[..^1].Aggregate((Type?)type, Nested);
        var methods = owner?.GetMethods(Members | BindingFlags.DeclaredOnly).Where(each => Signature(each) == parts[^1]) ?? [];
        return methods.OrderBy(method => method.IsGenericMethod).Select(method => Read(method, claim)).OfType<Contract>().FirstOrDefault()
            ?? throw new ArgumentException(
                $"'{type.Name}' has no method '{path}' with the claim '{claim}'. Build the tests again.".Printable());
    }

    /// <summary>Reflection gives a class inside a generic one without the type arguments of that one.</summary>
    private static Type? Nested(Type? outer, string name)
    {
        var inner = outer?.GetNestedType(name, Members);
        return outer is { IsConstructedGenericType: true } && inner?.GetGenericArguments().Length == outer.GenericTypeArguments.Length
            ? inner.MakeGenericType(outer.GenericTypeArguments)
            : inner;
    }

    private static Contract? Read(MethodInfo method, string claim)
    {
        var pre = method.GetCustomAttributes<PreAttribute>().SingleOrDefault(each => Names(claim, each.Name));
        var post = method.GetCustomAttributes<PostAttribute>().FirstOrDefault(each => Names(claim, each.Name));
        return claim switch
        {
            "Terminates" when method.IsDefined(typeof(TerminatesAttribute)) => new(method, ClaimKind.Termination, "1", "1"),
            "InfiniteCost" when method.IsDefined(typeof(InfiniteCostAttribute)) => new(method, ClaimKind.InfiniteCost, "0", "0", Cost: 1),
            _ when pre is null => null,
            _ when pre.Bound == Bound.Lower => new(method, ClaimKind.LowerBound, pre.Predicate, post?.Predicate ?? "0"),
            _ => new(method, ClaimKind.UpperBound, pre.Predicate, post?.Predicate ?? "0", pre.Cost),
        };
    }

    /// <summary>Metadata holds a name in UTF-8, which turns a lone surrogate into some number of replacement characters.</summary>
    private static bool Names(string claim, string? name)
    {
        static IEnumerable<Rune> Intact(string text) => text.EnumerateRunes().Where(rune => rune != Rune.ReplacementChar);
        return Intact(claim).SequenceEqual(Intact($"Pre:{name}"));
    }

    private static string Signature(MethodInfo method) =>
        $"{method.Name}({string.Join(", ", method.GetParameters().Select(parameter => parameter.ParameterType.Name))})";

    private static Dictionary<string, object> ConstantsOf(MethodInfo method)
    {
        var (type, signature) = (method.DeclaringType!, Signature(method));
        string? owner = (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName;
        var values =
            from entry in type.Assembly.GetCustomAttributes<EmbeddedClaimsAttribute>()
            where entry.Type == owner && entry.Signature == signature
            from constant in entry.Constants
            let parts = constant.Split(' ', 2)
            let holder = Holder(parts[1], type.Assembly)
            let field = (holder?.FullName == owner ? type : holder)?.GetField(parts[0], Members)
            let value = field is null ? null : field.IsLiteral ? field.GetRawConstantValue() : field.GetValue(null)
            where value is IConvertible and not string
            select (parts[0], value is bool ? value : Convert.ToDouble(value, CultureInfo.InvariantCulture));
        return values.ToDictionary();
    }

    /// <summary>The method's own assembly may have been loaded where a search by name would not find it.</summary>
    private static Type? Holder(string name, Assembly home) =>
        Type.GetType(name, assembly => assembly.Name == home.GetName().Name ? home : Assembly.Load(assembly), typeResolver: null);
}
