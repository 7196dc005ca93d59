using System.Text.Json.Nodes;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Certificates;

/// <summary>What a certificate claims: the attribute's text as the user wrote it, the constants that it names, and the routine.</summary>
internal static class Statement
{
    public static void Write(Routine routine, Claim claim, JsonObject into)
    {
        var (pre, post) = claim.Formulas();
        into["kind"] = claim switch
        {
            Claim.UpperBound => "upper bound",
            Claim.LowerBound => "lower bound",
            Claim.Termination => "terminates",
            Claim.InfiniteCost => "infinite cost",
            _ => throw new ArgumentOutOfRangeException(nameof(claim)),
        };
        into["requires"] = routine.Requires.ToJson(formula => formula.Text);
        (into["pre"], into["post"], into["cost"]) = (pre?.Text, post?.Text, (claim as Claim.UpperBound)?.Cost.ToString());
        into["constants"] =
            new JsonObject(ConstantsOf(routine, claim).Select(each => KeyValuePair.Create(each.Name, (JsonNode?)Write(each.Value))));
        into["routine"] = IrWriter.Write(routine).TrimEnd().Split('\n').ToJson(line => line);
    }

    /// <summary>The names in its formulas mean the routine's own parameters, or else constants.</summary>
    public static (Routine Routine, Claim Claim) Read(JsonNode from)
    {
        var routine = IrReader.Read(string.Join('\n', from.Field("routine").Each(line => line.Text())));
        RoutineTypes.Check(routine);
        if (from.Field("requires").Each(each => each.Text()) != routine.Requires.Select(formula => formula.Text).ToValueList())
        {
            throw new FormatException("its requirements are not those of its routine");
        }

        var constants = from.Field("constants").AsObject().Select(each => new Binding.OfValue(each.Key, ReadConstant(each.Value)));
        ValueList<Binding> scope = [.. constants, .. routine.Parameters];
        routine = routine with { Requires = [.. routine.Requires.Select(formula => InFullScope(formula, routine))] };
        if (!routine.Requires.Select(formula => formula.Scope).Append(scope).All(HasPlainNames))
        {
            throw new FormatException("a name is malformed or has two meanings");
        }

        Formula FormulaOf(JsonNode text) => new(text.Text(), scope);
        return (routine, from.Field("kind").Text() switch
        {
            "upper bound" => new Claim.UpperBound(
                FormulaOf(from.Field("pre")), from["post"] is { } post ? FormulaOf(post) : null, from.Field("cost").Fraction()),
            "lower bound" => new Claim.LowerBound(FormulaOf(from.Field("pre")), FormulaOf(from.Field("post"))),
            "terminates" => new Claim.Termination(),
            "infinite cost" => new Claim.InfiniteCost(),
            _ => throw new FormatException("its kind is unknown"),
        });
    }

    private static IEnumerable<Binding.OfValue> ConstantsOf(Routine routine, Claim claim) =>
        new[] { claim.Formulas().Pre, claim.Formulas().Post }.SelectMany(formula => formula?.Scope ?? [])
            .Except(routine.Parameters).Cast<Binding.OfValue>();

    // A parameter that is left out of a scope would leave its name to mean something else, as i does.
    private static Formula InFullScope(Formula requirement, Routine routine) =>
        requirement.Scope.Except(routine.Parameters).All(binding => binding is Binding.OfValue { Value: var value } && HasAValue(value))
            ? requirement with { Scope = [.. requirement.Scope.Union(routine.Parameters)] }
            : throw new FormatException("a requirement gives a name another meaning");

    // Looser than C#, but no name can pass for a formula where it is printed.
    private static bool HasPlainNames(ValueList<Binding> scope)
    {
        static bool IsInName(char letter) => !char.IsAscii(letter) || char.IsLetterOrDigit(letter) || letter is '_' or '.';
        return scope.DistinctBy(binding => binding.Name).Count() == scope.Count && scope.All(binding => binding.Name.All(IsInName));
    }

    private static bool IsClosed(Expression constant) =>
        constant is Expression.Number || (constant is Expression.Call call && call.Arguments.All(IsClosed));

    private static bool HasAValue(Expression constant)
    {
        bool isDefined = true;
        var evaluator = new Evaluator(
            _ => throw new FormatException("a constant names a variable"),
            demand => isDefined &= demand.Reached.IsZero || demand.Condition.IsOne);
        return IsClosed(constant) && evaluator.Evaluate(constant).IsConstant && isDefined;
    }

    private static JsonNode Write(Expression constant) => constant switch
    {
        Expression.Number number => number.Value.ToString(),
        Expression.Call call => new JsonArray([call.Function.ToString(), .. call.Arguments.Select(Write)]),
        _ => throw new ArgumentOutOfRangeException(nameof(constant)),
    };

    private static Expression ReadConstant(JsonNode? node)
    {
        static Expression Read(JsonNode? part) => part is JsonArray call
            ? new Expression.Call(call.Item(0).Word<Function>(), [.. call.Skip(1).Select(Read)])
            : new Expression.Number((part ?? throw new FormatException("a constant has no value")).Fraction());
        return Read(node) is var constant && HasAValue(constant) ? constant : throw new FormatException("a constant has no value");
    }
}
