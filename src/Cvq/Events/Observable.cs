using System.Runtime.CompilerServices;
using Cvq.Execution;

namespace Cvq;

/// <summary>
/// A quantity such as <c>w.K</c> or <c>a.N + b.N</c>. It has no value to read: compare it to make an <see cref="Event"/>,
/// and pass that to <see cref="Ops.Test"/>.
/// </summary>
public sealed class Observable
{
    internal Observable(Term term) => Term = term;

    internal Term Term { get; }

    /// <summary>The negated observable.</summary>
    public static Observable operator -(Observable x) => new(Term.Of("-", x.Term));

    /// <summary>The observable x + y.</summary>
    public static Observable operator +(Observable x, Observable y) => new(Term.Of("+", x.Term, y.Term));

    /// <summary>The observable x + y.</summary>
    public static Observable operator +(Observable x, double y) => new(Term.Of("+", x.Term, y));

    /// <summary>The observable x + y.</summary>
    public static Observable operator +(double x, Observable y) => new(Term.Of("+", x, y.Term));

    /// <summary>The observable x − y.</summary>
    public static Observable operator -(Observable x, Observable y) => new(Term.Of("-", x.Term, y.Term));

    /// <summary>The observable x − y.</summary>
    public static Observable operator -(Observable x, double y) => new(Term.Of("-", x.Term, y));

    /// <summary>The observable x − y.</summary>
    public static Observable operator -(double x, Observable y) => new(Term.Of("-", x, y.Term));

    /// <summary>The observable x·y.</summary>
    public static Observable operator *(Observable x, double y) => new(Term.Of("*", x.Term, y));

    /// <summary>The observable x·y.</summary>
    public static Observable operator *(double x, Observable y) => new(Term.Of("*", x, y.Term));

    /// <summary>The remainder of x on division by y, which has the sign of x, as in C#.</summary>
    public static Observable operator %(Observable x, double y) => new(Term.Of("%", x.Term, y));

    /// <summary>The event that x equals y.</summary>
    public static Event operator ==(Observable x, Observable y) => new(Term.Of("==", x.Term, y.Term));

    /// <summary>The event that x equals y.</summary>
    public static Event operator ==(Observable x, double y) => new(Term.Of("==", x.Term, y));

    /// <summary>The event that x equals y.</summary>
    public static Event operator ==(double x, Observable y) => new(Term.Of("==", x, y.Term));

    /// <summary>The event that x differs from y.</summary>
    public static Event operator !=(Observable x, Observable y) => new(Term.Of("!=", x.Term, y.Term));

    /// <summary>The event that x differs from y.</summary>
    public static Event operator !=(Observable x, double y) => new(Term.Of("!=", x.Term, y));

    /// <summary>The event that x differs from y.</summary>
    public static Event operator !=(double x, Observable y) => new(Term.Of("!=", x, y.Term));

    /// <summary>The event that x is less than y.</summary>
    public static Event operator <(Observable x, Observable y) => new(Term.Of("<", x.Term, y.Term));

    /// <summary>The event that x is less than y.</summary>
    public static Event operator <(Observable x, double y) => new(Term.Of("<", x.Term, y));

    /// <summary>The event that x is less than y.</summary>
    public static Event operator <(double x, Observable y) => new(Term.Of("<", x, y.Term));

    /// <summary>The event that x is at most y.</summary>
    public static Event operator <=(Observable x, Observable y) => new(Term.Of("<=", x.Term, y.Term));

    /// <summary>The event that x is at most y.</summary>
    public static Event operator <=(Observable x, double y) => new(Term.Of("<=", x.Term, y));

    /// <summary>The event that x is at most y.</summary>
    public static Event operator <=(double x, Observable y) => new(Term.Of("<=", x, y.Term));

    /// <summary>The event that x is greater than y.</summary>
    public static Event operator >(Observable x, Observable y) => new(Term.Of(">", x.Term, y.Term));

    /// <summary>The event that x is greater than y.</summary>
    public static Event operator >(Observable x, double y) => new(Term.Of(">", x.Term, y));

    /// <summary>The event that x is greater than y.</summary>
    public static Event operator >(double x, Observable y) => new(Term.Of(">", x, y.Term));

    /// <summary>The event that x is at least y.</summary>
    public static Event operator >=(Observable x, Observable y) => new(Term.Of(">=", x.Term, y.Term));

    /// <summary>The event that x is at least y.</summary>
    public static Event operator >=(Observable x, double y) => new(Term.Of(">=", x.Term, y));

    /// <summary>The event that x is at least y.</summary>
    public static Event operator >=(double x, Observable y) => new(Term.Of(">=", x, y.Term));

    /// <summary>Whether this is the same object. The operator <c>==</c> makes an event instead.</summary>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
