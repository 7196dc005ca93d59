using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>The parameters of a quantum method, whose <c>[Count]</c> and <c>[Dim]</c> fix the space that its claims are about.</summary>
internal static class Signature
{
    /// <summary>New registers, or a new variable, for a parameter of the analysed method.</summary>
    public static Value Create(IParameterSymbol parameter, ProgramBuilder builder)
    {
        var (name, array) = (parameter.Name, parameter.Type as IArrayTypeSymbol);
        var kind = (array is { IsSZArray: true } ? array.ElementType : parameter.Type).AsRegisterKind();
        var valueKind = parameter.Type.AsValueKind();
        if (parameter.RefKind != RefKind.None || (kind is null && valueKind is null))
        {
            bool isUnknown = (array?.ElementType ?? parameter.Type).TypeKind == TypeKind.Error;
            throw isUnknown ? RefusalException.CompileError() : RefusalException.Unsupported(
                SyntaxOf(parameter),
                $"the parameter '{Constructs.Excerpt(SyntaxOf(parameter))}'",
                "Take registers, arrays of registers, double, int or bool, by value. A helper with no attribute may take more");
        }

        int? count = Size(parameter, "Count", isNeeded: array is not null, "an array of registers", "length");
        int? dimension = Size(parameter, "Dim", isNeeded: kind == RegisterKind.Qudit, "a Qudit", "dimension");
        if (kind is not { } registerKind)
        {
            return Value.Of(builder.Variable(name, valueKind!.Value));
        }

        return count is { } length
            ? new Value.Array([.. Indices(length).Select(index => Register($"{name}[{index}]"))])
            : Register(name);

        Value Register(string called) =>
            new Value.Quantum(builder.Register(called, registerKind, dimension ?? FixedDimension(registerKind)));
    }

    public static int FixedDimension(RegisterKind kind) => kind == RegisterKind.Qubit ? 2 : 0;

    /// <summary>An argument of a declared primitive, which must be of the size that its formulas were written for.</summary>
    public static Value Fit(IParameterSymbol parameter, Value argument)
    {
        var items = (argument as Value.Array)?.Items ?? [argument];
        if (argument is not Value.Classical && !items.All(item => item is Value.Quantum))
        {
            throw RefusalException.Unsupported(
                null, $"this value for '{parameter.Name}'", "Give a declared operation plain registers and numbers");
        }

        var (count, dimension) = (parameter.Size("Count"), parameter.Size("Dim"));
        string? wanted = count is not null && count != items.Length ? $"{count} registers"
            : dimension is not null && items.OfType<Value.Quantum>().Any(item => item.Register.Dimension != dimension)
                ? $"dimension {dimension}"
            : null;
        return wanted is null
            ? argument
            : throw new RefusalException(
                Descriptors.OutOfDomain, null, $"'{parameter.Name}' is declared with {wanted}. Pass it just that.");
    }

    private static IEnumerable<string> Indices(int length)
    {
        Limit.Registers.Check(length);
        return Enumerable.Range(0, length).Select(index => index.ToString(CultureInfo.InvariantCulture));
    }

    private static int? Size(IParameterSymbol parameter, string attribute, bool isNeeded, string owner, string what)
    {
        var written = parameter.Attributes(attribute).FirstOrDefault()?.Syntax();
        return (parameter.Size(attribute), isNeeded) switch
        {
            (null, true) => throw RefusalException.Malformed(
                SyntaxOf(parameter),
                $"A proof needs the {what} of '{parameter.Name}'. Put it before the parameter, as in [{attribute}(4)]."),
            (not null, false) => throw RefusalException.Malformed(
                written!, $"[{attribute}] gives the {what} of {owner}. Remove it from '{parameter.Name}'."),
            (int size, true) when size < 1 =>
                throw RefusalException.Malformed(written!, $"The {what} of '{parameter.Name}' must be at least 1."),
            (var size, _) => size,
        };
    }

    private static SyntaxNode SyntaxOf(IParameterSymbol parameter) => parameter.DeclaringSyntaxReferences[0].GetSyntax();
}
