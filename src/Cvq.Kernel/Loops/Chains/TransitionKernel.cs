using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>One way for a round to go: to k plus a constant, or to a site that does not depend on k.</summary>
internal sealed record Move(Scalar Target, Scalar Weight);

/// <summary>The map f(k) → Σ weight(k)·f(target(k)) on functions of one label.</summary>
internal sealed record TransitionKernel(Coordinate Label, ValueList<Move> Moves)
{
    private static readonly Symbol Frequency = new("#frequency");

    /// <summary>
    /// e^(itk) for every real t at once. These span a dense part of the bounded functions of k and a round's map is normal,
    /// so what it does to them fixes what it does to every function of k.
    /// </summary>
    public static Scalar Wave(Coordinate label) => Exponential.Phase(Frequency * (Scalar)label);

    /// <summary>The kernel that takes the <see cref="Wave"/> to an image which involves no other coordinate.</summary>
    /// <exception cref="UnsupportedException">There is none with bounded steps.</exception>
    public static TransitionKernel Read(Scalar image, Coordinate label) => new(label, [.. image.Collect(Frequency.Equals).Select(term =>
    {
        var target = term.Part.Exponent / (Scalar.I * Frequency);
        bool isBounded = target.Mentions(label) ? (target - label).AsInt32 is > -1_000_000 and < 1_000_000 : target.IsInteger;
        return term.Part.Factors.IsEmpty && isBounded && !target.Symbols.Any(symbol => symbol.Equals(Frequency) || IsOther(symbol, label))
            ? new Move(target, term.Coefficient)
            : throw new UnsupportedException($"the steps of {label.Register} are not bounded");
    }).OrderBy(move => move.Target.ToString(), StringComparer.Ordinal)]);

    /// <summary>Whether a symbol is a coordinate, but not the label.</summary>
    public static bool IsOther(Symbol symbol, Coordinate label) => symbol is Coordinate && !symbol.Equals(label);

    /// <summary>Whether a part of the image of a wave is an operator on the other registers alone.</summary>
    public static bool IsApart(Monomial part, Coordinate label) =>
        !part.Symbols.Any(symbol => label.Register.Owns(symbol) || symbol.Equals(Frequency));

    public Scalar Apply(Scalar f) => Scalar.Sum(Moves.Select(move => move.Weight * f.Substitute(Label, move.Target)));
}
