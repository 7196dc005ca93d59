using Cvq.Cli.Explanations;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Cli.Pages.Pictures;

/// <summary>
/// Draws a routine as a circuit: a wire for each register, a box for each step as far left as its wires and the outcomes that it
/// uses allow, and a dashed frame around each loop and each arm of a branch.
/// </summary>
internal sealed class Circuit
{
    private const int MostWires = 16, MostSteps = 60, LongestLabel = 24;
    private const string Controlled = "Controlled";
    private const double Pitch = 50, Gap = 12, BoxHeight = 34, Glyph = 7.3, SmallGlyph = 6.1, FramePitch = 16;

    private readonly Statements statements;
    private readonly List<Register> wires;
    private readonly double[] free;
    private readonly double top;
    private readonly List<Html> shapes = [];
    private readonly Dictionary<Expression.Variable, double> known = [];

    private Circuit(Routine routine, Statements statements, List<Register> wires)
    {
        (this.statements, this.wires, top) = (statements, wires, 24 + (FramePitch * Nesting(routine.Body)));
        free = [.. wires.Select(_ => Margin + Gap)];
    }

    private double Margin => 8 + (Glyph * wires.Max(wire => wire.Name.Length));

    /// <summary>Nothing for a routine that is too large to take in as a picture.</summary>
    public static Html Of(Routine routine, Statements statements)
    {
        var commands = routine.Body.SelfAndDescendants().Where(command => command is not (Command.Let or Command.Sequence)).ToList();
        var declared = routine.Parameters.SelectMany(parameter => parameter switch
        {
            Binding.OfRegister one => [one.Register],
            Binding.OfArray array => array.Registers,
            _ => [],
        });
        var wires = declared.Union(commands.SelectMany(command => command.OwnRegisters())).ToList();
        return wires.Count is 0 or > MostWires || commands.Count is 0 or > MostSteps
            ? Html.None
            : new Circuit(routine, statements, wires).Draw(routine);
    }

    private static int Nesting(Command command) => command switch
    {
        Command.Sequence sequence => sequence.Steps.Select(Nesting).DefaultIfEmpty().Max(),
        Command.If branch => 1 + Math.Max(Nesting(branch.Then), Nesting(branch.Else)),
        Command.While loop => 1 + Math.Max(Nesting(loop.Guard), Nesting(loop.Body)),
        _ => 0,
    };

    /// <summary>What a gate's box says, and how many of its first registers are controls, drawn as dots.</summary>
    private static (string Title, int Controls) Look(Operation gate) => gate.Code switch
    {
        Opcode.CNot or Opcode.Toffoli => ("X", gate.Registers.Count - 1),
        Opcode.Sum or Opcode.Walk => (gate.Name, 1),
        not Opcode.Declared when gate.Name.StartsWith(Controlled, StringComparison.Ordinal) =>
            (gate.Name[Controlled.Length..], 1),
        _ => (gate.Name, 0),
    };

    private static string Fit(string label) => label.Length <= LongestLabel ? label : label.Prefix(LongestLabel - 1) + "…";

    private Html Draw(Routine routine)
    {
        Place(routine.Body);
        var (width, height) = (free.Max() + Gap, Y(wires.Count - 1) + 22 + (5 * Nesting(routine.Body)));
        var lines = Html.Each(wires, (wire, index) => $"""
            <text class="end" x="{Margin - 6}" y="{Y(index)}">{wire.Name}</text><path class="wire" d="M{Margin} {Y(index)}H{width}"/>
            """);
        string description = $"The circuit of {routine.Name}, on {string.Join(", ", wires)}";
        return $"""
            <figure class="circuit"><svg role="img" aria-label="{description}" viewBox="0 0 {width} {height}" width="{width}"
            style="min-width:{0.7 * width}px">{lines}{Html.Join(shapes)}</svg></figure>
            """;
    }

    private double Y(int wire) => top + (Pitch * wire);

    private void Place(Command command)
    {
        switch (command)
        {
            case Command.Sequence sequence:
                sequence.Steps.ToList().ForEach(Place);
                break;
            case Command.If branch:
                Frame($"if {statements.Value(branch.Condition)}", branch.Then);
                Frame(IsBlank(branch.Then) ? $"unless {statements.Value(branch.Condition)}" : "else", branch.Else);
                break;
            case Command.While loop:
                var round = new Command.Sequence(loop.BodyFirst ? [loop.Body, loop.Guard] : [loop.Guard, loop.Body]);
                Frame($"{(loop.BodyFirst ? "do, " : "")}while {statements.Value(loop.Condition)}", round);
                break;
            case Command.Let let:
                known[let.Variable] = Ready(let.Value);
                break;
            case Command.Init init:
                string state = init.State == StateKind.Basis ? $"|{statements.Value(init.Arguments[0])}⟩" : $"{init.State}";
                Box(state, command, "state");
                break;
            case Command.Channel channel:
                var (title, controls) = Look(channel.Gate);
                Box(title, command, "gate", controls);
                break;
            case Command.Bind bind:
                Box($"{bind.Measurement.Name} → {string.Join(", ", bind.Outcomes.Select(each => each.Name))}", command, "measurement");
                break;
            case Command.Abort:
                Box("Abort", command, "measurement");
                break;
        }
    }

    private static bool IsBlank(Command command) =>
        command.SelfAndDescendants().All(part => part is Command.Sequence or Command.Let or Command.Require or Command.Skip or Command.If);

    /// <summary>Where the last of the outcomes that a value uses becomes known.</summary>
    private double Ready(Expression value) => value switch
    {
        Expression.Variable variable => known.GetValueOrDefault(variable),
        Expression.Call call => call.Arguments.Select(Ready).DefaultIfEmpty().Max(),
        _ => 0,
    };

    private void Box(string title, Command command, string kind, int controls = 0)
    {
        var arguments = Statements.ArgumentsOf(command).ToList();
        string detail = title[0] == '|' ? "" : Fit(string.Join(", ", arguments.Select(statements.Value)));
        IEnumerable<Register> touched = command.OwnRegisters() is [_, ..] own ? own : wires;
        List<int> rows = [.. touched.Select(wire => wires.IndexOf(wire))];
        var (first, last) = (rows.Min(), rows.Max());
        var targets = rows[controls..];

        double left = arguments.Select(Ready).Concat(free[first..(last + 1)]).Max();
        double width = 16 + Math.Max(Glyph * title.Length, SmallGlyph * detail.Length), centre = left + (width / 2);
        double upper = Y(targets.Min()) - (BoxHeight / 2), lower = Y(targets.Max()) + (BoxHeight / 2), middle = (upper + lower) / 2;
        Array.Fill(free, left + width + Gap, first, last - first + 1);
        command.OwnVariables().ToList().ForEach(outcome => known[outcome] = left + width + Gap);

        // A box on several wires numbers its own, since it may lie across others and their order matters.
        var ports = Html.Each(targets.Count > 1 && command is not Command.Abort ? targets : [], (row, index) =>
            $"""<text class="port" x="{left + 6}" y="{Y(row)}">{index + 1}</text>""");
        var dots = Html.Each(rows[..controls], row => $"""<circle cx="{centre}" cy="{Y(row)}" r="4"/>""");
        shapes.Add($"""
            <path class="wire" d="M{centre} {Y(first)}V{Y(last)}"/>
            <rect class="{kind}" x="{left}" y="{upper}" width="{width}" height="{lower - upper}" rx="{(kind == "gate" ? 3 : 12)}"/>
            {dots}{ports}<text x="{centre}" y="{middle - (detail.Length > 0 ? 7 : 0)}">{title}</text>
            <text class="detail" x="{centre}" y="{middle + 8}">{detail}</text>
            """);
    }

    private void Frame(string label, Command inside)
    {
        if (IsBlank(inside))
        {
            return;
        }

        double left = free.Max();
        Array.Fill(free, left + Gap);
        Place(inside);
        double right = Math.Max(free.Max(), left + Gap + (SmallGlyph * Fit(label).Length));
        Array.Fill(free, right + Gap);
        double upper = top - 22 - (FramePitch * (Nesting(inside) + 1)), lower = Y(wires.Count - 1) + 23 + (5 * Nesting(inside));
        shapes.Add($"""
            <rect class="block" x="{left}" y="{upper}" width="{right - left}" height="{lower - upper}" rx="6"/>
            <text class="detail start" x="{left + 6}" y="{upper + 10}">{Fit(label)}</text>
            """);
    }
}
