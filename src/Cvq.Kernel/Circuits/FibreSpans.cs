using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// Joins the spans of a fibre. Losses into one bath multiply their amplitudes, rotations add their angles, and the two commute.
/// Span by span, each exact coefficient would gain a few digits and be rewritten, which takes quadratic time.
/// </summary>
internal sealed class FibreSpans
{
    private const int FewestSpans = 8;

    private readonly List<Command> steps = [];
    private readonly Dictionary<Register, Fibre> open = [];

    /// <summary>The same channel as an admissible command, in fewer steps and so at another cost.</summary>
    public static Command Join(Command body)
    {
        var spans = new FibreSpans();
        spans.Add(body);
        spans.CloseAll();
        return new Command.Sequence([.. spans.steps]) { Site = body.Site };
    }

    // Equal parts are taken together, and the others in a balanced tree.
    private static Expression Combine(IEnumerable<Expression> parts, Function join, Function repeat)
    {
        var distinct = parts.GroupBy(part => part).Select(alike => Apply(repeat, alike.Key, new Expression.Number(alike.Count()))).ToList();
        Expression Tree(int from, int count) =>
            count == 1 ? distinct[from] : Apply(join, Tree(from, count / 2), Tree(from + (count / 2), count - (count / 2)));
        return Tree(0, distinct.Count);
    }

    private static Expression.Call Apply(Function function, params ValueList<Expression> arguments) => new(function, arguments);

    // A span waits until its mode is next used. It passes only steps on other registers, and its variables stay in scope.
    private void Add(Command command)
    {
        switch (command)
        {
            case Command.Sequence sequence:
                foreach (var step in sequence.Steps)
                {
                    Add(step);
                }

                break;
            case Command.Channel { Gate: { Code: Opcode.Loss, Registers: [var mode], Arguments: [var t, var nbar] } }:
                var fibre = Extend(mode, command, nbar);
                fibre.Transmissions.Add(t);
                fibre.Bath = nbar;
                break;
            case Command.Unitary { Gate: { Code: Opcode.Rotate, Registers: [var mode], Arguments: [var angle] } }:
                Extend(mode, command, bath: null).Angles.Add(angle);
                break;
            case Command.If or Command.While or Command.Abort:
                CloseAll();
                steps.Add(command);
                break;
            default:
                foreach (var register in command.OwnRegisters())
                {
                    Close(register);
                }

                steps.Add(command);
                break;
        }
    }

    private Fibre Extend(Register mode, Command span, Expression? bath)
    {
        if (bath is not null && open.TryGetValue(mode, out var earlier) && (earlier.Bath ?? bath) != bath)
        {
            Close(mode);
        }

        var fibre = open.TryGetValue(mode, out var known) ? known : open[mode] = new();
        fibre.Steps.Add(span);
        return fibre;
    }

    private void CloseAll()
    {
        foreach (var mode in open.Keys.OrderBy(mode => mode.Name, StringComparer.Ordinal).ToList())
        {
            Close(mode);
        }
    }

    private void Close(Register mode)
    {
        if (open.TryGetValue(mode, out var fibre))
        {
            open.Remove(mode);
            steps.AddRange(fibre.Steps.Count < FewestSpans ? fibre.Steps : fibre.Joined(mode));
        }
    }

    private sealed class Fibre
    {
        public List<Command> Steps { get; } = [];

        public List<Expression> Transmissions { get; } = [];

        public List<Expression> Angles { get; } = [];

        public Expression? Bath { get; set; }

        public IEnumerable<Command> Joined(Register mode)
        {
            Command Step(Opcode code, params ValueList<Expression> arguments) =>
                Command.Apply(new(code, [mode], arguments)) with { Site = Steps[0].Site };
            if (Bath is not null)
            {
                var amplitudes = Transmissions.Select(t => Apply(Function.Sqrt, t));
                yield return Step(Opcode.Losses, Combine(amplitudes, Function.Multiply, Function.Pow), Bath);
            }

            if (Angles.Count > 0)
            {
                yield return Step(Opcode.Rotate, Combine(Angles, Function.Add, Function.Multiply));
            }
        }
    }
}
