using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Certificates;

/// <summary>Writes the graph of a proof as steps, each after its premises. Conclusions are left out: the rules work them out.</summary>
internal sealed class ProofWriter
{
    /// <summary>Stands for an argument that is the very operator asked about, as most large ones are.</summary>
    public const string Goal = "goal";

    private readonly ValueWriter values;
    private readonly JsonArray steps = [];
    private readonly Dictionary<(Theorem, Operator?), int> numbers = [];

    private ProofWriter(Routine routine) => values = new(new(routine), theorem => NumberOf(theorem, question: null));

    public static void Write(Proof proof, JsonObject into)
    {
        var writer = new ProofWriter(proof.Contract.Inquiry.Routine);
        writer.NumberOf(proof, question: null);
        (into["values"], into["steps"]) = (writer.values.Values, writer.steps);
    }

    /// <summary>The operator that a question is about, if it is about one.</summary>
    public static Operator? GoalOf(Question? question) => (question as PositivityQuestion)?.Goal ?? (question as OrderQuestion)?.Difference;

    public static string KeyOf(Question question) => question.Key.ToString("x16", CultureInfo.InvariantCulture);

    private int NumberOf(Theorem theorem, Question? question) => numbers.Recall((theorem, GoalOf(question)), () =>
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var given = theorem.Premises.Where(premise => premise.Question is null).ToJson(premise => NumberOf(premise.Theorem, question));

        // Two equal loops may have different bounds, so those are kept in the order in which they were asked for.
        var asked = theorem.Premises.Where(premise => premise.Question is not null).Distinct()
            .Select(premise => (Key: KeyOf(premise.Question!), premise))
            .DistinctBy(each => each.premise.Question is LoopQuestion ? (object)each.premise : each.Key)
            .ToJson(each => new JsonArray(each.Key, NumberOf(each.premise.Theorem, each.premise.Question)));
        var arguments = theorem.Arguments.ToJson(argument => argument is Operator a && a == GoalOf(question) ? Goal : Write(argument));
        var parts = new[] { (Name: "arguments", List: arguments), (Name: "given", List: given), (Name: "asked", List: asked) };
        steps.Add(new JsonObject(parts.Where(part => part.List.Count > 0)
            .Select(part => KeyValuePair.Create(part.Name, (JsonNode?)part.List))
            .Prepend(new("rule", theorem.Rule.ToString()))));
        return steps.Count - 1;
    });

    private JsonNode? Write(object? argument) => argument switch
    {
        null => null,
        bool flag => flag,
        int count => count,
        long count => count,
        Enum or Rational => argument.ToString(),
        Complex point => point.ToJson(),
        Register register => values.NumberOf(register),
        Coordinate coordinate => values.NumberOf(coordinate),
        Scalar x => values.NumberOf(x),
        Operator a => values.NumberOf(a.Symbol),
        Predicate predicate => Write((predicate.Finite, predicate.Infinite)),
        Entry entry => Write((entry.Row, entry.Column, entry.Value)),
        LabelRange range => Write((range.Register, range.Low, range.High)),
        ITuple tuple => Enumerable.Range(0, tuple.Length).ToJson(j => Write(tuple[j])),
        IEnumerable list => list.Cast<object?>().ToJson(Write),
        _ => throw new ArgumentOutOfRangeException(nameof(argument), $"No certificate holds a {argument.GetType().Name}."),
    };
}
