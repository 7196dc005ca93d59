namespace Cvq.Syntax.Programs;

/// <summary>What an <see cref="Expression"/> can compute. Each has the meaning of its C# namesake, on real numbers.</summary>
public enum Function
{
    Pi,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,

    /// <summary>Rounds towards zero: a cast to <c>int</c>, and the last step of an integer division.</summary>
    Truncate,

    /// <summary>C#'s <c>%</c>: x − y·Truncate(x/y).</summary>
    Remainder,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Sinh,
    Cosh,
    Tanh,
    Abs,
    Min,
    Max,
    Pow,
    Floor,

    /// <summary>To the nearest integer, and from halfway to the even one.</summary>
    Round,

    /// <summary>x − y·Round(x/y).</summary>
    IEEERemainder,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    Not,

    /// <summary>The second argument need be defined only where the first holds.</summary>
    And,

    /// <summary>The second argument need be defined only where the first fails.</summary>
    Or,

    /// <summary>C#'s <c>?:</c>. Each arm need be defined only where it is chosen.</summary>
    Conditional,
}
