using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Syntax.Predicates;

public enum Relation
{
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

/// <summary>
/// A formula as it was written, before its names mean anything. Sums, products and junctions are flat, so a tree's depth
/// is within a small multiple of <see cref="FormulaLimits.Nesting"/> and it is safe to walk by recursion.
/// </summary>
public abstract record Node
{
    private Node(TextRange range) => Range = range;

    /// <summary>Where it stands in the text.</summary>
    public TextRange Range { get; }

    public sealed record Number(TextRange Range, Rational Value) : Node(Range);

    /// <summary>A register, a parameter or a constant, <c>∞</c> among them.</summary>
    public sealed record Name(TextRange Range, string Text) : Node(Range);

    /// <summary><c>m[2]</c></summary>
    public sealed record Element(TextRange Range, Name Array, Node Index) : Node(Range);

    /// <summary><c>m.Length</c></summary>
    public sealed record Length(TextRange Range, Name Array) : Node(Range);

    /// <summary>An observable, a function or a state; <c>√x</c> is a call of <c>sqrt</c>.</summary>
    public sealed record Call(TextRange Range, Name Function, ValueList<Node> Arguments) : Node(Range);

    /// <summary><c>(x)</c></summary>
    public sealed record Group(TextRange Range, Node Inner) : Node(Range);

    /// <summary><c>[x &gt; 0]</c></summary>
    public sealed record Indicator(TextRange Range, Node Condition) : Node(Range);

    /// <summary>Two or more terms. One that is subtracted is a <see cref="Negation"/>.</summary>
    public sealed record Sum(TextRange Range, ValueList<Node> Terms) : Node(Range);

    public sealed record Negation(TextRange Range, Node Operand) : Node(Range);

    /// <summary>Two or more factors, in order. A divisor is a <see cref="Reciprocal"/>.</summary>
    public sealed record Product(TextRange Range, ValueList<Node> Factors) : Node(Range);

    public sealed record Reciprocal(TextRange Range, Node Divisor) : Node(Range);

    public sealed record Power(TextRange Range, Node Base, Node Exponent) : Node(Range);

    /// <summary><c>0 &lt;= t &lt; 1</c>: each relation holds between the operands on either side of it.</summary>
    public sealed record Comparison(TextRange Range, ValueList<Node> Operands, ValueList<Relation> Relations) : Node(Range);

    public sealed record And(TextRange Range, ValueList<Node> Conditions) : Node(Range);

    public sealed record Or(TextRange Range, ValueList<Node> Conditions) : Node(Range);

    public sealed record Not(TextRange Range, Node Condition) : Node(Range);
}
