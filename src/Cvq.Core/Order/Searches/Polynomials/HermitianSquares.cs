using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Searches.Polynomials;

internal static class HermitianSquares
{
    public static Positivity? Prove(Operator goal, Facts facts) => Positivity.Zero(goal, facts);
}
