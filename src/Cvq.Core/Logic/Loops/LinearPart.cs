using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>wp without cost, as a linear map on operators of any sign. Nothing is estimated, for a bound has no side here.</summary>
internal sealed class LinearPart(Inquiry inquiry) : WeakestPrecondition(inquiry, 0)
{
    protected override Predicate Loop(Command.While loop, Predicate post, Facts facts) =>
        throw new UnsupportedException("an inner loop has no closed form");
}
