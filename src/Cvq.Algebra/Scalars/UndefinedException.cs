using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Scalars;

/// <summary>A function met a constant outside its domain, as in 1/0.</summary>
public sealed class UndefinedException(string expression) : UnsupportedException($"{expression} is not defined");
