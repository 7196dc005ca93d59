using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Analyzers.Lowering.Context;

/// <summary>Gives each operation the site that its commands are reported at.</summary>
internal sealed class Locator(CallStack stack, ProgramBuilder builder)
{
    private readonly Dictionary<IOperation, int> siteOfOperation = [];

    public SiteTable Sites { get; } = new(stack.Root.Locations[0]);

    /// <summary>The site of an operation. All that a callee does has the site of the outermost call.</summary>
    public int SiteOf(IOperation operation)
    {
        operation = stack.Outermost ?? operation;
        if (builder.IsInConstant)
        {
            return 0;
        }

        if (!siteOfOperation.TryGetValue(operation, out int site))
        {
            siteOfOperation[operation] = site = Sites.Add(Describe(operation));
        }

        return site;
    }

    private static Site Describe(IOperation operation)
    {
        var whole = Constructs.Underline(operation.Syntax);
        if (operation is not IInvocationOperation call || call.TargetMethod.ContainingType.CvqName() is null)
        {
            return new Site(whole);
        }

        var arguments = call.Arguments.OrderBy(each => each.Parameter!.Ordinal).ToLookup(each => each.Parameter!.Type.IsRegister());
        var others = arguments[false].ToList() switch
        {
            [{ Value: IInvocationOperation state }] when state.TargetMethod.ContainingType.CvqName() == "State" =>
                Describe(state).Arguments,
            [{ Value: var state }] when state.Type.CvqName() == "State" => [],
            var written => written.Select(Written).ToValueList(),
        };
        return new Site(whole, arguments[true].Select(Written).ToValueList(), others);

        static TextSpan Written(IArgumentOperation argument) => ((argument.Syntax as ArgumentSyntax)?.Expression ?? argument.Syntax).Span;
    }
}
