using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Verdicts;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Printing;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Driver;

/// <summary>Words the verdicts, and the faults of a contract.</summary>
internal sealed class Messages(Routine routine, Scope scope)
{
    private const int MostDigits = 60;

    public string Proved(Claim claim) => claim switch
    {
        Claim.Termination => $"'{routine.Name}' ends with probability 1 from every input.",
        Claim.InfiniteCost => $"'{routine.Name}' has infinite expected cost from every input.",
        _ => $"'{routine.Name}' keeps its contract for every input.",
    };

    public string NeverEnds() =>
        $"This claim holds trivially, because '{routine.Name}' never ends: every run aborts or loops for ever, and a claim speaks of "
        + "the runs that end. Check the conditions of its loops and of Abort(), and add [Terminates].";

    public string Spent(Operation measurement) =>
        $"The postcondition of '{routine.Name}' reads '{measurement.Registers[0]}', which {measurement.Name} has left in the vacuum, "
        + "so it says nothing of the state that was measured. Name the mode that carries the result, or measure with Homodyne, "
        + "which keeps the mode.";

    /// <summary>Words a counterexample to a claim, found against wp or against an estimate of it that favours the claim.</summary>
    public string Refuted(Claim claim, Counterexample counterexample, Predicate weakest, bool isExact)
    {
        var (larger, smaller) = Apart(counterexample.Larger, counterexample.Smaller);
        (larger, smaller) = isExact ? (larger, smaller)
            : claim is Claim.UpperBound ? (larger, counterexample.Smaller is null ? smaller : $"{smaller} or more")
            : (larger == "0" ? larger : $"{larger} or less", smaller);
        string with = $"with {counterexample.Setting()}";
        string Best(string name) => isExact && IsReadable(weakest) ? $" The {name} is {Show(weakest)}." : "";
        return claim switch
        {
            Claim.UpperBound bound => $"'{routine.Name}' breaks its contract: {with}, {Quantity(bound)} {smaller}, "
                + $"but the precondition allows {larger}.{Best("weakest precondition")}",
            Claim.LowerBound bound => $"'{routine.Name}' breaks its contract: {with}, the mean of {Text(bound.Post)} ends at {larger}, "
                + $"but the precondition promises at least {smaller}.{Best("best lower bound")}",
            Claim.Termination => $"'{routine.Name}' may not end: {with}, it ends with probability {larger}.",
            _ => $"'{routine.Name}' does not always have infinite cost: {with}, its expected number of steps is {larger}.",
        };
    }

    public string Open(Predicate larger, Predicate smaller, bool isExact) => Open(
        $"What is left to show is {Show(larger)} >= {Show(smaller)}. {(isExact ? "" : WhyInexact())}"
        + "Loosen the bound, narrow the parameters with [Requires], or set Check = Check.Harness.");

    public string Open(string reason) => $"'{routine.Name}' is neither proved nor refuted. {reason}";

    public static string Unsupported(Routine routine, Command? at, UnsupportedException stop) =>
        $"'{routine.Name}' is neither proved nor refuted: {At(at)}{Cause(stop)}. Simplify the contract, or set Check = Check.Harness.";

    public static string AdviceOnEffort(bool ranOut) => ranOut
        ? "A search ran out of steps, so raising cvq_effort in .editorconfig may help."
        : "No search ran out of steps, so raising cvq_effort will not help.";

    public static string Limit(Routine routine, Command? at, LimitException limit) =>
        $"'{routine.Name}' is not checked: {At(at)}it reached {limit.Limit}. {limit.Remedy}.";

    public string Inferred(Formula post, Estimate weakest) => weakest.IsExact
        ? $"The weakest precondition of '{routine.Name}' for {Text(post)} is {Show(weakest.Value)}."
        : $"A precondition of '{routine.Name}' for {Text(post)} is {Show(weakest.Value)}. It is only an upper bound on the weakest one.";

    public string NotSelfAdjoint(string role, Predicate predicate) =>
        $"The {role} is not self-adjoint, so it has no real mean. Its self-adjoint part is "
        + $"{Show(predicate.Map(part => Rational.Half * (part + part.Adjoint())))}; "
        + "write a product of A and B that do not commute as (A*B + B*A)/2.";

    public static string Negative(string role, Counterexample counterexample) =>
        $"The {role} is not positive: with {counterexample.Setting()}, its mean is {Apart(counterexample.Larger, Scalar.Zero).Larger}. "
        + "A predicate must never be negative: square it, add a constant, or narrow the parameters with [Requires].";

    public string SignUnknown(string role, Predicate predicate) =>
        $"The {role} is not shown to be positive. What is left to show is {Show(predicate)} >= 0. Write it as a sum of squares.";

    public static string Undefined(SideCondition side) =>
        $"This is defined only where {side.Clause}, which is not shown to hold. "
        + "Narrow the parameters with [Requires], or rewrite the formula.";

    public static string Unbounded(Formula post) =>
        $"A lower bound needs a bounded postcondition, such as a projector, and {Text(post)} is not shown to be one. "
        + "Use an upper bound instead.";

    public static string Unsatisfiable(bool isShown) => isShown
        ? "No parameter values meet this requirement, so the contract would claim nothing. Loosen it."
        : "No parameter values were found that meet this requirement, so the contract might claim nothing. "
            + "Loosen it, or state it as bounds on each parameter.";

    /// <summary>Two means, to the fewest digits, from three, that tell them apart.</summary>
    public static (string Larger, string Smaller) Apart(Scalar? larger, Scalar? smaller)
    {
        for (int digits = 3; ; digits += digits < 12 ? 1 : 6)
        {
            string Round(Scalar? mean) => mean is null ? "infinity" : Printer.Approximate(mean, digits);
            if (Round(larger) != Round(smaller) || digits >= MostDigits)
            {
                return (Round(larger), Round(smaller));
            }
        }
    }

    private static string Cause(UnsupportedException stop) => stop is PartialPredicateException { Factor: var factor }
        ? $"the weakest precondition holds {Printer.Abridge(factor)}, which is not shown to have a value wherever [Requires] holds"
        : stop.Message;

    private static string Quantity(Claim.UpperBound bound) =>
        bound.Post is null ? "the expected cost is"
        : bound.Cost.IsZero ? $"the mean of {Text(bound.Post)} ends at"
        : $"the expected cost plus the final mean of {Text(bound.Post)} is";

    // An integral with no closed form prints as text that says little, and that cannot be pasted into a contract.
    private static bool IsReadable(Predicate predicate) => !predicate.Finite.Symbol.Atoms.Any(atom => atom is Integral);

    private string WhyInexact() => routine.HasLoop()
        ? "That rests on a bound for a loop, which a closer Invariant may improve. "
        : "Its coefficients are rounded, since the exact ones grew too large. ";

    private string Show(Predicate predicate) => Printer.Abridge(predicate, scope);

    private static string Text(Formula formula) => FormulaException.Shorten(formula.Text);

    private static string At(Command? command) => command is null ? "" : $"at {command.Title()}, ";
}
