using System.Diagnostics.CodeAnalysis;
using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

/// <summary>An indivisible factor of a monomial: a symbol, or a function that has no polynomial form, applied to scalars.</summary>
[SuppressMessage("Design", "CA1036", Justification = "The order is arbitrary. An operator < would suggest that it compares values.")]
public abstract class Atom : IEquatable<Atom>, IComparable<Atom>
{
    private const int DeepestNesting = 250;
    private const int ShallowNesting = 8;
    private const int LargestDeepArgument = 20_000;

    private ImmutableArray<Symbol> symbols;

    /// <param name="head">The function's name, with all that tells it apart other than its arguments.</param>
    /// <param name="arguments">None of them holds an <see cref="Indicator"/>.</param>
    private protected Atom(string head, params ImmutableArray<Scalar> arguments)
    {
        (Head, Arguments, Hash) = (head, arguments, Fingerprint.Of(head));
        foreach (var argument in arguments)
        {
            Hash = Fingerprint.Mix(Hash, argument.Hash);
            Mask |= argument.Mask;
            Depth = Math.Max(Depth, DepthOver(argument));
        }
    }

    public ImmutableArray<Scalar> Arguments { get; }

    /// <summary>The symbols that its value depends on.</summary>
    public ImmutableArray<Symbol> Symbols => symbols.IsDefault ? symbols = FindSymbols() : symbols;

    public virtual bool IsInteger => false;

    /// <summary>Whether a negative power of it divides. That of a letter which moves a label is a move down.</summary>
    internal virtual bool Divides => true;

    /// <summary>Whether it is positive wherever it has a value, whatever its arguments are.</summary>
    internal virtual bool IsPositive => false;

    /// <summary>Whether it evidently has a value wherever its arguments have.</summary>
    internal virtual bool IsTotal => true;

    /// <summary>What must hold of its arguments for it to have a value.</summary>
    internal virtual IEnumerable<Inequality> Needs => [];

    /// <summary>Of an atom that binds a variable, what it sums or averages. That must have a value too.</summary>
    internal virtual Scalar? Summand => null;

    internal ulong Hash { get; }

    /// <summary>One bit for each symbol, shared among many: a quick way to see that a symbol is absent.</summary>
    internal ulong Mask { get; private protected init; }

    internal int Depth { get; private protected init; }

    private protected bool HasPositiveRationalArguments => Arguments.All(argument => argument.AsRational?.Sign > 0);

    private string Head { get; }

    public bool Mentions(Symbol symbol) => (Mask & symbol.Mask) != 0 && Symbols.Contains(symbol);

    /// <summary>The same function of other arguments, in normal form.</summary>
    public abstract Scalar With(ImmutableArray<Scalar> arguments);

    public int CompareTo(Atom? other)
    {
        if (other is null || ReferenceEquals(this, other))
        {
            return other is null ? 1 : 0;
        }

        int order = Hash != other.Hash ? Hash.CompareTo(other.Hash) : string.CompareOrdinal(Head, other.Head);
        for (int j = 0; order == 0 && j < Arguments.Length; j++)
        {
            order = Scalar.Compare(Arguments[j], other.Arguments[j]);
        }

        return order != 0 ? order : CompareHidden(other);
    }

    public bool Equals(Atom? other) => CompareTo(other) == 0;

    public sealed override bool Equals(object? obj) => Equals(obj as Atom);

    public sealed override int GetHashCode() => unchecked((int)Hash);

    public override string ToString() => Arguments.IsEmpty ? Head : $"{Head}({string.Join(", ", Arguments)})";

    /// <summary>
    /// How deep a function of <paramref name="argument"/> nests. Every walk over a scalar recurses this far, and meets an argument as
    /// often as it occurs: sin x holds x twice, so nested sines are exponentially larger than the memory that they take.
    /// </summary>
    internal static int DepthOver(Scalar argument) =>
        argument.Depth >= DeepestNesting ? throw TooNested($"{DeepestNesting} on")
        : argument is { Depth: >= ShallowNesting, UnfoldedSize: > LargestDeepArgument } ? throw TooNested("20,000 terms in")
        : argument.Depth + 1;

    /// <summary>Contains its value at each point of the box at which it has one.</summary>
    internal abstract ComplexInterval Enclose(Enclosure within);

    /// <summary>The derivative with respect to the one argument.</summary>
    internal virtual Scalar Slope() =>
        throw new UnsupportedException("a function with jumps or no closed form would have to be differentiated");

    /// <summary>Orders it against an atom with the same head, by whatever the head only fingerprints.</summary>
    private protected virtual int CompareHidden(Atom other) => 0;

    private protected virtual ImmutableArray<Symbol> FindSymbols() => [.. Arguments.SelectMany(argument => argument.Symbols).Distinct()];

    private static LimitException TooNested(string limit) => new($"the limit of {limit} nested functions", "Simplify the formula");
}
