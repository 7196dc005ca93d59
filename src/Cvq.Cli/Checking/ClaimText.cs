using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Checking;

/// <summary>What a theorem of the kernel says, as the attributes that claim it. It is read from the theorem, not from a file.</summary>
internal static class ClaimText
{
    public static IEnumerable<string> Of(Contract contract)
    {
        var routine = contract.Inquiry.Routine;
        foreach (var requirement in routine.Requires)
        {
            yield return $"[Requires(\"{requirement.Text}\")]{Constants(routine, requirement)}";
        }

        var (first, second) = contract.Claim.Formulas();
        string attribute = contract.Claim switch
        {
            Claim.UpperBound(var pre, var post, var cost) =>
                $"[Pre(\"{pre.Text}\"{(cost.IsZero && post is not null ? "" : $", Cost = {cost}")}){PostOf(post)}]",
            Claim.LowerBound(var pre, var post) => $"[Pre(\"{pre.Text}\", Bound = Bound.Lower){PostOf(post)}]",
            Claim.Termination => "[Terminates]",
            _ => "[InfiniteCost]",
        };

        yield return attribute + Constants(routine, first, second);
        yield return $"{routine.Name}({string.Join(", ", routine.Parameters.Select(Declaration))})";
    }

    private static string Constants(Routine routine, params Formula?[] formulas)
    {
        var constants = formulas.SelectMany(formula => formula?.Scope ?? []).Except(routine.Parameters).OfType<Binding.OfValue>()
            .Select(binding => $"{binding.Name} = {Written(binding.Value)}")
            .ToList();
        return constants.Count == 0 ? "" : $" where {string.Join(", ", constants)}";
    }

    private static string PostOf(Formula? post) => post is null ? "" : $", Post(\"{post.Text}\")";

    private static string Declaration(Binding parameter) => parameter switch
    {
        Binding.OfRegister { Register: var register } => $"{TypeOf(register)} {parameter.Name}",
        Binding.OfArray { Registers: [var first, ..] all } => $"{TypeOf(first)}[{all.Count}] {parameter.Name}",
        Binding.OfValue { Value: Expression.Variable { Kind: var kind } } =>
            $"{(kind == ValueKind.Real ? "double" : kind == ValueKind.Integer ? "int" : "bool")} {parameter.Name}",
        _ => parameter.Name,
    };

    private static string TypeOf(Register register) =>
        register.Kind == RegisterKind.Qudit ? $"[Dim({register.Dimension})] Qudit" : register.Kind.ToString();

    private static string Written(Expression constant) => constant switch
    {
        Expression.Number number => number.Value.ToString(),
        Expression.Call { Arguments: [] } call => call.Function.ToString(),
        Expression.Call call => $"{call.Function}({string.Join(", ", call.Arguments.Select(Written))})",
        _ => throw new ArgumentOutOfRangeException(nameof(constant)),
    };
}
