using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Binds the names in the text of a formula to what they stand for where it is written.</summary>
internal static class Formulas
{
    /// <summary>
    /// The formulas in an attribute of the method that is being lowered. They see its parameters and constants, and no variable.
    /// </summary>
    public static ValueList<Formula> InAttribute(LoweringContext context, AttributeData attribute) => attribute.Strings()
        .Select(written => Formula(
            context, written.Text,
            written.Source,
            Mentioned(context, written.Text, written.Source).Where(symbol => symbol is IFieldSymbol or ILocalSymbol { IsConst: true })))
        .ToValueList();

    public static ValueList<Formula> Requirements(LoweringContext context, IMethodSymbol method) => method.GetAttributes().IsEmpty
        ? []
        : method.Attributes("Requires").SelectMany(each => InAttribute(context, each)).ToValueList();

    public static Formula Invariant(LoweringContext context, IInvocationOperation call)
    {
        var argument = call.Arguments[0];
        return argument.Value.ConstantValue.Value is string text
            ? Formula(context, text, argument.Value.Syntax, Mentioned(context, text, argument.Value.Syntax))
            : throw RefusalException.Unsupported(
                argument.Value.Syntax, "an invariant that is not a constant string", "Write it out; it may name parameters and locals");
    }

    public static Binding? BindingOf(string name, Value? value) => value switch
    {
        Classical classical => new Binding.OfValue(name, classical.Expression),
        Quantum single => new Binding.OfRegister(name, single.Register),
        Value.Array array when array.Items.All(item => item is Quantum) => new Binding.OfArray(name, Operations.Registers(array.Items)),
        _ => null,
    };

    private static Formula Formula(LoweringContext context, string text, SyntaxNode source, IEnumerable<ISymbol> mentioned)
    {
        var parameters = context.Stack.Current.Parameters;
        var scope = parameters.Concat(mentioned.Where(symbol => !parameters.Any(parameter => parameter.Name == symbol.Name)))
            .Select(symbol => BindingOf(symbol.Name, ValueInFormula(context, symbol, source)))
            .OfType<Binding>()
            .ToValueList();
        int site = context.Stack.Outermost is { } call ? context.SiteOf(call) : context.Locator.Sites.Add(SiteOfText(context, source));
        return new Formula(text, scope, site);
    }

    private static Site SiteOfText(LoweringContext context, SyntaxNode source) =>
        new(source.GetLocation(), Characters: source is ExpressionSyntax text ? StringSpans.Of(text, context.Sources.ModelOf(text)) : []);

    /// <summary>Null for what has no value in a formula. The name is then unknown to it, and reported as such inside the string.</summary>
    private static Value? ValueInFormula(LoweringContext context, ISymbol symbol, SyntaxNode source)
    {
        if (symbol is not (IFieldSymbol or ILocalSymbol { IsConst: true }))
        {
            return context.Scopes.Find(symbol) is { IsGuardOutcome: false } slot ? slot.Value : null;
        }

        try
        {
            return Constants.ConstantValue(context, symbol, source);
        }
        catch (RefusalException refusal) when (refusal.Descriptor is not null)
        {
            return null;
        }
    }

    private static ImmutableArray<ISymbol> Mentioned(LoweringContext context, string text, SyntaxNode source)
    {
        if (!context.Cache.Mentions.TryGetValue((source, text), out var symbols))
        {
            context.Cache.Mentions[(source, text)] = symbols = Mentions.In(text, source, context.Sources.ModelOf(source));
        }

        return symbols;
    }
}
