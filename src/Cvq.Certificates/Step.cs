using System.Text.Json.Nodes;
using Cvq.Kernel.Proofs;

namespace Cvq.Certificates;

/// <summary>One use of a rule, as a certificate has it. Nothing is known of it until the kernel has taken the step.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Arguments">In the order of the rule's parameters.</param>
/// <param name="Given">The steps whose theorems the rule is handed.</param>
/// <param name="Asked">The steps that answer its questions, by their keys.</param>
internal sealed record Step(Rule Rule, JsonArray Arguments, ValueList<int> Given, ILookup<string, int> Asked)
{
    /// <param name="step">Its JSON.</param>
    /// <param name="number">Its place. Its premises come before it, so no proof goes round in a circle.</param>
    public static Step Read(JsonNode step, int number)
    {
        int Earlier(JsonNode premise) => premise.Integer() is >= 0 and var index && index < number
            ? index
            : throw new FormatException($"a premise of step {number} does not come before it");
        return new(
            step.Field("rule").Word<Rule>(),
            step["arguments"]?.AsArray() ?? [],
            step["given"]?.Each(Earlier) ?? [],
            (step["asked"]?.Each(each => each) ?? []).ToLookup(each => each.Item(0).Text(), each => Earlier(each.Item(1))));
    }

    public JsonNode this[int argument] => Arguments.Item(argument);
}
