using Cvq.Analyzers.Tests.Hunt.Specimens;
using Cvq.Analyzers.Tests.Hunt.Variants;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Loops;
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
        new(nameof(FibreSpans), HasSpan, (bench, _) => bench.Exactly(FibreSpans.Join(Padding.WithIdleSpans(bench.Routine.Body)))),
        new(nameof(Preservation), MayLoseEnergy, (bench, _) => Preserved(bench)) { Input = Input.Any },
        new(nameof(IndexedSum), specimen => !specimen.HasLoop, (bench, _) => bench.Exactly(bench.Routine.Body)),
        Sum(nameof(LeastSolution), HasLabels, AsChain),
        Sum(nameof(Pringsheim), _ => true, ByRecurrence),
        Sum(nameof(FiniteSystem), HasLabels, series => Summations.WithInfinitePart(series, Summations.OnFinitelyManyStates)),
        Solver(nameof(InvariantSubspace), StartsAtLabels, OnSubspace) with { Input = Input.Prepared },
        Sum(nameof(NumberConservingLoop), HasCount, AsTap),
        Solver(nameof(Bounds), _ => true, equation => new Bounds(equation, new(Tactic.Solved, guesses: [])).Find()),
    ];

    public Input Input { get; init; }

    private static FastPath Solver(string name, Func<Specimen, bool> suits, Func<LoopEquation, LoopBound?> solve) => new(
        name,
        specimen => specimen.HasLoop && suits(specimen),
        (bench, side) => new ForcedSolver(bench, side, solve).Enclose());

    private static FastPath Sum(string name, Func<Specimen, bool> suits, Summation summation) =>
        Solver(name, suits, equation => Kleene.Bound(equation, summation));

    private static SumBound? AsChain(Series series) => Summations.OnLongLines(series) ?? Summations.OnOtherLabels(series);

    private static SumBound? ByRecurrence(Series series) =>
        Summations.WithInfinitePart(series, part => Summations.ByRecurrence(part, Recurrences.Long));

    private static LoopBound? OnSubspace(LoopEquation equation) => Subspaces.Solution(equation)?.Invoke(equation);

    private static SumBound? AsTap(Series series) =>
        NumberConservingLoop.Sum(series) ?? CyclicShift.Sum(series, NumberConservingLoop.Sum);

    private static Bracket? Rounded(Bench bench) => LargeCircuit.Suits(bench.Routine, bench.Post)
        && LargeCircuit.Enclose(bench.Routine, bench.Variables, bench.Post, bench.Cost, bench.Facts) is var (lower, upper)
            ? new(lower, upper)
            : null;

    private static Bracket? Preserved(Bench bench) =>
        Preservation.Prove(bench.NoGrowth()) is null ? null : Bracket.From(Side.Above, bench.Post);

    private static bool IsLinearOptics(Specimen specimen) => !specimen.IsBounded
        && specimen.Body.Flatten().All(step => step is not (Command.If or Command.While))
        && specimen.Body.Registers().All(register => register.Kind == RegisterKind.Mode);

    private static bool FeedsForward(Specimen specimen) =>
        IsLinearOptics(specimen) && specimen.Body.Binds().Intersect(specimen.Body.Reads()).Any();

    private static bool HasSpan(Specimen specimen) =>
        !specimen.HasLoop
            && specimen.Body.Flatten().Any(step => step is Command.Channel { Gate.Name: "Loss" or "Rotate" });

    // One step that may pump is let in, so that the rule has something to refuse.
    private static bool MayLoseEnergy(Specimen specimen) =>
        specimen.Cost.IsZero && specimen.Body.SelfAndDescendants().Count(MayPump) <= 1;

    private static bool MayPump(Command step) =>
        step is Command.Init or Command.Channel { Gate.Name: not ("Loss" or "Rotate" or "Beamsplitter" or "Kerr") };

    private static bool HasLabels(Specimen specimen) =>
        specimen.Body.Registers().All(register => register.Kind != RegisterKind.Mode);

    private static bool StartsAtLabels(Specimen specimen) =>
        specimen.Input.All(init => init.State == StateKind.Basis) && specimen.Input.Any(init => !init.Register.IsFinite);

    private static bool HasCount(Specimen specimen) => specimen.Body.SelfAndDescendants().OfType<Command.Bind>()
        .Any(bind => bind.Measurement is { Name: "Measure", Registers: [{ Kind: RegisterKind.Mode }] });
}
