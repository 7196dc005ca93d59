using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Analyzers.Tests.Hunt.Variants;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Loops.Chains;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Loops;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.FastPaths;

/// <summary>Whether a fast path needs the program to prepare its own input, or not to.</summary>
internal enum Input
{
    Either,
    Any,
    Prepared,
}

/// <summary>A way to bounds on wp that the verifier takes only for some programs, often only for large ones.</summary>
/// <param name="Suits">Picks the programs to which it may apply.</param>
/// <param name="Enclose">Its bounds, at least on the given side; null if it does not apply after all.</param>
internal sealed record FastPath(string Name, Func<Specimen, bool> Suits, Func<Bench, Side, Bracket?> Enclose)
{
    public static IReadOnlyList<FastPath> All { get; } =
    [
        new(nameof(LargeCircuit), IsLinearOptics, (bench, _) => Rounded(bench)),
        new($"{nameof(LargeCircuit)} with feed-forward", FeedsForward, (bench, _) => Rounded(bench)),
        new(nameof(Spans), HasSpan, (bench, _) => bench.Exactly(Spans.Join(Padding.WithIdleSpans(bench.Routine.Body)))),
        new(nameof(Preservation), MayLoseEnergy, (bench, _) => Preserved(bench)) { Input = Input.Any },
        new(nameof(IndexedSum), specimen => !specimen.HasLoop, (bench, _) => bench.Exactly(bench.Routine.Body)),
        Solver(nameof(ChainSolver), HasLabels, AsChain),
        Solver(nameof(RecurrentSum), _ => true, ByRecurrence),
        Solver(nameof(FiniteSum), HasLabels, equation => Series.Solve(equation, FiniteSum.Of)),
        Solver(nameof(InvariantSubspace), StartsAtLabels, InvariantSubspace.Solve) with { Input = Input.Prepared },
        Solver(nameof(NumberConservingLoop), HasCount, AsTap),
        Solver(nameof(Bounds), _ => true, Bounds.Find),
    ];

    public Input Input { get; init; }

    private static FastPath Solver(string name, Func<Specimen, bool> suits, Func<LoopEquation, Bracket?> solve) => new(
        name,
        specimen => specimen.HasLoop && suits(specimen),
        (bench, side) => new ForcedSolver(bench, side, solve).Enclose());

    private static Bracket? AsChain(LoopEquation equation) =>
        ChainSolver.OnLongLines(equation) ?? ChainSolver.OnOtherLabels(equation);

    private static Bracket? ByRecurrence(LoopEquation equation) =>
        Series.Solve(equation, series => RecurrentSum.Of(series, Recurrences.Long));

    private static Bracket? AsTap(LoopEquation equation) =>
        ClosedForms.KeepsAMode(equation) ? NumberConservingLoop.Solve(equation) : null;

    private static Bracket? Rounded(Bench bench) => LargeCircuit.Suits(bench.Routine, bench.Post)
        ? LargeCircuit.Enclose(bench.Routine, bench.Variables, bench.Post, bench.Cost, bench.Facts)
        : null;

    private static Bracket? Preserved(Bench bench) =>
        Preservation.Shows(bench.Routine, bench.Variables, bench.Post, bench.Post, bench.Facts)
            ? Bracket.AtMost(bench.Post)
            : null;

    private static bool IsLinearOptics(Specimen specimen) => !specimen.IsBounded
        && specimen.Body.Flatten().All(step => step is not (Command.If or Command.While))
        && specimen.Body.Registers().All(register => register.Kind == RegisterKind.Mode);

    private static bool FeedsForward(Specimen specimen) =>
        IsLinearOptics(specimen) && specimen.Body.Binds().Intersect(specimen.Body.Reads()).Any();

    private static bool HasSpan(Specimen specimen) =>
        !specimen.HasLoop
            && specimen.Body.Flatten().Any(step => step is Command.Unitary { Gate.Name: "Loss" or "Rotate" });

    // One step that may pump is let in, so that the rule has something to refuse.
    private static bool MayLoseEnergy(Specimen specimen) =>
        specimen.Cost.IsZero && specimen.Body.SelfAndDescendants().Count(MayPump) <= 1;

    private static bool MayPump(Command step) =>
        step is Command.Init or Command.Unitary { Gate.Name: not ("Loss" or "Rotate" or "Beamsplitter" or "Kerr") };

    private static bool HasLabels(Specimen specimen) =>
        specimen.Body.Registers().All(register => register.Kind != RegisterKind.Mode);

    private static bool StartsAtLabels(Specimen specimen) =>
        specimen.Input.All(init => init.State == "Basis") && specimen.Input.Any(init => !init.Register.IsFinite);

    private static bool HasCount(Specimen specimen) => specimen.Body.SelfAndDescendants().OfType<Command.Bind>()
        .Any(bind => bind.Measurement is { Name: "Measure", Registers: [{ Kind: RegisterKind.Mode }] });
}
