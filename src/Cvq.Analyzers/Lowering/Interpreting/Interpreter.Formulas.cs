using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    private readonly Dictionary<(SyntaxNode Source, string Text), ImmutableArray<ISymbol>> mentions = [];

    /// <summary>
    /// The formulas in an attribute of the method that is being lowered. They see its parameters and constants, and no variable.
    /// </summary>
    public ValueList<Formula> Formulas(AttributeData attribute) => attribute.Strings()
        .Select(written => Formula(
            written.Text,
            written.Source,
            Mentioned(written.Text, written.Source).Where(symbol => symbol is IFieldSymbol or ILocalSymbol { IsConst: true })))
        .ToValueList();

    private ValueList<Formula> Requirements(IMethodSymbol method) => method.GetAttributes().IsEmpty
        ? []
        : method.Attributes("Requires").SelectMany(each => Formulas(each)).ToValueList();

    private Formula Invariant(IInvocationOperation call)
    {
        var argument = call.Arguments[0];
        return argument.Value.ConstantValue.Value is string text
            ? Formula(text, argument.Value.Syntax, Mentioned(text, argument.Value.Syntax))
            : throw RefusalException.Unsupported(
                argument.Value.Syntax, "an invariant that is not a constant string", "Write it out; it may name parameters and locals");
    }

    private Formula Formula(string text, SyntaxNode source, IEnumerable<ISymbol> mentioned)
    {
        var parameters = CurrentMethod.Parameters;
        var scope = parameters.Concat(mentioned.Where(symbol => !parameters.Any(parameter => parameter.Name == symbol.Name)))
            .Select(symbol => BindingOf(symbol.Name, ValueInFormula(symbol, source)))
            .OfType<Binding>()
            .ToValueList();
        int site = calls.Count > 0 ? SiteOf(calls[0].Call) : Sites.Add(SiteOfText(source));
        return new Formula(text, scope, site);
    }

    private Site SiteOfText(SyntaxNode source) =>
        new(source.GetLocation(), Characters: source is ExpressionSyntax text ? StringSpans.Of(text, sources.ModelOf(text)) : []);

    /// <summary>Null for what has no value in a formula. The name is then unknown to it, and reported as such inside the string.</summary>
    private Value? ValueInFormula(ISymbol symbol, SyntaxNode source)
    {
        if (symbol is not (IFieldSymbol or ILocalSymbol { IsConst: true }))
        {
            return variables.TryGetValue(symbol, out var slot) && !slot.IsGuardOutcome ? slot.Value : null;
        }

        try
        {
            return ConstantValue(symbol, source);
        }
        catch (RefusalException refusal) when (refusal.Descriptor is not null)
        {
            return null;
        }
    }

    private ImmutableArray<ISymbol> Mentioned(string text, SyntaxNode source)
    {
        if (!mentions.TryGetValue((source, text), out var symbols))
        {
            mentions[(source, text)] = symbols = Mentions.In(text, source, sources.ModelOf(source));
        }

        return symbols;
    }

    private static Binding? BindingOf(string name, Value? value) => value switch
    {
        Classical classical => new Binding.OfValue(name, classical.Expression),
        Quantum single => new Binding.OfRegister(name, single.Register),
        Value.Array array when array.Items.All(item => item is Quantum) => new Binding.OfArray(name, Registers(array.Items)),
        _ => null,
    };
}
