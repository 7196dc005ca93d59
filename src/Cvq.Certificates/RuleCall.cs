using System.Text.Json.Nodes;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Loops.Chains;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Signs;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Programs;

namespace Cvq.Certificates;

/// <summary>Calls the rule that a step names, with the step's arguments, on the question that it is to answer.</summary>
/// <param name="step">The step.</param>
/// <param name="given">The theorems of the premises that the rule is handed.</param>
/// <param name="values">What the arguments refer to.</param>
/// <param name="prover">Answers for the premises that the rule asks for.</param>
internal sealed class RuleCall(Step step, ValueList<Theorem> given, ValueReader values, IProver prover)
{
    /// <summary>Null if the rule refuses, or does not answer such a question.</summary>
    public Theorem? Make(Question? question, Routine routine, Claim claim) => question switch
    {
        SignQuestion sign => OfSign(sign),
        PositivityQuestion positivity => OfPositivity(positivity),
        OrderQuestion order when step.Rule == Rule.OnKernel => PositiveOnKernel.Of(
            order, new(OperatorOr(order.Difference, step[0]), OptionalOperator(1), step[2].GetValue<long>()), Positive),
        SumQuestion sum => OfSeries(sum.Series),
        LoopQuestion loop => OfLoop(loop.Equation),
        TerminationQuestion { Map: var map } when step.Rule == Rule.MartingaleTermination => Martingale.Ends(map, values.Operator(step[0])),
        TerminationQuestion { Map: var map } when step.Rule == Rule.FiniteCost => Termination.ByFiniteCost(map),
        null => OfClaim(routine, claim),
        _ => null,
    };

    private SignTheorem? OfSign(SignQuestion question) => step.Rule switch
    {
        Rule.PlainSign => SignTheorem.Plain(question),
        Rule.Sturm => Sturm.Prove(question),
        Rule.Farkas => new Farkas(question, step[0].GetValue<bool>()).Prove(step[1].Each(weight => weight.Fraction())),
        Rule.Subdivision => Subdivision.Prove(question, step[0].Integer()),
        _ => Reduction.By(step.Rule, question, (_, _) => step[1].Integer())
            .ElementAtOrDefault(step[0].Integer())
            ?.Conclude(subgoal => prover.Answer(subgoal) as SignTheorem),
    };

    private Positivity? OfPositivity(PositivityQuestion question)
    {
        var facts = question.Facts;
        Operator Subject() => OperatorOr(question.Goal, step[0]);
        return (step.Rule, given) switch
        {
            (Rule.Zero, []) => Positivity.Zero(Subject(), facts),
            (Rule.Pointwise, []) => Positivity.Pointwise(Subject(), facts),
            (Rule.SumOfSquares, []) => Positivity.Sandwich(step[0].Each(values.Operator), new(step[1].Each(EntryOf)), facts),
            (Rule.Norm, []) => Positivity.Norm(Subject(), values.Scalar(step[1]), facts),
            (Rule.Product, [Positivity x, Positivity y]) => Positivity.Product(x, y),
            (Rule.Sum, _) => Positivity.Sum(Subject(), facts, [.. given.Select(part => part as Positivity)], Positive),
            (Rule.ByCases, []) => Positivity.ByCases(Subject(), facts, Positive),
            (Rule.DirectIntegral, []) => Positivity.AtEachValue(Subject(), step[1].Each(CoordinateOf), facts, Positive),
            (Rule.Continuity, []) => Positivity.ByContinuity(Subject(), step[1].Each(values.Scalar), facts, Positive),
            (Rule.GaussianFrame, []) => Positivity.InFrame(
                Subject(), [.. step[1].Each(image => (values.Register(image.Item(0)), values.Scalar(image.Item(1))))], facts, Positive),
            _ => null,
        };
    }

    private Theorem? OfSeries(Series series)
    {
        int roots = 1;
        return (step.Rule, given) switch
        {
            (Rule.EmptySum, []) => SumBound.OfZero(series),
            (Rule.InfiniteSource, []) => InfiniteSource.Sum(series, Sum),
            (Rule.LinearRecurrence, []) => GeneratingFunction.Check(series, step[0].Each(values.Scalar)),
            (Rule.Pringsheim, [GeneratingFunction function]) => Pringsheim.Sum(function, step[0].Each(values.Scalar)),
            (Rule.FiniteSystem, []) => FiniteSystem.Of(series),
            (Rule.MeanErgodic, [FiniteSystem system]) => MeanErgodic.Sum(system, step[0].Each(term => term.Integer())),
            (Rule.ResidualBound, [FiniteSystem system]) => ResidualBound.Sum(system, step[0].Each(ElementOf), step[1].Each(ElementOf)),
            (Rule.NumberConserving, []) => NumberConservingLoop.Sum(series),
            (Rule.CyclicShift, []) => CyclicShift.Sum(series, Sum),
            (Rule.LeastSolution, []) => LeastSolution.Sum(series, values.Register(step[0]), _ => step[roots++].Each(root => root.Point())),
            _ => null,
        };
    }

    private LoopBound? OfLoop(LoopEquation equation) => (step.Rule, given) switch
    {
        (Rule.Kleene, []) => Kleene.Bound(equation, Sum),
        (Rule.KleeneBeforeBody, []) => Kleene.BeforeBody(equation, Sum),
        (Rule.InvariantSubspace, []) => new InvariantSubspace(equation, step[0].Each(RangeOf), step[1].Integer()).Bound(Sum),
        (Rule.ParkInduction, []) =>
            ParkInduction.Bound(equation, new(values.Operator(step[0].Item(0)), values.Operator(step[0].Item(1))), step[1].Integer()),
        (Rule.OptionalStopping, []) => OptionalStopping.Bound(equation, values.Operator(step[0]), OptionalOperator(1)),
        (Rule.TrivialBound, []) => Unrolling.Trivial(equation),
        (Rule.Unrolling, [LoopBound bound]) => Unrolling.Once(bound),
        (Rule.MartingaleCost, []) => Martingale.CostsInfinity(equation, values.Operator(step[0])),
        _ => null,
    };

    private Theorem? OfClaim(Routine routine, Claim claim) => (step.Rule, given) switch
    {
        (Rule.Convergence, []) => Convergence.Of(step[0].Word<Law>(), values.Body(step[1])),
        (Rule.Admissibility, []) => new Admissibility(routine).Check(),
        (Rule.Contract, [Admissible admissible]) => Contract.Read(admissible, claim),
        (Rule.WeakestPrecondition, [Contract contract]) =>
            Estimate.Derive(contract, step[0].Word<Target>(), step[1].Word<Side>(), step[2].GetValue<bool>()),
        (Rule.LargeCircuit, [Contract contract]) => Estimate.Enclose(contract, step[0].Word<Target>(), step[1].Word<Side>()),
        (Rule.Consequence, [Estimate weakest]) => Proof.ByConsequence(weakest),
        (Rule.Complement, [Estimate duration, Estimate missed]) => Proof.ByComplement(duration, missed),
        (Rule.Preservation, [Contract contract]) => Preservation.Prove(contract),
        _ => null,
    };

    private Positivity? Positive(Operator goal, Facts facts) => prover.Answer(new PositivityQuestion(goal, facts)) as Positivity;

    private SumBound? Sum(Series series) => prover.Answer(new SumQuestion(series, isExact: false)) as SumBound;

    private Operator OperatorOr(Operator goal, JsonNode argument) =>
        argument.ToString() == ProofWriter.Goal ? goal : values.Operator(argument);

    private Operator? OptionalOperator(int argument) =>
        step.Arguments.ElementAtOrDefault(argument) is { } number ? values.Operator(number) : null;

    private Entry EntryOf(JsonNode entry) => new(entry.Item(0).Integer(), entry.Item(1).Integer(), values.Scalar(entry.Item(2)));

    private (int, Scalar) ElementOf(JsonNode element) => (element.Item(0).Integer(), values.Scalar(element.Item(1)));

    private LabelRange RangeOf(JsonNode range) => new(values.Register(range.Item(0)), range.Item(1).Integer(), range.Item(2).Integer());

    private Coordinate CoordinateOf(JsonNode number) =>
        values.Scalar(number).AsSymbol as Coordinate ?? throw new FormatException("an observable is no coordinate");
}
