using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// e^(iH) for a self-adjoint H that is not itself a function of commuting observables, though its square or its parts are.
/// </summary>
public static class OperatorExponential
{
    /// <summary>e^G for G = iH; null if no closed form is known.</summary>
    public static Operator? Of(Operator generator)
    {
        var hamiltonian = -Scalar.I * generator;
        if (!hamiltonian.IsSelfAdjoint)
        {
            return null;
        }

        var offset = hamiltonian.Symbol.Where(monomial => !monomial.Symbols.Any(symbol => symbol is Coordinate));
        var factors = CommutingParts(hamiltonian - new Operator(offset)).Select(OfPart).ToList();
        return factors.Contains(null)
            ? null
            : factors.Aggregate(new Operator(Exponential.Phase(offset)), (product, factor) => product * factor!);
    }

    // e^(icK) = cos(c·√K²) + iK·sin(c·√K²)/√K². This is the Rabi formula, and the Jaynes–Cummings one.
    private static Operator? OfPart(Operator hamiltonian)
    {
        var (scale, unit) = WithoutScale(hamiltonian);
        var square = unit * unit;
        if (!hamiltonian.IsSelfAdjoint || Spectrum.Diagonalise([square], Facts.None) is null)
        {
            return null;
        }

        var cosine = Spectrum.Apply(square, value => Functions.Cos(scale * Root.Of(value)));
        var sine = Spectrum.Apply(
            square, value => Piecewise.Guard(Condition.Positive(value), () => Functions.Sin(scale * Root.Of(value)) / Root.Of(value)));
        return cosine + (Scalar.I * (unit * sine));
    }

    // A time or a coupling that multiplies every term stays outside the root, where it would become its absolute value.
    private static (Scalar Scale, Operator Unit) WithoutScale(Operator hamiltonian)
    {
        var terms = hamiltonian.Symbol.Terms;
        var shared = terms[0].Monomial.Factors
            .Where(factor =>
                factor.Atom is Symbol and not Coordinate && terms.All(term => term.Monomial.PowerOf(factor.Atom) == factor.Power));
        var scale = Scalar.Product(shared.Select(factor => ((Scalar)factor.Atom).Pow(factor.Power)));
        return (scale, new(hamiltonian.Symbol / scale));
    }

    // Only where the modes and lattices are all diagonal: H is then a finite matrix at each point, and commuting means what it should.
    private static List<Operator> CommutingParts(Operator hamiltonian)
    {
        if (Spectrum.DiagonaliseInfinite([hamiltonian.Symbol], Facts.None, keepQudits: true) is not [var diagonal])
        {
            return [hamiltonian];
        }

        var parts = new List<Operator>();
        foreach (var (word, weight) in diagonal.Collect(symbol => symbol is Coordinate { Register.IsFinite: true }))
        {
            var term = new Operator(word * weight);
            var clashing = parts.FindAll(part => !((part * term) - (term * part)).Vanishes);
            parts.RemoveAll(clashing.Contains);
            parts.Add(term + Operator.Sum(clashing));
        }

        bool AllCommute() => parts.TrueForAll(x => parts.TrueForAll(y => ReferenceEquals(x, y) || ((x * y) - (y * x)).Vanishes));
        return AllCommute() ? parts : [hamiltonian];
    }
}
