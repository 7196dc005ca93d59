using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Elaboration;

/// <summary>Reads a gate as its Gaussian exponentials, and the products that stand between them.</summary>
internal static class GateFactors
{
    public static ValueList<GateFactor> Of(Node formula, Context context)
    {
        var (factors, run) = (new List<GateFactor>(), new List<Node>());
        void EndRun()
        {
            if (run.Count > 0)
            {
                factors.Add(new GateFactor.Plain(
                    ValueTerms.Finite(run is [var only] ? only : new Node.Product(formula.Range, [.. run]), context)));
                run.Clear();
            }
        }

        foreach (var node in formula is Node.Product product ? product.Factors : [formula])
        {
            if (node is Node.Call { Function.Text: "exp", Arguments: [var exponent] }
                && ValueTerms.Finite(exponent, context) is var generator && IsGaussian(generator))
            {
                EndRun();
                factors.Add(new GateFactor.Gaussian(generator));
            }
            else
            {
                run.Add(node);
            }
        }

        EndRun();
        return [.. factors];
    }

    private static bool IsGaussian(Operator generator) => !generator.IsScalar
        && generator.Symbol.Terms.All(term => term.Monomial.Symbols.OfType<Coordinate>().ToList() is var variables
            && variables.TrueForAll(variable => variable.IsQuadrature && term.Monomial.IsPolynomialIn(variable))
            && variables.Sum(term.Monomial.PowerOf) <= 2)
        && (generator + generator.Adjoint()).Vanishes;
}
