using System.CommandLine;
using Cvq.Cli.Blackbird.Writing;

namespace Cvq.Cli.Blackbird;

/// <summary>The options that state a claim of a Blackbird program, which has no attributes to hold one.</summary>
internal sealed class ContractOptions
{
    private readonly Option<string> pre = new("--pre") { Description = "The precondition of a .xbb file.", HelpName = "P" };
    private readonly Option<string> post = new("--post") { Description = "Its postcondition, over m[0], m[1], ….", HelpName = "Q" };
    private readonly Option<string> requires = new("--requires") { Description = "What its template parameters meet.", HelpName = "R" };
    private readonly Option<bool> lower = new("--lower") { Description = "Makes --pre a lower bound." };

    public ContractOptions(Command command) => Array.ForEach<Option>([pre, post, requires, lower], command.Add);

    public Contract Read(ParseResult call) =>
        new Contract(call.GetValue(pre), call.GetValue(post), call.GetValue(requires), call.GetValue(lower)) switch
        {
            { Pre: not null, Post: null } => throw new InputException("--pre needs --post, the quantity that it bounds."),
            { Pre: null, IsLower: true } => throw new InputException("--lower needs --pre, the bound."),
            var contract => contract,
        };
}
