using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Elaboration;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using Definitions = System.Collections.Immutable.ImmutableDictionary<Cvq.Syntax.Programs.Expression.Variable, Cvq.Algebra.Scalars.Scalar>;

namespace Cvq.Kernel.Routines;

/// <summary>
/// The paper's admissibility: on every path, each operation is one that exists. Its registers are distinct, and its
/// arguments are defined and in its domain. Every function of the language is measurable, so that needs no check.
/// </summary>
public sealed class Admissibility(Routine routine)
{
    private readonly Variables variables = new(routine);
    private readonly List<Fault> faults = [];

    /// <summary>An unrolled loop asks the same again in every round.</summary>
    private readonly HashSet<(Facts Facts, Scalar Condition)> shown = [];

    /// <summary>In the order of the source. An unrolled loop repeats its faults.</summary>
    public IReadOnlyList<Fault> Faults => faults;

    /// <summary>The statement that is being checked, or that could not be.</summary>
    public Command? Current { get; private set; }

    /// <summary>Null if there are <see cref="Faults"/>.</summary>
    /// <exception cref="FaultException">The routine's own <c>Requires</c> has one.</exception>
    public Admissible? Check()
    {
        using var inference = new Inference(Rule.Admissibility);
        if (!CoreForm.IsReduced(routine))
        {
            throw new UnsupportedException("its IR holds a call, an assignment, a jump or a namesake that has not been reduced");
        }

        shown.Clear();
        Walk(routine.Body, new Path(Formulas.Requirements(routine, variables.Evaluator), Definitions.Empty));
        return faults.Count == 0 ? new(inference, routine) : null;
    }

    // Gives what is known after the command, or null if nothing runs after it.
    private Path? Walk(Command command, Path path)
    {
        Effort.Spend();
        Current = command;
        return command switch
        {
            Command.Abort => null,
            Command.Sequence sequence =>
                sequence.Steps.Aggregate<Command, Path?>(path, (before, step) => before is null ? null : Walk(step, before)),
            Command.If branch => Branch(branch, path),
            Command.While loop => Loop(loop, path),
            Command.Let let => Value(let.Value, let.Site, path) is { } value ? path.Define(let.Variable, value) : path,
            _ => Step(command, path),
        };
    }

    private Path? Branch(Command.If branch, Path path)
    {
        var holds = Value(branch.Condition, branch.Site, path) is { } value ? Condition.Positive(value) : null;
        if (holds is null)
        {
            return path;
        }

        var fails = Condition.Not(holds);
        var then = holds.IsZero ? null : Walk(branch.Then, path.Assume(holds));
        var otherwise = fails.IsZero ? null : Walk(branch.Else, path.Assume(fails));
        if (then is null || otherwise is null)
        {
            return then ?? otherwise;
        }

        // A variable that only one arm binds is read only on that arm's paths.
        var (inThen, inElse) = (BoundIn(branch.Then), BoundIn(branch.Else));
        bool IsDefined(Expression.Variable variable) =>
            then.Definitions.ContainsKey(variable) || otherwise.Definitions.ContainsKey(variable);
        foreach (var variable in inThen.Union(inElse).Where(IsDefined))
        {
            var (first, second) = (ValueOf(variable, then), ValueOf(variable, otherwise));
            var merged = !inElse.Contains(variable) ? first : !inThen.Contains(variable) ? second : Piecewise.Choose(holds, first, second);
            path = path.Define(variable, merged);
        }

        return path;
    }

    // Nothing that a loop binds outlives its round, so one round stands for all.
    private Path Loop(Command.While loop, Path path)
    {
        if (Walk(loop.Guard, path) is { } tested)
        {
            Value(loop.Condition, loop.Site, tested);
        }

        Walk(loop.Body, path);
        return path;
    }

    private Path Step(Command command, Path path)
    {
        try
        {
            switch (command)
            {
                case Command.Init init:
                    CheckInit(init, path);
                    break;
                case Command.Unitary { Gate.Declaration: not null } unitary:
                    CheckDeclared(unitary.Gate, outcome: null, command.Site, path);
                    break;
                case Command.Bind { Measurement.Declaration: not null, Outcomes: [var outcome] } bind:
                    CheckDeclared(bind.Measurement, variables.SymbolOf(outcome), command.Site, path);
                    break;
                case Command.Channel { Gate: var gate } when CallOf(gate, command.Site, path) is { } call:
                    CheckDomain(gate.Name, Catalog.FindGate(gate).Domain(call), call.Arguments, command.Site, path);
                    break;
                case Command.Bind { Measurement: var measurement } when CallOf(measurement, command.Site, path) is { } call:
                    CheckDomain(measurement.Name, Catalog.FindMeasurement(measurement).Domain(call), call.Arguments, command.Site, path);
                    break;
                case Command.Require require:
                    var unmet = Formulas.Requirement(require.Condition, EvaluatorOn(path))
                        .FirstOrDefault(condition => !Holds(condition, path.Facts));
                    Report(unmet is null ? null : new Fault.UnmetRequirement(require, unmet, path.Facts));
                    break;
            }
        }
        catch (FaultException stop)
        {
            Report(stop.Fault);
        }

        return path;
    }

    private void CheckInit(Command.Init init, Path path)
    {
        if (Values(init.Arguments, init.Site, path) is { } arguments)
        {
            var state = Catalog.FindState(init, arguments);
            Report(state.Suits(init.Register) ? null : new Fault.UnsuitedState(init));
            CheckDomain($"State.{init.State}", state.Domain(init.Register), arguments, init.Site, path);
        }
    }

    // The proof is made anew for these arguments: the declaration's own may have failed, or been suppressed.
    private void CheckDeclared(Operation operation, Symbol? outcome, int site, Path path)
    {
        int before = faults.Count;
        if (CallOf(operation, site, path) is not null && faults.Count == before)
        {
            Report(Declarations.Check(operation, outcome, EvaluatorOn(path), path.Facts));
        }
    }

    private Call? CallOf(Operation operation, int site, Path path)
    {
        var registers = operation.Registers;
        for (int j = 1; j < registers.Count; j++)
        {
            Report(registers.Take(j).Contains(registers[j]) ? new Fault.RepeatedRegister(site, operation, j) : null);
        }

        if (operation.Code.Has(Traits.EqualDimensions)
            && Call.At(registers, 0).Dimension != Call.At(registers, 1).Dimension)
        {
            Report(new Fault.UnequalDimensions(site, operation));
        }

        if (Values(operation.Arguments, site, path) is not { } arguments)
        {
            return null;
        }

        bool isMeasurable = !operation.Code.Has(Traits.TakesEvent) || arguments.All(Events.IsMeasurable);
        Report(isMeasurable ? null : new Fault.IncompatibleEvent(site));
        return new Call(registers, arguments, path.Facts);
    }

    private void CheckDomain(string operation, IEnumerable<Restriction> domain, ValueList<Scalar> arguments, int site, Path path)
    {
        foreach (var unmet in domain.Where(each => !Holds(each.Condition, path.Facts)).GroupBy(each => each.Argument))
        {
            Report(new Fault.OutOfDomain(site, operation, [.. unmet], arguments[unmet.Key], path.Facts) { Argument = unmet.Key });
        }
    }

    private bool Holds(Scalar condition, Facts facts) =>
        condition.IsOne || shown.Contains((facts, condition)) || (facts.Proves(condition) && shown.Add((facts, condition)));

    private ValueList<Scalar>? Values(ValueList<Expression> arguments, int site, Path path)
    {
        var values = arguments.Select((argument, j) => Value(argument, site, path, j)).ToList();
        return values.Contains(null) ? null : values.OfType<Scalar>().ToValueList();
    }

    private Scalar? Value(Expression expression, int site, Path path, int? argument = null)
    {
        if (expression is Expression.Number number)
        {
            return number.Value;
        }

        void Discharge(Demand demand)
        {
            if (!demand.Condition.IsOne && path.Facts.And(demand.Reached) is var facts && !Holds(demand.Condition, facts))
            {
                throw new FaultException(new Fault.UndefinedValue(site, demand, facts) { Argument = argument });
            }
        }

        try
        {
            return EvaluatorOn(path, Discharge).Evaluate(expression);
        }
        catch (FaultException stop)
        {
            Report(stop.Fault);
            return null;
        }
        catch (UndefinedException) when (path.Facts.IsContradictory)
        {
            return null;
        }
    }

    private Evaluator EvaluatorOn(Path path, Action<Demand>? demand = null) => new(variable => ValueOf(variable, path), demand);

    private Scalar ValueOf(Expression.Variable variable, Path path) =>
        path.Definitions.TryGetValue(variable, out var value) ? value : variables.SymbolOf(variable);

    private static HashSet<Expression.Variable> BoundIn(Command command) =>
        [.. command.SelfAndDescendants().SelectMany(part => part.OwnVariables())];

    private void Report(Fault? fault)
    {
        if (fault is not null)
        {
            faults.Add(fault);
        }
    }

    private sealed record Path(Facts Facts, Definitions Definitions)
    {
        public Path Assume(Scalar condition) => this with { Facts = Facts.And(condition) };

        // Forgetting a long value is sound: the variable is then taken to be anything.
        public Path Define(Expression.Variable variable, Scalar value) =>
            Variables.IsShort(value) ? this with { Definitions = Definitions.SetItem(variable, value) } : this;
    }
}
