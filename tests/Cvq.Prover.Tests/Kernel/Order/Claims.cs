using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Order;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Order;

/// <summary>Reads "larger >> smaller", or "larger >> smaller if facts", over the modes a, b, m[…] and the qubits c, d, x[…].</summary>
internal static class Claims
{
    private static readonly Scope Names = new[] { "g", "r", "s", "t", "u", "theta" }.Aggregate(
        Scope.Empty
            .With("a", Register.Mode("a"))
            .With("b", Register.Mode("b"))
            .With("c", Register.Qubit("c"))
            .With("d", Register.Qubit("d"))
            .With("whole", new Symbol("whole", isInteger: true))
            .With("w", Register.Lattice("w"))
            .With("v", Register.Qudit("v", 3))
            .With("m", Enumerable.Range(0, 1000).Select(j => Register.Mode($"m[{j}]")))
            .With("x", Enumerable.Range(0, 200).Select(j => Register.Qubit($"x[{j}]"))),
        (scope, name) => scope.With(name, new Symbol(name)));

    public static Operator Read(string text, Facts? facts = null) => FormulaReader.ReadOperator(text, Names, facts).Value;

    public static Predicate ReadPredicate(string text, Facts? facts = null) => FormulaReader.ReadPredicate(text, Names, facts).Value;

    /// <summary>An operator's symbol, in which "f &amp; g" is the product of symbols and not that of operators.</summary>
    public static Scalar ReadSymbol(string text) => Scalar.Product(text.Split(" & ").Select(factor => Read(factor).Symbol));

    /// <summary>Reads "1, t; t, 2".</summary>
    public static SparseMatrix ReadMatrix(string text) => new(text.Split("; ").SelectMany((line, row) =>
        line.Split(", ").Select((element, column) => new Entry(row, column, ReadSymbol(element)))));

    public static Facts Assume(string condition) => Facts.None.And(FormulaReader.ReadCondition(condition, Names).Value);

    public static PositiveOnKernel? Prove(string claim)
    {
        string[] parts = claim.Split([" >> ", " if "], StringSplitOptions.None);
        var facts = parts.Length > 2 ? Assume(parts[2]) : Facts.None;
        var (larger, smaller) = (ReadPredicate(parts[0], facts), ReadPredicate(parts[1], facts));
        using var effort = Effort.Begin(Effort.Default);
        return Domination.Prove(larger, smaller, facts);
    }
}
