using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Elaboration;

/// <summary>Arithmetic that stops at the limits on degree and digits, and where it can before doing the work.</summary>
internal static class SizeLimits
{
    private const int SummandsAtOnce = 32;

    public static Operator Product(Operator x, Operator y)
    {
        Effort.Spend();
        if (x.IsScalar || y.IsScalar)
        {
            return Checked(new(x.Symbol * y.Symbol));
        }

        var degrees = Degrees(x.Symbol);
        return Degrees(y.Symbol).Any(pair => degrees.TryGetValue(pair.Key, out long other) && pair.Value + other > FormulaLimits.Degree
                && LeastDegree(x, pair.Key) + LeastDegree(y, pair.Key) > FormulaLimits.Degree)
            ? throw FormulaLimits.DegreeTooHigh()
            : Checked(x * y);
    }

    /// <summary>In batches, so that a long sum of fractions meets its long denominators only a few times.</summary>
    public static Operator Sum(IReadOnlyList<Operator> summands) => summands.Count <= SummandsAtOnce
        ? Checked(Operator.Sum(summands))
        : Sum([.. summands.Select((summand, j) => (summand, j)).GroupBy(pair => pair.j / SummandsAtOnce, pair => pair.summand)
            .Select(batch => Checked(Operator.Sum(batch)))]);

    /// <summary>Throws if x to this power would be past a limit.</summary>
    public static void CheckPower(Operator x, Rational exponent)
    {
        double times = exponent.Abs() > long.MaxValue ? long.MaxValue : exponent.Abs().ToDouble();
        if (Degrees(x.Symbol).Any(
            pair => pair.Value * times > FormulaLimits.Degree && LeastDegree(x, pair.Key) * times > FormulaLimits.Degree))
        {
            throw FormulaLimits.DegreeTooHigh();
        }

        if (Digits(x.Symbol) * times >= FormulaLimits.Digits)
        {
            throw FormulaLimits.TooManyDigits();
        }
    }

    private static Operator Checked(Operator x)
    {
        foreach (var (coefficient, _) in x.Symbol.Terms)
        {
            if ((long)coefficient.Re.Size + coefficient.Im.Size is > 0 and var size)
            {
                Effort.Spend(size * size / 16_384);
                if (Math.Max(Digits(coefficient.Re), Digits(coefficient.Im)) >= FormulaLimits.Digits)
                {
                    throw FormulaLimits.TooManyDigits();
                }
            }
        }

        return x;
    }

    // About how many digits each further power adds.
    private static double Digits(Scalar x) => x.IsZero ? 0 : Math.Log10(x.Terms.Length) + x.Terms.Max(term =>
        Math.Max(Digits(term.Coefficient.Re), Digits(term.Coefficient.Im))
        + (term.Coefficient.Re.IsZero || term.Coefficient.Im.IsZero ? 0 : Math.Log10(2) / 2)
        + term.Monomial.Factors.Sum(factor => Math.Abs((double)factor.Power) * factor.Atom switch
        {
            Root root => Digits(root.Radicand) / 2,
            Pi => Math.Log10(Math.PI),
            _ => 0,
        }));

    private static double Digits(Rational x) => BigInteger.Log10(BigInteger.Max(BigInteger.Abs(x.Numerator), x.Denominator));

    // n is quadratic in q and p, and counts once. So a mode's degree is taken on the ladder too, where each n, a and a† counts 1.
    private static long LeastDegree(Operator x, Register register)
    {
        long degree = Degrees(x.Symbol)[register];
        var (n, step) = (Coordinate.Label(register), Coordinate.Step(register));
        return register.Kind == RegisterKind.Mode && Representation.TryOnLadder(x.Symbol, register) is { IsZero: false } onLadder
            ? Math.Min(degree, onLadder.Terms.Max(term => Math.Abs(term.Monomial.PowerOf(n)) + Math.Abs(term.Monomial.PowerOf(step))))
            : degree;
    }

    private static Dictionary<Register, long> Degrees(Scalar x)
    {
        var degrees = new Dictionary<Register, long>();
        foreach (var (_, monomial) in x.Terms)
        {
            var powers = monomial.Factors.Where(factor => factor.Atom is Coordinate { Role: Role.Position or Role.Momentum or Role.Label });
            foreach (var register in powers.GroupBy(factor => ((Coordinate)factor.Atom).Register, factor => Math.Abs((long)factor.Power)))
            {
                degrees[register.Key] = Math.Max(register.Sum(), degrees.TryGetValue(register.Key, out long known) ? known : 0);
            }
        }

        return degrees;
    }
}
