using System.Globalization;
using System.Numerics;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Prover.Tests.Kernel.Witnesses;
using Cvq.Search.Printing;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Prover.Tests.Search.Witnesses;

/// <summary>Operators Σ L†L on one or two registers of any kind, in a parameter x.</summary>
internal static class RandomSquares
{
    private static readonly string[][] Letters =
    [
        ["q(a)", "p(a)", "n(a)", "q(a)^2", "proj(a, 1)"],
        ["q(a)", "p(a)", "q(b)", "p(b)"],
        ["X(c)", "Y(c)", "Z(c)", "Z(d)", "X(c)*X(d)", "Y(c)*Z(d)"],
        ["q(a)", "p(a)", "X(c)", "Z(c)", "a(a)*Y(c)"],
        ["k(w)", "shift(w, 1)", "[k(w) > 1]", "X(c)", "Z(c)*shift(w, -1)"],
        ["k(u)", "outer(u, 0, 2)", "outer(u, 1, 0)", "n(a)", "a(a)", "parity(a)"],
    ];

    private static readonly string[] Weights = ["1", "-1", "2", "0.3", "-0.7", "i", "(1 - i)/2", "x", "sqrt(2)", "(1 - x)"];

    public static Operator Next(Random random)
    {
        string[] letters = Letters[random.Next(Letters.Length)];
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        string Term(string[] choices) => $"{Pick(Weights)}*{Pick(choices)}";
        var roots = Enumerable.Range(0, random.Next(2, 5))
            .Select(_ => Inequalities.Read($"{Term(letters)} + {Term(letters)} + {Term([.. letters, "1", "1"])}").Finite);
        return Operator.Sum(roots.Select(root => root.Adjoint() * root));
    }

    /// <summary>Just above the least eigenvalue of a dense truncation at one x, and so above the operator's floor.</summary>
    public static Scalar AboveFloor(Operator squares, Rational x)
    {
        var fixedX = new Operator(squares.Symbol.Substitute(new Symbol("x"), x));
        var axes = fixedX.Registers.Select(register =>
            register.IsFinite ? Axis.Whole(register)
            : register.Kind == RegisterKind.Mode ? Axis.Range(register, 0, 7)
            : Axis.Range(register, -5, 5));
        var sparse = OperatorMatrix.Of(fixedX, axes, Facts.None);
        var dense = Matrix<Complex>.Build.Dense(sparse.Dimension, sparse.Dimension);
        foreach (var (row, column, value) in sparse.Entries)
        {
            dense[row, column] = Approximation.Of(value);
        }

        double least = dense.Evd(Symmetricity.Hermitian).EigenValues.Min(value => value.Real);
        return Rational.ParseDecimal((least + (1e-6 * (1 + least))).ToString("F9", CultureInfo.InvariantCulture));
    }
}
