using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Quadrature;

/// <summary>
/// The function that an <see cref="Integral"/> applies: the mean of a real body over one variable. The body mentions only that
/// variable and numbered slots, so no substitution outside can capture anything in it.
/// </summary>
public sealed class Integrand
{
    /// <summary>The function's arguments are this many for the law, and then one for each slot.</summary>
    public const int LawArguments = 2;

    private Interval? range;

    /// <exception cref="UnsupportedException">The body cannot be enclosed.</exception>
    internal Integrand(Law law, Scalar body, int slots)
    {
        (Law, Body) = (law, body);
        Inputs = [VariableOf(law), .. Enumerable.Range(0, slots).Select(Slot)];
        Tape = new(body, Inputs);
        Integrator = new(this);
        var ofMean = law == Law.Normal ? Periodicity.Of(body, Inputs[0]) : null;
        Periods = [null, ofMean, .. Inputs.Skip(1).Select(slot => Periodicity.Of(body, slot))];
    }

    public Law Law { get; }

    public Scalar Body { get; }

    /// <summary>Whether it is a function of one real, blurred by normal noise. That has no kinks.</summary>
    internal bool IsConvolution => Law == Law.Normal && Inputs.Length == 1;

    /// <summary>For each argument, a constant by which it can be moved without effect, if one is known.</summary>
    internal ImmutableArray<Scalar?> Periods { get; }

    internal Tape Tape { get; }

    internal Integrator Integrator { get; }

    /// <summary>The mean over a probability lies in the range of the body.</summary>
    internal Interval Range => range ??= Law.IsProbability()
        ? Effort.ForAll(() => Effort.Attempt(Shares.RangeOfAnIntegrand, RangeOfBody).Value) ?? Interval.Whole
        : Interval.Whole;

    /// <summary>The variable, and then the slots.</summary>
    internal ImmutableArray<Symbol> Inputs { get; }

    /// <summary>The body at a value of the variable, with an atom's arguments in the slots.</summary>
    public Scalar BodyAt(Scalar variable, ImmutableArray<Scalar> arguments) => Body.Substitute(Enumerable
        .Range(0, Inputs.Length)
        .ToDictionary(i => Inputs[i], i => i == 0 ? variable : arguments[LawArguments + i - 1]));

    internal static Symbol VariableOf(Law law) =>
        new("#variable", isInteger: law != Law.Normal, law.Counts() ? Extent.Closed(0, null) : default);

    internal static Symbol Slot(int index) => new(FormattableString.Invariant($"#slot{index}"));

    /// <summary>
    /// Whether the body is shown to grow at most exponentially in the variable and the chosen arguments, whatever the others are.
    /// </summary>
    internal bool ConvergesAlong(IReadOnlyList<int> moving) => Majorant.Exists(this, moving);

    /// <summary>Whether an argument only moves the body, and leaves the weights as they are.</summary>
    internal bool IsFree(int argument) => argument >= (Law == Law.Normal ? 1 : LawArguments);

    /// <summary>Whether an argument must be positive.</summary>
    internal bool IsWidth(int argument) => !IsFree(argument) && !Law.Counts();

    // The range is kept for every later rule, so it rests on no theorem that those would have to cite.
    private Interval? RangeOfBody() => Piecewise.Cases(Body)
        .Select(piece => (Interval?)Enclosure.Of(piece.Value, 64).Re)
        .Aggregate((hull, next) => hull!.Value.Hull(next!.Value));
}
