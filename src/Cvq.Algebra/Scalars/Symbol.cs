using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>A real or integer variable: a parameter, an outcome, or a coordinate of a register.</summary>
public class Symbol : Atom
{
    /// <param name="name">As the user would write it. A name with a <c>#</c> is the prover's own and meets no user's.</param>
    /// <param name="isInteger">Whether it takes only integer values.</param>
    /// <param name="bounds">The values that it takes; by default, all.</param>
    public Symbol(string name, bool isInteger = false, Extent bounds = default)
        : base(isInteger || !bounds.IsEverything ? $"${name}:{(isInteger ? 'Z' : 'R')}{bounds}" : $"${name}")
    {
        // Anything at all holds for every value of a symbol that has none.
        if ((isInteger ? bounds.Integers() : bounds).IsEmpty)
        {
            throw new UndefinedException($"{name}, which has no value in its range,");
        }

        (Name, IsInteger, Bounds) = (name, isInteger, bounds);
        Mask = 1UL << (int)(Hash % 64);
    }

    public string Name { get; }

    public sealed override bool IsInteger { get; }

    public Extent Bounds { get; }

    public sealed override Scalar With(ImmutableArray<Scalar> arguments) => this;

    internal override ComplexInterval Enclose(Enclosure within) => within.RangeOf(this);

    public override string ToString() => Name;

    // A variable that is called q(a) is no coordinate.
    private protected override int CompareHidden(Atom other) =>
        GetType() == other.GetType() ? 0 : string.CompareOrdinal(GetType().Name, other.GetType().Name);

    private protected override ImmutableArray<Symbol> FindSymbols() => [this];
}
