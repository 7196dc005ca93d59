using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>Spellings that depend on the scope in which the text will be read.</summary>
internal sealed class Naming(Scope scope, IEnumerable<Register> mentioned)
{
    public string Pi => scope.Declares("pi") ? "π" : "pi";

    public string Infinity => scope.Declares("inf") ? "∞" : "inf";

    public string ImaginaryUnit => scope.Declares("i") ? "ⅈ" : "i";

    /// <summary>The operator whose mean this is. A mean is the same on any mode, so it is written on the first at hand.</summary>
    public Scalar Moment(GkpMoment moment)
    {
        var names = Enumerable.Range(1, int.MaxValue).Select(length => new string('a', length));
        var mode = scope.Registers.Concat(mentioned).FirstOrDefault(register => register.Kind == RegisterKind.Mode)
            ?? Register.Mode(names.First(name => !scope.Declares(name)));
        var (q, p) = ((Scalar)Coordinate.Position(mode), (Scalar)Coordinate.Momentum(mode));
        return Letters.Rename(q.Pow(moment.PositionPower) * p.Pow(moment.MomentumPower));
    }
}
