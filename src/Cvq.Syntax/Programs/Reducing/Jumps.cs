using System.Runtime.CompilerServices;
using Cvq.Syntax.Limits;

namespace Cvq.Syntax.Programs.Reducing;

/// <summary>
/// Trades jumps for assignments to two flags, after Böhm and Jacopini. No step is written twice or added, so costs are kept.
/// </summary>
internal sealed class Jumps(FreshNames names)
{
    private static readonly Expression False = new Expression.Number(0);
    private static readonly Expression True = new Expression.Number(1);
    private static readonly Command Nothing = new Command.Sequence([]);

    /// <summary>Whether no jump is under way.</summary>
    private readonly Expression.Variable running = new(names.Fresh("running"), ValueKind.Boolean);

    /// <summary>Whether the innermost loop is to go on.</summary>
    private readonly Expression.Variable again = new(names.Fresh("again"), ValueKind.Boolean);

    /// <summary>The jumps that may leave a command.</summary>
    [Flags]
    private enum Exits
    {
        None = 0,
        Continue = 1,
        Break = 2,
        Return = 4,
        ReturnFromLoop = 8,
    }

    private Command Start => Block(new Command.Assign(running, True), new Command.Assign(again, True));

    public static Command Remove(Command body, FreshNames names)
    {
        var jumps = new Jumps(names);
        var (structured, exits) = jumps.Structure(body);
        return (exits & (Exits.Continue | Exits.Break)) == 0
            ? Block(jumps.Start, structured)
            : throw new UnsupportedException("a 'break' or a 'continue' stands outside any loop");
    }

    private static Command.Sequence Block(params ValueList<Command> steps) => new(steps);

    private static UnsupportedException Outlived() => new(
        "what follows a loop depends on whether a 'return' ended it, and no value can outlive a loop yet. "
        + "Move what follows into the loop, before a 'break'");

    private (Command Command, Exits Exits) Structure(Command command)
    {
        Effort.Spend();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (command)
        {
            case Command.Jump { Kind: JumpKind.Continue }:
                return (new Command.Assign(running, False), Exits.Continue);
            case Command.Jump jump:
                var leave = Block(new Command.Assign(running, False), new Command.Assign(again, False));
                return (leave, jump.Kind == JumpKind.Break ? Exits.Break : Exits.Return);
            case Command.If branch:
                var (then, otherwise) = (Structure(branch.Then), Structure(branch.Else));
                return (branch with { Then = then.Command, Else = otherwise.Command }, then.Exits | otherwise.Exits);
            case Command.Sequence sequence:
                return Sequence(sequence);
            case Command.While loop:
                return Loop(loop);
            default:
                return (command, Exits.None);
        }
    }

    // The steps after each one that may jump go under a branch of their own, so that many jumps nest no deeper than one.
    private (Command, Exits) Sequence(Command.Sequence sequence)
    {
        var (stretches, exits) = (new List<List<Command>> { new() }, Exits.None);
        foreach (var step in sequence.Steps)
        {
            if (exits.HasFlag(Exits.ReturnFromLoop))
            {
                throw Outlived();
            }

            var structured = Structure(step);
            stretches[stretches.Count - 1].Add(structured.Command);
            exits |= structured.Exits;
            if (structured.Exits != Exits.None)
            {
                stretches.Add([]);
            }
        }

        var later = stretches.Skip(1).Where(steps => steps.Count > 0).Select(steps => new Command.If(running, Block([.. steps]), Nothing));
        return (sequence with { Steps = [.. stretches[0], .. later] }, exits);
    }

    private (Command, Exits) Loop(Command.While loop)
    {
        var (guard, body) = (Structure(loop.Guard), Structure(loop.Body));
        if (guard.Exits != Exits.None)
        {
            throw new UnsupportedException("a jump leaves the condition of a loop");
        }

        if (body.Exits.HasFlag(Exits.ReturnFromLoop))
        {
            throw Outlived();
        }

        bool leaves = (body.Exits & (Exits.Break | Exits.Return)) != 0;
        bool handsOn = (loop.BodyFirst ? loop.Body : loop.Guard).SelfAndDescendants().Any(command => command is Command.Assign);
        var structured = loop with { Guard = guard.Command, Body = Block(Start, body.Command) };
        if (leaves || handsOn)
        {
            structured = Fused(structured);
        }

        return body.Exits.HasFlag(Exits.Return) ? (structured, Exits.ReturnFromLoop) : (Block(structured, Start), Exits.None);
    }

    // A guard and a body share no variable, and only the guard decides whether to go on. So the whole round becomes the guard.
    private Command.While Fused(Command.While loop)
    {
        var test = Block(loop.Guard, new Command.Assign(again, loop.Condition) { Site = loop.Site });
        var (first, second) = loop.BodyFirst ? (loop.Body, (Command)test) : (test, loop.Body);
        var round = Block(first, new Command.If(again, second, Nothing) { Site = loop.Site });
        return loop with { Guard = round, Condition = again, Body = Nothing, BodyFirst = false };
    }
}
