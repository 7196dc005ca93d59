namespace Cvq.Kernel.Proofs;

/// <summary>
/// One use of a rule, from when it begins until its theorem is made. It gathers the premises that are asked for meanwhile, by the
/// rule itself or by the algebra that it computes in.
/// </summary>
internal sealed class Inference : IDisposable
{
    [ThreadStatic]
    private static Inference? open;

    [ThreadStatic]
    private static IProver? prover;

    private readonly Inference? outer;
    private readonly List<object?> arguments;
    private readonly List<Premise> premises = [];

    public Inference(Rule rule, params ImmutableArray<object?> arguments)
    {
        (Rule, this.arguments, outer) = (rule, [.. arguments], open);
        open = this;
    }

    public Rule Rule { get; }

    public ValueList<object?> Arguments => [.. arguments];

    public ValueList<Premise> Premises => [.. premises];

    /// <summary>Sets who answers questions on this thread, and gives who did before.</summary>
    public static IProver? Exchange(IProver? next)
    {
        (next, prover) = (prover, next);
        return next;
    }

    /// <summary>The answer of the session's prover, if it is one. It becomes a premise of the rule that is at work.</summary>
    public static TAnswer? Ask<TAnswer>(Question<TAnswer> question)
        where TAnswer : Theorem => Ask(question, () => prover?.Answer(question) as TAnswer);

    /// <summary>The same from a search that the rule was handed.</summary>
    public static TAnswer? Ask<TAnswer>(Question<TAnswer> question, Func<TAnswer?> search)
        where TAnswer : Theorem
    {
        var asker = open;
        TAnswer? answer;
        try
        {
            // What the search asks on its way is no premise.
            open = null;
            answer = search();
        }
        finally
        {
            open = asker;
        }

        if (answer is null || !question.IsAnsweredBy(answer))
        {
            return null;
        }

        asker?.premises.Add(new(question, answer));
        return answer;
    }

    /// <summary>Does work whose result will be used again, and gives the premises that each such use must cite.</summary>
    public static (T Value, ValueList<Premise> Premises) Gather<T>(Func<T> work)
    {
        using var gathering = new Inference(default);
        return (work(), gathering.Premises);
    }

    /// <summary>Adds premises that were gathered earlier to the rule that is at work.</summary>
    public static void Cite(ValueList<Premise> gathered)
    {
        foreach (var premise in gathered)
        {
            open?.premises.Add(premise);
        }
    }

    /// <summary>Records a premise that the rule was handed.</summary>
    public T Use<T>(T theorem)
        where T : Theorem
    {
        premises.Add(new(Question: null, theorem));
        return theorem;
    }

    /// <summary>Records an argument that the prover gave only when the rule came to need it.</summary>
    public T Note<T>(T argument)
    {
        arguments.Add(argument);
        return argument;
    }

    public void Dispose() => open = outer;
}
