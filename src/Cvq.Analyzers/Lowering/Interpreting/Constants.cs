using System.Globalization;
using System.Runtime.CompilerServices;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>
/// Works a constant out from its source. The compiler's own value is rounded: 1.0/3 would not be a third, nor Math.PI π.
/// </summary>
internal static class Constants
{
    /// <summary>A compiled double counts as the decimal that it prints as, if that is too short to be a rounded result by chance.</summary>
    private const string ShortDecimal = "G12";

    /// <summary>The exact value of a constant expression, if it is a fraction.</summary>
    public static Rational? Fraction(LoweringContext context, SyntaxNode expression)
    {
        while (expression is ParenthesizedExpressionSyntax parenthesized)
        {
            expression = parenthesized.Expression;
        }

        var operation = context.Sources.OperationOf(expression);
        return operation is null or { ConstantValue.Value: double.NaN or double.PositiveInfinity or double.NegativeInfinity }
            ? null
            : (context.Builder.Constant(context.Later(operation)) as Classical)?.Constant;
    }

    public static Classical Literal(LoweringContext context, ILiteralOperation literal)
    {
        if (!context.Cache.Literals.TryGetValue(literal, out var value))
        {
            context.Cache.Literals[literal] = value = literal.ConstantValue.Value switch
            {
                double real when literal.Syntax is LiteralExpressionSyntax { Token: { Value: double, Text: var text } } =>
                    Decimal(text, real),
                int or bool => Compiled(literal.ConstantValue.Value)!,
                null => throw Constructs.Refuse(literal),
                _ => throw Constructs.RefuseType(literal.Type, literal.Syntax),
            };
        }

        return value;
    }

    /// <summary>The value of a constant, a <c>static readonly</c> field, or a parameter's default.</summary>
    public static Value ConstantValue(LoweringContext context, ISymbol symbol, SyntaxNode use)
    {
        if (symbol is IFieldSymbol { IsConst: false, IsReadOnly: true } field && context.Cache.Initializing is var (reader, outerCalls)
            && !new Initialization(context.Sources).Precedes(field, reader, context.Stack.CalledSince(outerCalls)))
        {
            throw RefusalException.NotMeasurable(
                use,
                $"'{reader.Name}', which may read '{field.Name}' before that is set",
                SymbolEqualityComparer.Default.Equals(field.ContainingType, reader.ContainingType)
                    ? $"Declare '{field.Name}' above it, or make it a const"
                    : $"Make '{field.Name}' a const, or move it to a class that holds only numbers");
        }

        symbol = symbol.OriginalDefinition;
        if (!context.Cache.Values.TryGetValue(symbol, out var value))
        {
            context.Cache.Values[symbol] = value = WorkOut(context, symbol, use);
        }

        return value;
    }

    private static Classical Decimal(string text, double compiled)
    {
        text = text.Replace("_", "").TrimEnd('d', 'D');
        string[] parts = text.Split('e', 'E');
        double exponent = parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        Limit.Digits.Check(parts[0].Length + (long)Math.Min(Math.Abs(exponent), int.MaxValue));
        var exact = Rational.ParseDecimal(text);
        return exact.Size == 0 ? Real(exact) : Real(exact) with { Candidates = [new(exact, Doubles.Just(compiled))] };
    }

    /// <summary>A constant of which only the compiled value is known; null when that does not tell which number was meant.</summary>
    private static Classical? Compiled(object? constant) => constant switch
    {
        bool truth => truth ? True : False,
        int whole => Integer(whole),
        double real when !double.IsNaN(real) && !double.IsInfinity(real)
            && real.ToString(ShortDecimal, CultureInfo.InvariantCulture) is var text
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double back) && back == real =>
            Decimal(text, real),
        _ => null,
    };

    private static Value WorkOut(LoweringContext context, ISymbol symbol, SyntaxNode use) => symbol switch
    {
        IFieldSymbol { Name: nameof(Math.PI) } when symbol.ContainingType.IsSystemMath() => Arithmetic.Pi,
        IFieldSymbol { Name: "Tau" } when symbol.ContainingType.IsSystemMath() =>
            Arithmetic.Apply(Function.Multiply, ValueKind.Real, Integer(2), Arithmetic.Pi),
        IFieldSymbol { Name: nameof(Math.E) } when symbol.ContainingType.IsSystemMath() =>
            Arithmetic.Apply(Function.Exp, ValueKind.Real, Integer(1)) with { Candidates = [new(null, Doubles.Just(Math.E))] },
        IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } => throw Constructs.RefuseType(symbol.ContainingType, use),
        IFieldSymbol { IsConst: true, HasConstantValue: false } or ILocalSymbol { HasConstantValue: false } =>
            throw RefusalException.CompileError(),
        IFieldSymbol { IsConst: true } field => Written(context, field, use) ?? Rounded(field, field.ConstantValue, use),
        IFieldSymbol { IsStatic: true, IsReadOnly: true } field => ReadonlyValue(context, field, use),
        IFieldSymbol => throw RefusalException.NotMeasurable(
            use, $"the field '{symbol.Name}', which can change", "Make it const or static readonly, or pass it as a parameter"),
        IParameterSymbol when symbol.GetAttributes().Any(each => each.AttributeClass?.Name == nameof(CallerLineNumberAttribute)) =>
            throw RefusalException.NotMeasurable(use, $"'{symbol.Name}', which depends on where the call is written", "Pass it yourself"),
        IParameterSymbol parameter =>
            Written(context, parameter, use)
                ?? Rounded(parameter, parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null, use),
        _ => Written(context, symbol, use) ?? Rounded(symbol, constant: null, use),
    };

    private static Classical Rounded(ISymbol symbol, object? constant, SyntaxNode use) =>
        Compiled(constant) ?? throw RefusalException.NotMeasurable(
            use, $"'{symbol.Name}', which has no source here and is not a short decimal", "Write out the value in this project");

    private static Value ReadonlyValue(LoweringContext context, IFieldSymbol field, SyntaxNode use)
    {
        if (new ReadonlyFields(context.Sources).Doubt(field) is { } doubt)
        {
            throw RefusalException.NotMeasurable(
                use, $"'{field.Name}': {doubt}", "Keep it private, give it its value in its declaration, and only read it");
        }

        if (new Initialization(context.Sources).EarlyCaller(context.Stack.Root, field) is { } caller)
        {
            throw RefusalException.NotMeasurable(
                use,
                $"'{field.Name}', for the initialiser of '{caller.Name}' may run '{context.Stack.Root.Name}' before that is set",
                $"Declare '{field.Name}' above '{caller.Name}', or make it a const");
        }

        var outer = context.Cache.Initializing;
        context.Cache.Initializing = (field, context.Stack.Depth);
        try
        {
            return Written(context, field, use) ?? throw RefusalException.NotMeasurable(
                use,
                $"'{field.Name}', which has no initialiser in this project",
                "Give it one, make it a const, or pass it as a parameter");
        }
        finally
        {
            context.Cache.Initializing = outer;
        }
    }

    /// <summary>What a symbol's initialiser says; null when it has none in source. A fault in it is reported at the use.</summary>
    private static Value? Written(LoweringContext context, ISymbol symbol, SyntaxNode use)
    {
        if (context.Sources.Initializer(symbol) is not { } initializer)
        {
            return null;
        }

        var (outerCalls, outerStatement, outerNesting) = (context.Stack.Depth, context.Progress.Statement, context.Progress.Nesting);
        try
        {
            var value = context.Builder.Constant(() => context.Keep(context.Evaluate(initializer), symbol.Name, initializer));
            return value ?? throw RefusalException.NotMeasurable(
                use,
                $"'{symbol.Name}', whose initialiser is not a constant",
                "Create registers inside the method, or pass them as parameters");
        }
        catch (RefusalException refusal) when (refusal.Descriptor is not null && refusal.At != use)
        {
            context.Stack.UnwindTo(outerCalls);
            (context.Progress.Statement, context.Progress.Nesting) = (outerStatement, outerNesting);
            throw new RefusalException(refusal.Descriptor, use, $"In the value of '{symbol.Name}': {refusal.Message}");
        }
    }
}
