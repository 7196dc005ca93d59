using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Lowering.Values;

/// <summary>What a C# expression stands for while its method is unrolled.</summary>
internal abstract record Value
{
    private Value()
    {
    }

    /// <summary>The result of something that returns nothing.</summary>
    public static Value Nothing { get; } = new Tuple([]);

    public static Classical True { get; } = new(new Expression.Number(1), ValueKind.Boolean);

    public static Classical False { get; } = new(new Expression.Number(0), ValueKind.Boolean);

    public static Classical Integer(Rational number) => new(new Expression.Number(number), ValueKind.Integer);

    public static Classical Real(Rational number) => new(new Expression.Number(number), ValueKind.Real);

    public static Classical Of(Expression.Variable variable) => new(variable, variable.Kind);

    /// <summary>A number or a truth value.</summary>
    public sealed record Classical(Expression Expression, ValueKind Kind) : Value
    {
        private static readonly ValueList<Candidate> Bits = [Candidate.Of(0), Candidate.Of(1)];

        private readonly ValueList<Candidate> candidates;
        private readonly bool isWhole;

        /// <summary>The constants that it can be; none if they are not known, or are many.</summary>
        public ValueList<Candidate> Candidates
        {
            get => candidates.Count > 0 ? candidates : Constant is { } literal ? [Candidate.Of(literal)] : IsFromQubits ? Bits : [];
            init => candidates = value;
        }

        /// <summary>Null unless <see cref="Candidates"/> has just one.</summary>
        public Candidate? OnlyCandidate => candidates.Count == 0 && Constant is { } literal ? Candidate.Of(literal)
            : candidates is [var only] ? only
            : null;

        /// <summary>Whether it is known to be a whole number, whatever its type.</summary>
        public bool IsWhole { get => isWhole || Kind == ValueKind.Integer; init => isWhole = value; }

        public Spelling? Spelling { get; init; }

        /// <summary>The expression for a place where more may be computed from it.</summary>
        public Expression Spelt => Spelling?.Expression ?? Expression;

        /// <summary>Whether it comes from measuring qubits, and so is 0 or 1.</summary>
        public bool IsFromQubits { get; init; }

        public bool IsBit => IsFromQubits || Constant is { IsZero: true } or { IsOne: true };

        public Rational? Constant => (Expression as Expression.Number)?.Value;

        /// <summary>Whether a copy costs no more than a name would, and evaluating it cannot fail.</summary>
        public bool IsAtom => Expression is not Expression.Call { Arguments.Count: > 0 };
    }

    /// <summary>An event, or an observable on its way to becoming one. The IR cannot name it, so it is copied.</summary>
    public sealed record Event(Expression Expression, int Size, bool HasVariables) : Value;

    public sealed record Quantum(Register Register) : Value;

    public sealed record State(StateKind Kind, ValueList<Value> Arguments) : Value;

    public sealed record Tuple(ValueList<Value> Items) : Value;

    /// <summary>An array, with null for an element that is not yet assigned. It is equal only to itself.</summary>
    /// <param name="Items">Its elements.</param>
    /// <param name="Home">The block that made it. Only there may elements be assigned, for there every path does the same.</param>
    public sealed record Array(Value?[] Items, object? Home = null) : Value;

    /// <summary>The option that an outcome selects, for values that no variable of the IR can hold. No option is a choice.</summary>
    public sealed record Choice(Classical Selector, ValueList<Value> Options) : Value;
}
