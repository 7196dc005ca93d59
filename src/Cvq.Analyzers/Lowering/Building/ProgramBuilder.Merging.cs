using Cvq.Analyzers.Lowering.Values;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Lowering.Values.Value;

namespace Cvq.Analyzers.Lowering.Building;

// A value is null in an arm that has not assigned it. C# lets no path from that arm read it, so anything may stand in.
internal sealed partial class ProgramBuilder
{
    private void MergeSlots(Arm then, Arm otherwise, int site)
    {
        foreach (var slot in slots.Where(slot => !slot.IsCounter))
        {
            var (x, y) = (then.ValueOf(slot), otherwise.ValueOf(slot));
            slot.Value = ReferenceEquals(x, y) ? x : Merge(x, y, new Meeting(slot.Name, then.Block, otherwise.Block, site));
        }
    }

    /// <summary>One value that is <paramref name="x"/> after the first arm and <paramref name="y"/> after the second.</summary>
    private Value? Merge(Value? x, Value? y, Meeting meeting) => (x, y) switch
    {
        _ when x == y => x,
        (null, _) => Merge(y, x, meeting.Swapped()),
        (Classical { Constant: not null } or Quantum or Event { HasVariables: false }, null) => x,
        (Classical a, null or Classical) => MergeClassical(a, (Classical?)y ?? a with { Expression = False.Expression }, meeting),
        (Value.Tuple a, null or Value.Tuple) => new Value.Tuple(MergeEach(a.Items, (y as Value.Tuple)?.Items, meeting)),
        (State a, null) => a with { Arguments = MergeEach(a.Arguments, null, meeting) },
        (State a, State b) when a.Kind == b.Kind => a with { Arguments = MergeEach(a.Arguments, b.Arguments, meeting) },
        (Value.Array a, null) => new Value.Array([.. MergeEach(Filled(a), null, meeting)]),
        (Value.Array a, Value.Array b) when a.Items.Length == b.Items.Length =>
            new Value.Array([.. MergeEach(Filled(a), Filled(b), meeting)]),
        (Event, null) => throw RefusalException.Unsupported(
            null, "an event that depends on a variable and is carried out of a branch", "Call Test inside the branch"),
        _ => MergeChoices(AsChoice(x), y is null ? null : AsChoice(y), meeting),
    };

    private ValueList<Value> MergeEach(ValueList<Value> xs, ValueList<Value>? ys, Meeting meeting) =>
        xs.Select((x, index) => Merge(x, ys?[index], meeting)!).ToValueList();

    private Classical MergeClassical(Classical x, Classical y, Meeting meeting)
    {
        var variable = Variable(meeting.Name, Arithmetic.CommonKind(x, y));
        Write(meeting.First, new Command.Let(variable, x.Spelt) { Site = meeting.Site });
        Write(meeting.Second, new Command.Let(variable, y.Spelt) { Site = meeting.Site });
        return Arithmetic.Either(variable, x, y);
    }

    private Choice MergeChoices(Choice x, Choice? y, Meeting meeting)
    {
        var options = MergeEach(x.Options, null, meeting);
        if (y is null)
        {
            return new Choice((Classical)Merge(x.Selector, null, meeting)!, options);
        }

        Limit.Alternatives.Check(x.Options.Count + y.Options.Count);
        var shifted = Arithmetic.Apply(Function.Add, ValueKind.Integer, y.Selector, Integer(x.Options.Count));
        return new Choice(MergeClassical(x.Selector, shifted, meeting), [.. options, .. MergeEach(y.Options, null, meeting.Swapped())]);
    }

    private static Choice AsChoice(Value value) => value as Choice ?? new Choice(Integer(0), [value]);

    /// <summary>Merging copies an array. A copy cannot be told from the original once no element is left to assign.</summary>
    private static ValueList<Value> Filled(Value.Array array) => array.Items
        .Select(item => item ?? throw RefusalException.Unsupported(
            null, "an array that is carried out of a branch before it is filled", "Assign all its elements first"))
        .ToValueList();

    /// <summary>The two arms of a branch, at whose ends a value is given its name.</summary>
    private sealed record Meeting(string Name, List<Command> First, List<Command> Second, int Site)
    {
        public Meeting Swapped() => this with { First = Second, Second = First };
    }
}
