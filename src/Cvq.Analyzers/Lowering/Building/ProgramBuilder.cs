using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Building;

/// <summary>
/// Writes the commands of a routine in the order that they run, and keeps the values of the C# variables on the current
/// path. Where paths meet, a variable whose values differ is carried out of the branch by a <c>Let</c> in each arm.
/// </summary>
internal sealed partial class ProgramBuilder
{
    private readonly List<Slot> slots = [];

    /// <summary>Whether the innermost loop condition has run a step yet. True outside any.</summary>
    private readonly Slot stepped;

    private List<Command> block = [];
    private int depth;
    private int operations;
    private int registers;

    public ProgramBuilder()
    {
        jumps = [Declare("continued", False), Declare("broke", False), Declare("returned", False)];
        result = Declare("result");
        stepped = Declare("stepped", True);
    }

    public FreshNames Names { get; } = new();

    /// <summary>The number of commands written.</summary>
    public int Size { get; private set; }

    /// <summary>The same object for as long as the same paths run through the commands that are written.</summary>
    public object Block => block;

    /// <summary>False where a loop's condition may not yet have run a step, so that it matters whether a callee does.</summary>
    public bool HasStepped => stepped.Value == True;

    public int SlotCount => slots.Count;

    /// <summary>Whether a constant is being worked out, which must be one expression that needs no command.</summary>
    public bool IsInConstant { get; private set; }

    public Slot Declare(string name, Value? value = null)
    {
        slots.Add(new Slot(name, slots.Count) { Value = value });
        return slots[slots.Count - 1];
    }

    /// <summary>Ends the scope of the latest slots.</summary>
    public void Release(int count) => slots.RemoveRange(slots.Count - count, count);

    public Expression.Variable Variable(string name, ValueKind kind) => new(Names.Fresh(name), kind);

    public Register Register(string name, RegisterKind kind, int dimension)
    {
        Limit.Registers.Check(++registers);
        return new Register(Names.Fresh(name), kind, dimension);
    }

    /// <summary>Writes a command that is free.</summary>
    public void Write(Command command) => Write(block, command);

    /// <summary>Writes a command that takes a step on every path.</summary>
    public void Step(Command command)
    {
        Limit.Operations.Check(++operations);
        Write(command);
        stepped.Value = True;
    }

    /// <summary>
    /// The same value, made cheap to copy. What it computes now stands in the IR, where its domain is checked, used or not.
    /// </summary>
    public Classical Name(Classical value, string name, int site)
    {
        if (value.IsAtom)
        {
            return value;
        }

        if (IsInConstant)
        {
            Limit.Terms.Check(Terms(value.Expression));
            return value;
        }

        var variable = Variable(name, value.Kind);
        Write(new Command.Let(variable, value.Expression) { Site = site });
        return value with { Expression = variable };
    }

    /// <summary>Gives what <paramref name="write"/> writes as one command, and keeps it out of the current block.</summary>
    public Command Capture(Action write) => Sequence(Nested(write));

    /// <summary>Captures a loop's condition. The paper's guard is a measurement, so a path that runs nothing gets a skip.</summary>
    public (Command Guard, Expression Condition) CaptureGuard(Func<Classical> evaluate, int site)
    {
        var condition = False;
        var guard = Capture(() =>
        {
            stepped.Value = False;
            condition = evaluate();
            var isIdle = Arithmetic.Not((Classical)stepped.Value);
            stepped.Value = True;
            Branch(isIdle, site, () => Step(new Command.Skip { Site = site }), () => { });
        });
        return (guard, condition.Expression);
    }

    /// <summary>Works out a constant. Null when that needs a command.</summary>
    public Value? Constant(Func<Value> evaluate)
    {
        var (wasInConstant, wasStepped) = (IsInConstant, stepped.Value);
        var (outer, outerDepth, outerFloor, openJoins, slotCount) = (block, depth, floor, joins.Count, slots.Count);
        try
        {
            IsInConstant = true;
            Value? value = null;
            return Nested(() => value = evaluate()).Count == 0 ? value : null;
        }
        finally
        {
            // A formula may name a field that turns out to be no constant, and lowering goes on after that refusal.
            (IsInConstant, stepped.Value, block, depth, floor) = (wasInConstant, wasStepped, outer, outerDepth, outerFloor);
            joins.RemoveRange(openJoins, joins.Count - openJoins);
            Release(slots.Count - slotCount);
            RunOn();
        }
    }

    private static Command Sequence(List<Command> commands) =>
        commands.Count == 1 ? commands[0] : new Command.Sequence(commands.ToValueList());

    private static int Terms(Expression expression) => expression is Expression.Call call ? 1 + call.Arguments.Sum(Terms) : 1;

    private void Write(List<Command> commands, Command command)
    {
        Limit.Commands.Check(++Size);
        commands.Add(command);
    }

    private List<Command> Nested(Action write)
    {
        var (outer, outerFloor) = (block, floor);
        Enter([]);
        floor = joins.Count;
        write();
        CloseJoins(floor);
        var inner = block;
        (block, floor, depth) = (outer, outerFloor, depth - 1);
        return inner;
    }

    private void Enter(List<Command> inner)
    {
        Limit.Blocks.Check(++depth);
        block = inner;
    }
}
