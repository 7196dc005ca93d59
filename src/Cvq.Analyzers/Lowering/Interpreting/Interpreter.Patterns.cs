using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Programs;
using Cvq.Analyzers.Lowering.Building;
using Cvq.Analyzers.Lowering.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using static Cvq.Analyzers.Lowering.Building.Value;

namespace Cvq.Analyzers.Lowering.Interpreting;

internal sealed partial class Interpreter
{
    /// <summary>Whether a value fits a pattern. The pattern's variables are bound either way; C# reads them only when it fits.</summary>
    private Classical Matches(IPatternOperation pattern, Value subject)
    {
        Descend();
        var fits = pattern switch
        {
            IDiscardPatternOperation => True,
            IConstantPatternOperation or IRelationalPatternOperation when pattern.InputType.AsValueKind() is null =>
                throw Constructs.Refuse(pattern),
            IConstantPatternOperation constant => Relates(Function.Equal, subject, constant.Value),
            IRelationalPatternOperation relation => Relates(FunctionOf(relation.OperatorKind)!.Value, subject, relation.Value),
            INegatedPatternOperation negation => Arithmetic.Not(Matches(negation.Pattern, subject)),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
                Arithmetic.And(Matches(both.LeftPattern, subject), Matches(both.RightPattern, subject)),
            IBinaryPatternOperation either => Arithmetic.Or(Matches(either.LeftPattern, subject), Matches(either.RightPattern, subject)),
            IDeclarationPatternOperation declaration when TestsNoType(declaration) => Capture(declaration.DeclaredSymbol, subject, pattern),
            IRecursivePatternOperation parts when TestsNoType(parts) && subject is Value.Tuple tuple => Matches(parts, tuple),
            _ => throw Constructs.Refuse(pattern),
        };
        nesting--;
        return fits;
    }

    private Classical Matches(IRecursivePatternOperation pattern, Value.Tuple tuple) => pattern.DeconstructionSubpatterns
        .Zip(tuple.Items, Matches)
        .Concat(pattern.PropertySubpatterns.Select(part => part.Member is IFieldReferenceOperation field
            ? Matches(part.Pattern, Component(tuple, field))
            : throw Constructs.Refuse(part)))
        .Aggregate(Capture(pattern.DeclaredSymbol, tuple, pattern), Arithmetic.And);

    private static bool TestsNoType(IPatternOperation pattern) =>
        SymbolEqualityComparer.Default.Equals(pattern.InputType, pattern.NarrowedType);

    private Classical Relates(Function relation, Value subject, IOperation constant) =>
        Arithmetic.Compare(relation, As<Classical>(subject, constant), EvaluateClassical(constant));

    private Classical Capture(ISymbol? variable, Value subject, IOperation pattern)
    {
        if (variable is ILocalSymbol local)
        {
            Initialize(local, subject, pattern);
        }

        return True;
    }

    private Classical MatchesWhen(IPatternOperation pattern, IOperation? guard, Value subject) => guard is null
        ? Matches(pattern, subject)
        : (Classical)builder.Choose(Matches(pattern, subject), SiteOf(guard), () => EvaluateClassical(guard), () => False);

    private Classical MatchesAny(ImmutableArray<ICaseClauseOperation> clauses, Value subject)
    {
        Limit.Nesting.Check(clauses.Length);
        return clauses.Aggregate(False, (any, clause) => (Classical)builder.Choose(any, SiteOf(clause), () => True, () => Fits(clause)));

        Classical Fits(ICaseClauseOperation clause) => clause switch
        {
            ISingleValueCaseClauseOperation single => Relates(Function.Equal, subject, single.Value),
            IPatternCaseClauseOperation pattern => MatchesWhen(pattern.Pattern, pattern.Guard, subject),
            IDefaultCaseClauseOperation => False,
            _ => throw Constructs.Refuse(clause),
        };
    }

    private Value Select(ISwitchExpressionOperation selection)
    {
        var subject = Keep(Evaluate(selection.Value), "subject", selection.Value);
        var locals = selection.Arms.SelectMany(arm => arm.Locals).ToImmutableArray();
        EnterScope(locals);
        var value = selection.Arms.IsEmpty ? throw Constructs.Refuse(selection) : From(0);
        LeaveScope(locals);
        return value;

        Value From(int index)
        {
            var arm = selection.Arms[index];
            var fits = MatchesWhen(arm.Pattern, arm.Guard, subject);
            if (index < selection.Arms.Length - 1)
            {
                Descend();
                var chosen = builder.Choose(fits, SiteOf(arm), Later(arm.Value), () => From(index + 1));
                nesting--;
                return chosen;
            }

            // C# throws when no arm fits. Its own check of that does not know that a qubit gives only 0 or 1.
            if (!selection.IsExhaustive)
            {
                var matched = Arithmetic.Conditional(fits, Integer(1), Integer(0));
                Demand("switch", "armsThatMatch > 0", "armsThatMatch", matched, selection);
            }

            return Evaluate(arm.Value);
        }
    }

    /// <summary>Has the prover show what C# would otherwise answer with an exception.</summary>
    private void Demand(string who, string condition, string name, Classical value, IOperation at)
    {
        int site = SiteOf(at);
        builder.Write(
            new Command.Require(who, new Formula(condition, [new Binding.OfValue(name, value.Expression)], site)) { Site = site });
    }
}
