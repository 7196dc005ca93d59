using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Syntax;

namespace Cvq.Analyzers.Tests.Hunt.Variants;

/// <summary>The same program with more in it that no postcondition can see.</summary>
internal static class Padding
{
    /// <summary>The verifier takes other routes through a routine with more commands than this.</summary>
    private const int ManyCommands = 200;

    /// <summary>So many losses and rotations in a row are joined into one of each.</summary>
    private const int ManySpans = 8;

    /// <summary>Adds a register, and steps on it alone in any block. Those change the cost, unless it is 0.</summary>
    public static Subject WithRegister(Subject subject, Random random, bool mayAddSteps)
    {
        string name = random.Pick("_spare", "spare", "zspare");
        var (spare, step) = random.Pick<(Register, Func<Register, Command>)>(
            (Register.Qubit(name), each => Apply("H", [each])),
            (Register.Lattice(name), each => Apply("Shift", [each], Number(1))),
            (Register.Mode(name), each => Apply("Loss", [each], Number(1, 2), Number(1))),
            (Register.Mode(name), Reset));
        List<Command> Pad(List<Command> steps)
        {
            if (mayAddSteps && random.OneIn(2))
            {
                steps.Insert(random.Next(steps.Count + 1), step(spare));
            }

            return steps;
        }

        var routine = subject.Routine;
        var wider = routine with { Parameters = [new Binding.OfRegister(name, spare), .. routine.Parameters] };
        return (subject with { Routine = wider }).WithBody(routine.Body.RewriteBlocks(Pad));
    }

    public static Subject WithEmptyBlocks(Subject subject) =>
        subject.WithBody(Block([subject.Routine.Body, .. Enumerable.Repeat(Block(), ManyCommands)]));

    /// <summary>Follows each loss and rotation with rotations by 0, which make it part of a long fibre.</summary>
    public static Command WithIdleSpans(Command body) => body.RewriteBlocks(steps => steps.SelectMany(step =>
        step is Command.Channel { Gate: { Name: "Loss" or "Rotate", Registers: var mode } }
            ? [step, .. Enumerable.Repeat(Apply("Rotate", mode, Number(0)), ManySpans)]
            : new[] { step }));
}
