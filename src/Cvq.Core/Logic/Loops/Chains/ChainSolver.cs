using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Operators.States;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;

namespace Cvq.Core.Logic.Loops.Chains;

/// <summary>Solves a loop exactly when it is a classical Markov chain on the label of one register.</summary>
internal sealed class ChainSolver(LoopEquation equation, Coordinate label)
{
    private const int MostRoundsUnrolled = 2;

    public static Bracket? Solve(LoopEquation equation)
    {
        var guarded = equation.Linear(Operator.Identity).Registers;
        return equation.Registers
            .Where(register => register.Kind == RegisterKind.Lattice || (register.Kind != RegisterKind.Qubit && guarded.Contains(register)))
            .OrderBy(register => !guarded.Contains(register))
            .Select(register => Effort.Attempt(Effort.Default / 4, new ChainSolver(equation, Coordinate.Label(register)).Sum))
            .FirstOrDefault(sum => sum is not null) is { } solution ? Bracket.Exactly(solution) : null;
    }

    // The chain is classical if a round takes every function of the label to another. A coin that is not reset fails here.
    private Predicate? Sum()
    {
        var image = equation.Linear(new(Kernel.Wave(label)));
        return IsOnLabel(image) ? Unrolled(Kernel.Read(image.Symbol, label)) : WithCoinsResetLast(image);
    }

    // Σ Tⁿ(b) = b + Σ Tⁿ(T(b)). What b says of a coin is gone once a round has reset it, and T(b) is still positive.
    private Predicate? Unrolled(Kernel walk)
    {
        var (first, rest) = (Predicate.Zero, equation.Source);
        for (int rounds = 0; rounds < MostRoundsUnrolled && !IsOnLabel(rest); rounds++)
        {
            (first, rest) = (first + rest, rest.Map(equation.Linear));
        }

        return IsOnLabel(rest) ? first + Sum(walk, rest) : IsOnLabel(equation.Source.Infinite) ? Sum(walk, equation.Source) : null;
    }

    // If the coins are 0 whenever a round ends, T = T∘E for the mean E in that state. So X = b + T(Y) with Y = E(b) + E(T(Y)).
    private Predicate? WithCoinsResetLast(Operator image)
    {
        Operator[] parts = [image, equation.Source.Finite, equation.Source.Infinite];
        Operator Mean(Operator x) => new(x.Registers.Where(register => register != label.Register)
            .Aggregate(x.Symbol, (symbol, coin) => new Basis(0).Mean(symbol, coin, equation.Facts)));
        var read = parts.SelectMany(part => part.Symbol.Collect(symbol => Kernel.IsOther(symbol, label))).Select(term => term.Part).Distinct();
        bool forgets = read.All(part => part.IsOne || (!part.Symbols.Any(symbol => label.Register.Owns(symbol) || Kernel.IsFrequency(symbol))
            && (equation.Linear(new(Kernel.Wave(label) * part)) - (Mean(new(part)).Symbol * image)).Vanishes));
        return forgets
            ? equation.Source + Sum(Kernel.Read(Mean(image).Symbol, label), equation.Source.Map(Mean)).Map(equation.Linear)
            : null;
    }

    private Predicate Sum(Kernel walk, Predicate source) => Regime.Join(equation.Facts, new Companions(equation.Linear, walk, source).Sum);

    private bool IsOnLabel(Predicate x) => IsOnLabel(x.Finite) && IsOnLabel(x.Infinite);

    private bool IsOnLabel(Operator x) => !x.Symbol.Symbols.Any(symbol => Kernel.IsOther(symbol, label));
}
