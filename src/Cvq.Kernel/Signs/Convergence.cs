using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Signs;

/// <summary>
/// A theorem: a real function grows slowly enough for its mean under a law to converge, whatever its other inputs are. The algebra
/// shows this of each integral that it makes, and this is the only other way to get one.
/// </summary>
public sealed class Convergence : Theorem
{
    private const int MostSlots = 24;

    private readonly Integrand integrand;

    private Convergence(Inference inference, Integrand integrand)
        : base(inference) => this.integrand = integrand;

    /// <param name="law">What the mean is over.</param>
    /// <param name="body">A function of the law's variable, and of the first few slots.</param>
    public static Convergence? Of(Law law, Scalar body)
    {
        using var inference = new Inference(Rule.Convergence, law, body);
        var slots = Enumerable.Range(0, MostSlots).Select(Integrand.Slot).ToList();
        if (!body.IsReal || body.Symbols.Except(slots.Append(Integrand.VariableOf(law))).Any())
        {
            return null;
        }

        var integrand = new Integrand(law, body, slots.FindLastIndex(body.Mentions) + 1);
        return integrand.ConvergesAlong([]) ? new(inference, integrand) : null;
    }

    /// <summary>The mean, for the law's two arguments and then one for each slot.</summary>
    /// <exception cref="UnsupportedException">They are not so many, or are not real.</exception>
    public Scalar Mean(ImmutableArray<Scalar> arguments) => arguments.Length == integrand.Inputs.Length + 1
        ? Integral.Of(integrand, arguments)
        : throw new UnsupportedException("a mean has the wrong number of arguments");
}
