using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Witnesses;
using Cvq.Prover.Tests.Kernel.Elaboration;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Witnesses;

/// <summary>Claims written as formulas over <see cref="Bench"/>, with a long row of qubits <c>s</c> and of modes <c>v</c>.</summary>
internal static class Inequalities
{
    private static readonly Scope Scope = Bench.Scope
        .With("s", Enumerable.Range(0, 200).Select(j => Register.Qubit($"s[{j}]")))
        .With("v", Enumerable.Range(0, 1000).Select(j => Register.Mode($"v[{j}]")));

    public static Predicate Read(string formula, Facts? facts = null) => FormulaReader.ReadPredicate(formula, Scope, facts).Value;

    public static Facts Given(string? requires) =>
        requires is null ? Facts.None : Facts.None.And(FormulaReader.ReadCondition(requires, Scope).Value);

    public static Counterexample? Refute(string larger, string smaller, string? requires = null)
    {
        var facts = Given(requires);
        var (left, right) = (Read(larger, facts), Read(smaller, facts));
        using var budget = Effort.Begin(Effort.Default);
        return Refutation.Find(left, right, facts);
    }
}
