using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Building;

// The kernel has no jumps. When one arm of a branch jumps, the branch is left open and what follows is written into its other
// arm, until the jump's target is reached. When an arm jumps on some of its paths only, or too many branches are open, they
// are closed, a flag records the jump, and one new branch on that flag is opened. Nothing is ever written twice.
internal sealed partial class ProgramBuilder
{
    private const int MostOpenJoins = 16;

    /// <summary>For each <see cref="JumpKind"/>, whether the current path has made it and not yet reached its target.</summary>
    private readonly Slot[] jumps;
    private readonly Slot result;
    private readonly List<Join> joins = [];

    /// <summary>The number of open joins that belong to enclosing constructs.</summary>
    private int floor;

    public void Branch(Classical condition, int site, Action then, Action otherwise)
    {
        if (condition.Constant is { } known)
        {
            (known.IsZero ? otherwise : then)();
            return;
        }

        var (first, second) = Fork(then, otherwise);
        if (HasJumped(first) == HasJumped(second))
        {
            MergeSlots(first, second, site);
            WriteBranch(condition, first, second, site);
            return;
        }

        var (jumped, running) = HasJumped(first) ? (first, second) : (second, first);
        Restore(running);
        Open(new Join(block, condition, site, jumped, JumpedIsThen: HasJumped(first)), running.Block);
    }

    /// <summary>C#'s <c>?:</c>. It stays an expression when its arms run no command.</summary>
    public Value Choose(Classical condition, int site, Func<Value> then, Func<Value> otherwise)
    {
        if (condition.Constant is { } known)
        {
            return known.IsZero ? otherwise() : then();
        }

        Value? x = null, y = null;
        var (first, second) = Fork(() => x = then(), () => y = otherwise());
        MergeSlots(first, second, site);
        if (first.Block.Count + second.Block.Count == 0 && (x, y) is (Classical a, Classical b))
        {
            return Arithmetic.Conditional(condition, a, b);
        }

        var value = Merge(x, y, new Meeting("choice", first.Block, second.Block, site))!;
        WriteBranch(condition, first, second, site);
        return value;
    }

    /// <summary>Uses each option of a choice in a branch of its own. Halving keeps the depth logarithmic.</summary>
    public Value Distribute(Choice choice, int site, Func<Value, Value> use)
    {
        return Between(0, choice.Options.Count);

        Value Between(int first, int end) => end - first == 1
            ? use(choice.Options[first])
            : Choose(
                Arithmetic.Compare(Function.Less, choice.Selector, Integer((first + end) / 2)),
                site,
                () => Between(first, (first + end) / 2),
                () => Between((first + end) / 2, end));
    }

    public void Make(JumpKind jump, Value? returned = null) => (jumps[(int)jump].Value, result.Value) = (True, returned);

    /// <summary>Writes a construct whose end is the target of a jump, and gives the value that was returned to it.</summary>
    public Value Until(JumpKind jump, Action write)
    {
        int outerFloor = floor;
        floor = joins.Count;
        write();
        int flag = jumps[(int)jump].Index;
        int earliest = joins.Count;
        for (int index = joins.Count - 1; index >= floor; index--)
        {
            ref var made = ref joins[index].Jumped.Values[flag].Value;
            (earliest, made) = (made == False ? earliest : index, False);
        }

        slots[flag].Value = False;
        CloseJoins(earliest);
        floor = outerFloor;
        if (jump != JumpKind.Return)
        {
            return Nothing;
        }

        (var returned, result.Value) = (result.Value, null);
        return returned ?? Nothing;
    }

    /// <summary>Moves to where only the paths that have not jumped run. False when there are none.</summary>
    public bool Resume()
    {
        if (joins.Count - floor > MostOpenJoins)
        {
            CloseJoins(floor);
        }

        var pending = False;
        foreach (var jump in jumps)
        {
            if (jump.Value == False)
            {
                continue;
            }

            if (jump.Value == True)
            {
                return false;
            }

            pending = Arithmetic.Or(pending, (Classical)jump.Value!);
        }

        if (pending != False)
        {
            Open(new Join(block, pending, Site: 0, Snapshot([]), JumpedIsThen: true), []);
            RunOn();
        }

        return true;
    }

    private void RunOn()
    {
        result.Value = null;
        foreach (var jump in jumps)
        {
            jump.Value = False;
        }
    }

    private bool HasJumped(Arm arm) => jumps.Any(jump => arm.ValueOf(jump) == True);

    private (Arm Then, Arm Otherwise) Fork(Action then, Action otherwise)
    {
        var before = Snapshot(block);
        var first = Snapshot(Nested(then));
        Restore(before);
        return (first, Snapshot(Nested(otherwise)));
    }

    private void Open(Join join, List<Command> running)
    {
        joins.Add(join);
        Enter(running);
    }

    private void CloseJoins(int kept)
    {
        while (joins.Count > kept)
        {
            var join = joins[joins.Count - 1];
            joins.RemoveAt(joins.Count - 1);
            var (then, otherwise) = join.JumpedIsThen ? (join.Jumped, Snapshot(block)) : (Snapshot(block), join.Jumped);
            (block, depth) = (join.Outer, depth - 1);
            MergeSlots(then, otherwise, join.Site);
            WriteBranch(join.Condition, then, otherwise, join.Site);
        }
    }

    private void WriteBranch(Classical condition, Arm then, Arm otherwise, int site)
    {
        if (then.Block.Count + otherwise.Block.Count > 0 || !condition.IsAtom)
        {
            Write(new Command.If(condition.Expression, Sequence(then.Block), Sequence(otherwise.Block)) { Site = site });
        }
    }

    private Arm Snapshot(List<Command> commands) => new(commands, [.. slots.Select(slot => (slot, slot.Value))]);

    private void Restore(Arm arm) => slots.ForEach(slot => slot.Value = arm.ValueOf(slot));

    /// <summary>The commands of one arm of a branch, and the values of the slots at its end.</summary>
    private sealed record Arm(List<Command> Block, (Slot Slot, Value? Value)[] Values)
    {
        public Value? ValueOf(Slot slot) => slot.Index < Values.Length && Values[slot.Index].Slot == slot ? Values[slot.Index].Value : null;
    }

    /// <summary>An open branch: one arm has jumped, and the other is still being written.</summary>
    private sealed record Join(List<Command> Outer, Classical Condition, int Site, Arm Jumped, bool JumpedIsThen);
}
