using Cvq.Algebra.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>One summand of a scalar. Its coefficient is not 0.</summary>
public readonly record struct Term(ComplexRational Coefficient, Monomial Monomial);

/// <summary>One factor of a monomial. Its power is not 0.</summary>
public readonly record struct Factor(Atom Atom, int Power);
