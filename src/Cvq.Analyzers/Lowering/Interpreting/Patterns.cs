using Cvq.Analyzers.Lowering.Context;
using Cvq.Analyzers.Lowering.Symbols;
using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

/// <summary>Patterns and <c>switch</c> expressions, as conditions.</summary>
internal static class Patterns
{
    /// <summary>Whether a value fits a pattern. The pattern's variables are bound either way; C# reads them only when it fits.</summary>
    public static Classical Matches(LoweringContext context, IPatternOperation pattern, Value subject)
    {
        context.Progress.Descend();
        var fits = pattern switch
        {
            IDiscardPatternOperation => True,
            IConstantPatternOperation or IRelationalPatternOperation when pattern.InputType.AsValueKind() is null =>
                throw Constructs.Refuse(pattern),
            IConstantPatternOperation constant => Relates(context, Function.Equal, subject, constant.Value),
            IRelationalPatternOperation relation =>
                Relates(context, Operators.FunctionOf(relation.OperatorKind)!.Value, subject, relation.Value),
            INegatedPatternOperation negation => Arithmetic.Not(Matches(context, negation.Pattern, subject)),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
                Arithmetic.And(Matches(context, both.LeftPattern, subject), Matches(context, both.RightPattern, subject)),
            IBinaryPatternOperation either =>
                Arithmetic.Or(Matches(context, either.LeftPattern, subject), Matches(context, either.RightPattern, subject)),
            IDeclarationPatternOperation declaration when TestsNoType(declaration) =>
                Capture(context, declaration.DeclaredSymbol, subject, pattern),
            IRecursivePatternOperation parts when TestsNoType(parts) && subject is Value.Tuple tuple => Matches(context, parts, tuple),
            _ => throw Constructs.Refuse(pattern),
        };
        context.Progress.Ascend();
        return fits;
    }

    public static Classical Matches(LoweringContext context, IRecursivePatternOperation pattern, Value.Tuple tuple) =>
        pattern.DeconstructionSubpatterns
            .Zip(tuple.Items, (part, item) => Matches(context, part, item))
            .Concat(pattern.PropertySubpatterns.Select(part => part.Member is IFieldReferenceOperation field
                ? Matches(context, part.Pattern, Expressions.Component(tuple, field))
                : throw Constructs.Refuse(part)))
            .Aggregate(Capture(context, pattern.DeclaredSymbol, tuple, pattern), Arithmetic.And);

    public static Classical MatchesAny(LoweringContext context, ImmutableArray<ICaseClauseOperation> clauses, Value subject)
    {
        Limit.Nesting.Check(clauses.Length);
        return clauses.Aggregate(
            False, (any, clause) => (Classical)context.Builder.Choose(any, context.SiteOf(clause), () => True, () => Fits(clause)));

        Classical Fits(ICaseClauseOperation clause) => clause switch
        {
            ISingleValueCaseClauseOperation single => Relates(context, Function.Equal, subject, single.Value),
            IPatternCaseClauseOperation pattern => MatchesWhen(context, pattern.Pattern, pattern.Guard, subject),
            IDefaultCaseClauseOperation => False,
            _ => throw Constructs.Refuse(clause),
        };
    }

    public static Value Select(LoweringContext context, ISwitchExpressionOperation selection)
    {
        var subject = context.Keep(context.Evaluate(selection.Value), "subject", selection.Value);
        var locals = selection.Arms.SelectMany(arm => arm.Locals).ToImmutableArray();
        context.Scopes.Enter(locals);
        var value = selection.Arms.IsEmpty ? throw Constructs.Refuse(selection) : From(0);
        context.Scopes.Leave(locals);
        return value;

        Value From(int index)
        {
            var arm = selection.Arms[index];
            var fits = MatchesWhen(context, arm.Pattern, arm.Guard, subject);
            if (index < selection.Arms.Length - 1)
            {
                context.Progress.Descend();
                var chosen = context.Builder.Choose(fits, context.SiteOf(arm), context.Later(arm.Value), () => From(index + 1));
                context.Progress.Ascend();
                return chosen;
            }

            // C# throws when no arm fits. Its own check of that does not know that a qubit gives only 0 or 1.
            if (!selection.IsExhaustive)
            {
                var matched = Arithmetic.Conditional(fits, Integer(1), Integer(0));
                Demand(context, "switch", "armsThatMatch > 0", "armsThatMatch", matched, selection);
            }

            return context.Evaluate(arm.Value);
        }
    }

    /// <summary>Has the prover show what C# would otherwise answer with an exception.</summary>
    public static void Demand(LoweringContext context, string who, string condition, string name, Classical value, IOperation at)
    {
        int site = context.SiteOf(at);
        context.Builder.Write(
            new Command.Require(who, new Formula(condition, [new Binding.OfValue(name, value.Expression)], site)) { Site = site });
    }

    private static bool TestsNoType(IPatternOperation pattern) =>
        SymbolEqualityComparer.Default.Equals(pattern.InputType, pattern.NarrowedType);

    private static Classical Relates(LoweringContext context, Function relation, Value subject, IOperation constant) =>
        Arithmetic.Compare(relation, Conversions.As<Classical>(subject, constant), context.EvaluateClassical(constant));

    private static Classical Capture(LoweringContext context, ISymbol? variable, Value subject, IOperation pattern)
    {
        if (variable is ILocalSymbol local)
        {
            Assignments.Initialize(context, local, subject, pattern);
        }

        return True;
    }

    private static Classical MatchesWhen(LoweringContext context, IPatternOperation pattern, IOperation? guard, Value subject) =>
        guard is null
            ? Matches(context, pattern, subject)
            : (Classical)context.Builder.Choose(
                Matches(context, pattern, subject), context.SiteOf(guard), () => context.EvaluateClassical(guard), () => False);
}
