using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Elaboration;

/// <summary>A method's worth of registers and parameters, for formulas to speak of.</summary>
internal static class Bench
{
    public static Scope Scope { get; } = "t r x y x0 p0 nbar sigma theta delta kappa alpha gain".Split(' ').Aggregate(
        Scope.Empty
            .With("a", Register.Mode("a"))
            .With("b", Register.Mode("b"))
            .With("c", Register.Qubit("c"))
            .With("d", Register.Qubit("d"))
            .With("u", Register.Qudit("u", 3))
            .With("w", Register.Lattice("w"))
            .With("m", Enumerable.Range(0, 12).Select(j => Register.Mode($"m[{j}]")))
            .With("goal", new Symbol("goal", isInteger: true))
            .With("flag", new Symbol("flag", isInteger: true, Extent.Closed(0, 1))),
        (scope, name) => scope.With(name, new Symbol(name)));

    public static Reading<Predicate> Read(string text) => FormulaReader.ReadPredicate(text, Scope);

    public static bool AreEqual(Predicate x, Predicate y) => (x.Finite - y.Finite).Vanishes && (x.Infinite - y.Infinite).Vanishes;
}
