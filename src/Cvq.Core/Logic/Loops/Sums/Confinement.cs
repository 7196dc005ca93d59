using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// Solves a loop that is started on a few labels and never leaves them, such as one photon that leaks. Let P project on those
/// labels. If the steps before the loop end in P, and P·T(1 − P)·P = 0, then P·wp·P is the sum of a finite system. Off P the
/// answer is given as ∞, which makes it an invariant; no state arrives there, so the steps before the loop take that part to 0.
/// </summary>
internal sealed class Confinement
{
    private const int MostWidenings = 48, MostWideningsWhenFed = 3;
    private const long ShareOfTheSearch = 100_000;
    private readonly LoopEquation equation;
    private readonly TermBasis basis;
    private readonly Command.Sequence lead;
    private List<Window> windows;

    private Confinement(LoopEquation equation, IEnumerable<Command> lead, IEnumerable<Window> windows) =>
        (this.equation, this.lead, this.windows, basis) =
            (equation, new Command.Sequence([.. lead]), [.. windows], new(equation.Registers, monomial => (monomial, Scalar.One)));

    /// <summary>Starts from the basis states in which the steps before the loop prepare its modes and lattices.</summary>
    public static Bracket? Solve(LoopEquation equation)
    {
        var steps = StepsBefore(equation.Loop, equation.Inquiry.Body);
        var (first, windows) = (steps.Count, new List<Window>());
        foreach (var register in equation.Registers.Where(register => !register.IsFinite))
        {
            int latest = steps.FindLastIndex(step => step is Command.Init init && init.Register == register);
            if (latest >= 0 && steps[latest] is Command.Init { State: "Basis", Arguments: [var label] }
                && equation.Inquiry.Variables.Evaluator.Evaluate(label).AsInt32 is { } start)
            {
                windows.Add(new(register, register.Kind == RegisterKind.Mode ? 0 : start, start));
                first = Math.Min(first, latest);
            }
        }

        return new Confinement(equation, steps.Skip(first), windows).Sum();
    }

    /// <summary>Starts from the vacuum. Other states may arrive too, so this is an upper bound and no more.</summary>
    public static Bracket? AroundTheVacuum(LoopEquation equation) => new Confinement(
        equation, lead: [], equation.Registers.Where(each => each.Kind == RegisterKind.Mode).Select(mode => new Window(mode, 0, 0)))
        .Sum() is { Upper: { } upper } ? Bracket.AtMost(upper) : null;

    // What always runs just before the condition is first tested. A guard is one object, and stands in one place.
    private static List<Command> StepsBefore(Command.While loop, Command routine)
    {
        bool IsIt(Command command) => command is Command.While other && ReferenceEquals(other.Guard, loop.Guard);
        if (routine.SelfAndDescendants().Where(IsIt).ToList() is not [Command.While placed])
        {
            return [];
        }

        var block = routine.SelfAndDescendants().OfType<Command.Sequence>().FirstOrDefault(sequence => sequence.Steps.Any(IsIt));
        ValueList<Command> body = !placed.BodyFirst ? [] : placed.Body is Command.Sequence sequence ? sequence.Steps : [placed.Body];
        return [.. block?.Steps.TakeWhile(step => !IsIt(step)) ?? [], .. body];
    }

    // 1 − P is at most the sum of the projectors beyond each end, so it is enough that nothing arrives in any of those.
    private List<Window>? Settle()
    {
        bool Arrives(Operator beyond) =>
            lead.Steps.Count > 0 && !new LinearPart(equation.Inquiry).Pull(lead, beyond, equation.Facts).Vanishes;

        bool IsReached(Operator beyond) => !beyond.IsZero
            && !(Compress(equation.Linear(beyond)).Vanishes && !Arrives(beyond));

        Window Widen(Window window) => window with
        {
            Low = window.Low - (IsReached(window.Below) ? 1 : 0),
            High = window.High + (IsReached(window.Above) ? 1 : 0),
        };

        // A mode that is not held may pass any number of photons to one that is.
        bool isFed = windows.TrueForAll(window => window.Register.Kind == RegisterKind.Mode)
            && equation.Registers.Count(register => register.Kind == RegisterKind.Mode) > windows.Count;
        for (int round = 0; round < (isFed ? MostWideningsWhenFed : MostWidenings); round++)
        {
            var wider = windows.ConvertAll(Widen);
            if (wider.SequenceEqual(windows))
            {
                return windows;
            }

            windows = wider;
        }

        return null;
    }

    private Bracket? Sum()
    {
        var given = (lead.Steps.Count, windows.ToValueList());
        if (windows.Count == 0 || equation.Memory.Recall(given, () => Effort.Attempt(ShareOfTheSearch, Settle)) is not { } settled)
        {
            return null;
        }

        windows = settled;
        var outside = new Predicate(Operator.Zero, Operator.Sum(windows.Select(window => window.Below + window.Above)));
        Bracket? By(Func<Series, Bracket?> sum) => Effort.Attempt(Effort.Ample / 5, () =>
            Series.Solve(equation.Source.Map(Compress), x => Compress(equation.Linear(x)), equation, sum));

        var found = By(FiniteSum.Of) ?? By(series => RecurrentSum.Of(series, Recurrences.Long));
        return found is { Lower: { } lower, Upper: { } upper } ? Bracket.Between(lower + outside, upper + outside) : null;
    }

    // P·x·P.
    private Operator Compress(Operator x) =>
        new(basis.TakeApart(windows.Aggregate(x, (inner, window) => inner.ConjugatedBy(window.Inside)).Symbol));

    /// <summary>The labels of a register from one to another, both included.</summary>
    private sealed record Window(Register Register, Scalar Low, Scalar High)
    {
        public Operator Below => new(Condition.Positive(Low - Label));

        public Operator Above => new(Condition.Positive(Label - High));

        public Operator Inside => new(Condition.NonNegative(Label - Low) * Condition.NonNegative(High - Label));

        private Scalar Label => Coordinate.Label(Register);
    }
}
