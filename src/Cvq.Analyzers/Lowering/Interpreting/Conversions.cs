using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Fits a value to the type or the use that C# gives it, or refuses it.</summary>
internal static class Conversions
{
    public static TValue As<TValue>(Value value, IOperation at)
        where TValue : Value => value as TValue ?? throw (value is Choice
            ? RefusalException.Unsupported(
                at.Syntax, $"'{Constructs.Excerpt(at.Syntax)}' here, for an outcome selects it", "Use it inside the branch")
            : Constructs.Refuse(at));

    /// <summary>A built-in conversion. Those to other types than the modelled ones would round, wrap or run the user's code.</summary>
    public static Value Convert(LoweringContext context, Value value, ITypeSymbol? type, IOperation at) =>
        (value, type.AsValueKind()) switch
        {
            (Classical { Kind: ValueKind.Real } real, ValueKind.Integer) =>
                InRange(Arithmetic.Apply(Function.Truncate, ValueKind.Integer, real), at),
            (Classical whole, ValueKind.Integer) => InRange(whole, at),
            (Classical, not null) => value,
            (Quantum { Register.Kind: var kind }, _) when type.IsRegister() && (type.AsRegisterKind() ?? kind) == kind => value,
            (State or Event, _) when type.CvqName() is not null => value,
            (Value.Array, _) when type is IArrayTypeSymbol => value,
            (Value.Tuple tuple, _) when type is INamedTypeSymbol { IsTupleType: true, TupleElements: var parts } =>
                new Value.Tuple([.. tuple.Items.Select((item, j) => context.Keep(Convert(context, item, parts[j].Type, at), "item", at))]),
            (Choice choice, _) =>
                choice with { Options = choice.Options.Select(option => Convert(context, option, type, at)).ToValueList() },
            _ when type is ITypeParameterSymbol && at is not IConversionOperation => value,
            _ => throw Constructs.RefuseType(type, at.Syntax),
        };

    /// <summary>Refuses a known int that does not fit: C# would wrap it round, or throw.</summary>
    public static Classical InRange(Classical value, IOperation at) =>
        value.Kind == ValueKind.Integer && at.Type.AsValueKind() != ValueKind.Real
        && (value.Constant is { } number
            ? !Arithmetic.IsInt(number)
            : value.Candidates.Any(each => each.Compiled is { Low: < int.MinValue } or { High: > int.MaxValue }))
            ? throw RefusalException.Unsupported(
                at.Syntax, $"'{Constructs.Excerpt(at.Syntax)}', which overflows an int", "Compute it as a double")
            : value;

    /// <summary>An int that must be known at compile time, and lie in a range with both ends included.</summary>
    public static int Known(Classical value, string what, IOperation at, int least, int most) => value.Constant switch
    {
        null => throw RefusalException.Unsupported(
            at.Syntax, $"a parameter or an outcome as {what}", "Give an int that is known at compile time"),
        { } number when number < least || number > most => throw new RefusalException(
            Descriptors.OutOfDomain,
            at.Syntax,
            $"'{Constructs.Excerpt(at.Syntax)}' comes to {number} here, but as {what} it must be at least {least}"
            + (most == int.MaxValue ? "." : $" and less than {most + 1}.")),
        { } number => (int)number.Numerator,
    };
}
