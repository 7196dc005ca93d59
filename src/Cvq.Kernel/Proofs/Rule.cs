using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Loops.Chains;
using Cvq.Kernel.Loops.Sums;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Signs;
using Cvq.Kernel.Verdicts;

namespace Cvq.Kernel.Proofs;

/// <summary>Every way to make a theorem. Certificates hold these names, so a name keeps its meaning for good.</summary>
public enum Rule
{
    // Signs that need no premise.
    PlainSign,
    Sturm,
    Farkas,
    Subdivision,
    Convergence,

    // Signs that follow from other signs.
    Pieces,
    SolveEquation,
    EqualForms,
    SeparatePeriods,
    Denominator,
    Remainder,
    Residues,
    Enumeration,
    CommonFactor,
    PerfectSquare,
    OnePeriod,
    Shear,
    Discriminant,
    ConstraintMultiple,
    Radicand,
    SquareRoot,
    FloorBounds,
    ErfBounds,
    ExponentialSubstitution,
    HalfAngle,
    Monotonicity,
    Concavity,
    LimitAtInfinity,
    SplitRange,
    Ratio,
    Contraposition,

    // The order of operators.
    Zero,
    Pointwise,
    SumOfSquares,
    Norm,
    Product,
    Sum,
    ByCases,
    DirectIntegral,
    Continuity,
    GaussianFrame,
    OnKernel,
    Witness,

    // The sum Σ Tⁿ(b) of a loop.
    EmptySum,
    InfiniteSource,
    LinearRecurrence,
    Pringsheim,
    FiniteSystem,
    MeanErgodic,
    ResidualBound,
    NumberConserving,
    CyclicShift,
    LeastSolution,

    // The weakest precondition of a loop, and its termination.
    Kleene,
    KleeneBeforeBody,
    InvariantSubspace,
    ParkInduction,
    OptionalStopping,
    TrivialBound,
    Unrolling,
    MartingaleCost,
    MartingaleTermination,
    FiniteCost,

    // Routines and claims.
    Admissibility,
    Contract,
    WeakestPrecondition,
    LargeCircuit,
    Consequence,
    Preservation,
    Complement,
    Refutation,
}
