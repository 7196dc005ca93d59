using static Cvq.Syntax.Limits.Share;

namespace Cvq.Syntax.Limits;

/// <summary>
/// How a claim's effort is handed out. No verdict's truth depends on this table, only whether one is reached. The numbers are
/// for the default budget. A share is read when its search begins, since it depends on what is left then.
/// </summary>
public static class Shares
{
    // The passes over a routine.

    /// <summary>For work that may turn out inexpressible, and that needs no limit but that of the search it is part of.</summary>
    public static Share Unlimited => Fixed(long.MaxValue);

    /// <summary>The exact pass over a large circuit leaves as much again for the rounded one.</summary>
    public static Share ExactPass => OfTheRest(2);

    /// <summary>Exact coefficients that cost this much in one step are growing with the number of paths, and will not stop.</summary>
    public static Share ExactStep => Fixed(10_000);

    /// <summary>The same for a long program and a postcondition in few variables, whose steps begin far cheaper.</summary>
    public static Share SmallExactStep => Fixed(1500);

    /// <summary>The last try at a claim. The step that it leaves keeps the earlier answer from being lost to the limit.</summary>
    public static Share PassWithoutRounding => new(nameof(PassWithoutRounding), Effort.Left - 1, Grows: true);

    /// <summary>That every step keeps a predicate is a short cut, so most of the effort stays for wp.</summary>
    public static Share Preservation => OfTheRest(4);

    /// <summary>One kind of gate for all its arguments at once. Failing that, each use of it is checked.</summary>
    public static Share PreservationByAGate => OfTheRest(8);

    /// <summary>A local that takes longer to evaluate stays a symbol. What a routine means must not depend on the budget.</summary>
    public static Share Definition => Fixed(2000);

    // Signs and integrals.

    /// <summary>A claim asks for hundreds of signs, some of them false.</summary>
    public static Share Sign => Scaled(300_000);

    /// <summary>A guard that is not settled is only carried along.</summary>
    public static Share GuardOnParameters => Scaled(30_000);

    /// <summary>An integral with no closed form. The result is part of wp, so it must not depend on the budget.</summary>
    public static Share DeferredIntegral => Fixed(Effort.Default);

    /// <summary>A first, rough enclosure of an integral, which quadrature improves.</summary>
    public static Share RangeOfAnIntegrand => Fixed(20_000);

    /// <summary>More digits of an integral may be wanted only for a message.</summary>
    public static Share Quadrature => OfTheRest(3);

    // The order of operators.

    /// <summary>Half of a large budget is left for refuting the goal.</summary>
    public static Share Order => new(nameof(Order), Math.Max(OfTheRest(2).Steps, Scaled(Effort.Default / 5).Steps), Grows: true);

    /// <summary>Deciding whether a goal is 0, or splitting it into cases, leaves as much for the strategies.</summary>
    public static Share OrderNormalForm => OfTheRest(2);

    /// <summary>Compressing a goal to the kernel of an infinite part is a few products, and other relaxations follow.</summary>
    public static Share Relaxation => Scaled(Effort.Default / 5);

    /// <summary>Diagonalising or inverting the infinite part, to choose a relaxation.</summary>
    public static Share ChoiceOfRelaxation => Scaled(200_000);

    /// <summary>A term that is not soon shown to be bounded is left to the order check.</summary>
    public static Share BoundedTerm => Scaled(Effort.Default / 50);

    /// <summary>One way to a floor for one of a goal's many parts.</summary>
    public static Share SpectralFloor => Scaled(100_000);

    /// <summary>One strategy on a goal of so many terms. Its weight says how dear it is beside the others.</summary>
    public static Share OrderStrategy(int weight, int terms) => Scaled(weight * (60_000 + (600L * terms)));

    /// <summary>One elimination on a quadratic form with so many entries.</summary>
    public static Share QuadraticForm(int entries) => Scaled(40_000 + (400L * entries));

    /// <summary>Centring a form and finding its floor are two such eliminations.</summary>
    public static Share FloorOfAQuadraticForm(int entries) => Scaled(2 * (40_000 + (400L * entries)));

    /// <summary>The look in floating point only saves effort, so more of it would decide nothing.</summary>
    public static Share NumericPrefilter(int terms) => Fixed(15_000 + (20L * terms));

    // Loops that are solved. The ways are tried in turn, so each leaves enough for those after it.

    /// <summary>A walk on a lattice or a large qudit, which no other rule solves.</summary>
    public static Share MarkovChain => Scaled(1_500_000);

    /// <summary>A walk on photon numbers or small qudits is tried last, and seldom is one.</summary>
    public static Share MarkovChainOnOtherLabels => Scaled(400_000);

    /// <summary>Gaussian steps are slow on a function of the photon number, and make no chain with bounded steps of it.</summary>
    public static Share MarkovChainOnAMode => Scaled(25_000);

    /// <summary>A loop that keeps the photon number: both places of the tap, and then a subspace.</summary>
    public static Share NumberConservingLoop => Scaled(Effort.Default / 4);

    /// <summary>One place of the tap.</summary>
    public static Share Tap => Scaled(300_000);

    /// <summary>Terms that obey no recurrence grow, and use all that they are given.</summary>
    public static Share Recurrence => Scaled(300_000);

    /// <summary>On finite registers a recurrence with long symbolic weights is slower than the linear system, which is next.</summary>
    public static Share RecurrenceOnFiniteRegisters => Scaled(40_000);

    /// <summary>A condition on convergence that is left open only adds a case, so none is worth a long proof.</summary>
    public static Share ConvergenceCondition => Scaled(45_000);

    /// <summary>A finite system that can be set up is nearly always solved, so it gets most of the budget.</summary>
    public static Share FiniteSystem => Scaled(Effort.Default / 4 * 3);

    /// <summary>Its solution in floating point, with an exact bound on the error.</summary>
    public static Share RoundedSolution => Scaled(Effort.Default / 3 * 2);

    /// <summary>Its exact solution, when the rounded one is there to fall back on.</summary>
    public static Share ExactSolution => Scaled(600_000);

    /// <summary>Its exact solution, when rounding has failed.</summary>
    public static Share OnlyExactSolution => Scaled(2_400_000);

    /// <summary>One of the many pivots of that solution.</summary>
    public static Share Pivot => Scaled(100_000);

    /// <summary>Finding labels that the loop never leaves, and summing on them.</summary>
    public static Share InvariantSubspace => Scaled(Effort.Default / 4);

    /// <summary>Labels that keep spreading are soon given up.</summary>
    public static Share Widening => Scaled(100_000);

    /// <summary>One way to sum on those labels.</summary>
    public static Share SumOnASubspace => Scaled(Effort.Default / 5);

    /// <summary>An inner loop is solved anew for each term of the outer one.</summary>
    public static Share InnerLoop => Scaled(1_000_000);

    // Loops that are bounded.

    /// <summary>One kind of bound, which is enough for three checks that fail.</summary>
    public static Share BoundSearch => Scaled(900_000);

    /// <summary>Checking one proposed invariant or martingale.</summary>
    public static Share InvariantCheck => Scaled(300_000);

    /// <summary>Sampling a template and solving its linear program.</summary>
    public static Share TemplateFit => Scaled(150_000);

    /// <summary>A term of a template that is slower to take through a round would be too slow to check.</summary>
    public static Share RoundOfAFeature => Scaled(20_000);

    /// <summary>Making one of the dozens of terms of a template.</summary>
    public static Share Feature => Scaled(5000);

    /// <summary>A drift is of use only if it is a short formula.</summary>
    public static Share Drift => Scaled(10_000);

    /// <summary>Each further round gains less than the last, and costs more.</summary>
    public static Share Unrolling => Scaled(60_000);

    // Counterexamples, to an inequality of so many terms.

    /// <summary>One stage of the search through one of a dozen families of product states.</summary>
    public static Share WitnessFamily(int terms) => Scaled(WitnessUnit(terms));

    /// <summary>Narrow states take all three stages at once.</summary>
    public static Share NarrowStates(int terms) => Scaled(3 * WitnessUnit(terms));

    /// <summary>Only ground states are entangled, so they get as much as all the families.</summary>
    public static Share GroundStates(int terms) => Scaled(25 * WitnessUnit(terms));

    /// <summary>Without parameters there are just two eigenproblems, one in each frame; with them there are many.</summary>
    public static Share Eigenproblem(int terms, bool hasParameters) => Scaled((hasParameters ? 2 : 12) * WitnessUnit(terms));

    // Messages. When these run out the wording is less tidy, and no verdict changes.

    /// <summary>Shortening the numbers of a counterexample.</summary>
    public static Share RoundingOfAWitness => Fixed(30_000);

    /// <summary>Parameter values at which a requirement fails.</summary>
    public static Share Example => Fixed(100_000);

    /// <summary>The look at whether a proved claim holds only because no run ends.</summary>
    public static Share Vacuity => Fixed(250_000);

    /// <summary>Printing has a budget of its own, and never uses up a claim's.</summary>
    public static Share Printing => Fixed(Effort.Default);

    /// <summary>Looking for the shortest way to write a formula.</summary>
    public static Share Typesetting => Fixed(300_000);

    /// <summary>Rewriting one mode's quadratures as photon numbers.</summary>
    public static Share PhotonNumbers => Fixed(100_000);

    /// <summary>The digits of a constant, which is otherwise written exactly.</summary>
    public static Share Digits => Fixed(Effort.Default / 2);

    private static long WitnessUnit(int terms) => 80_000 + (100L * terms);
}
