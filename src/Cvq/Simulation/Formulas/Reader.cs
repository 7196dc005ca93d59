using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;
using static Cvq.Simulation.Formulas.Algebra;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>Gives a formula's syntax its meaning, in floating point. The parser is all that it shares with the prover.</summary>
/// <param name="Text">The formula.</param>
/// <param name="Names">The caller's names.</param>
/// <param name="Bound">The indices of sums and the outcome of an instrument, which hide those.</param>
internal sealed partial record Reader(string Text, Names Names, ImmutableDictionary<string, Operand> Bound)
{
    private const int MostRemembered = 4096;

    private static readonly ConcurrentDictionary<string, Node> Parsed = new();

    /// <summary>Inside <c>mean</c>, gives the register that is in the stated state, in place of the one named.</summary>
    private Func<Site?, Site>? Lend { get; init; }

    public static Operand Read(string text, Names names, (string Name, Operand Value)? outcome = null)
    {
        var bound = ImmutableDictionary<string, Operand>.Empty;
        return new Reader(text, names, outcome is var (name, value) ? bound.Add(name, value) : bound).Value(Parse(text));
    }

    public static FormatException Undefined() => new(
        "The formula has no value in this state: a divisor is 0, or an argument is outside its function's domain. " +
        "Guard it, as in '[k(w) > 0]/k(w)'.");

    public static NotSupportedException Noncommuting() => new(
        "The simulator applies a function only to observables that commute, or to an operator on a few qubits or qudits.");

    private static Node Parse(string text)
    {
        try
        {
            if (Parsed.TryGetValue(text, out var known))
            {
                return known;
            }

            if (Parsed.Count > MostRemembered)
            {
                Parsed.Clear();
            }

            return Parsed[text] = Parser.Parse(text);
        }
        catch (Exception fault) when (fault is FormulaException or LimitException)
        {
            throw new FormatException($"The formula cannot be read. {fault.Message}");
        }
    }

    private static bool IsGuard(Node node) => node is Node.Group group
        ? IsGuard(group.Inner)
        : node is Node.Indicator or Node.Comparison or Node.And or Node.Or or Node.Not or Node.Call { Function.Text: "proj" };

    private Operand Value(Node node) => node switch
    {
        Node.Number number => number.Value.ToDouble(),
        Node.Name name => Named(name),
        Node.Length length => (double)Array(length.Array).Length,
        Node.Call call => Call(call),
        Node.Group group => Value(group.Inner),
        Node.Indicator indicator => Value(indicator.Condition),
        Node.Sum sum => Add(sum.Terms.Select(Value)),
        Node.Negation negation => Negate(Value(negation.Operand)),
        Node.Product product => Guarded(product.Factors, Multiply),
        Node.Reciprocal reciprocal => Apply(z => z == 0 ? double.NaN : z.Imaginary == 0 ? 1 / z.Real : 1 / z, Value(reciprocal.Divisor)),
        Node.Power power => Power(Value(power.Base), Value(power.Exponent)),
        Node.Comparison chain => chain.Relations
            .Select((relation, j) => Compare(Value(chain.Operands[j]), relation, Value(chain.Operands[j + 1])))
            .Aggregate(And),
        Node.And all => Guarded(all.Conditions, parts => parts.Aggregate(And)),
        Node.Or any => Not(Guarded(any.Conditions.Select(each => new Node.Not(each.Range, each)), parts => parts.Aggregate(And))),
        Node.Not not => Not(Value(not.Condition)),
        _ => throw NotAValue(node),
    };

    /// <summary>
    /// Guards that are 0 excuse a number with no value, or an index or a state's argument that is out of range, in another factor.
    /// Such a fault is the same in every state, so the guards of a well-formed formula vanish in all, and trying this one is enough.
    /// </summary>
    private Operand Guarded(IEnumerable<Node> nodes, Func<List<Operand>, Operand> combine)
    {
        List<Operand> parts = [], guards = [];
        FormatException? fault = null;
        foreach (var node in nodes)
        {
            try
            {
                var part = Value(node);
                parts.Add(part);
                if (IsGuard(node) && part.HasFiniteNumbers && part.Sites.Any())
                {
                    guards.Add(part);
                }
            }
            catch (FormatException outside) when (outside.InnerException is ArgumentOutOfRangeException)
            {
                fault ??= outside;
            }
        }

        bool needsExcuse = fault is not null || !parts.TrueForAll(part => part.HasFiniteNumbers);
        if (needsExcuse && (parts.Contains(new Constant(0)) || Expectation.Of(Multiply(guards), new(Names.Options)) == 0))
        {
            return 0.0;
        }

        return fault is null ? combine(parts) : throw fault;
    }

    private Operand Named(Node.Name name) => Bound.GetValueOrDefault(name.Text) ?? (Names.Exact(name.Text), name.Text) switch
    {
        (double number, _) => number,
        (null, "pi" or "π") => Math.PI,
        (null, "i" or "ⅈ") => Complex.ImaginaryOne,
        (null, "inf" or "∞") => new Infinity(),
        (null, "true") => 1.0,
        (null, "false") => 0.0,
        _ => Find(name) is double number ? number : throw NotAValue(name),
    };

    private object Find(Node.Name name) => Names.Exact(name.Text) ?? Names.Alike(name.Text) ?? throw Fault(
        name,
        Misspelling.Nearest(name.Text, Names.All) is { } meant
            ? $"has no value. Did you mean '{meant}'? Otherwise pass it, as in 'new {{ {name.Text} }}'"
            : $"has no value. Pass it, as in 'new {{ {name.Text} }}'");

    private Site[] Array(Node.Name name) => Find(name) as Site[] ?? throw Fault(name, "is not an array of registers");

    private Site Register(Node node, params ReadOnlySpan<Kind> kinds)
    {
        var site = node switch
        {
            Node.Group group => Register(group.Inner),
            Node.Name name when Lend is not null => Lend((Names.Exact(name.Text) ?? Names.Alike(name.Text)) as Site),
            Node.Name name => Find(name) as Site ?? throw Fault(name, "is not one register"),
            Node.Element element => Element(element) is var item && Lend is not null ? Lend(item) : item,
            _ => throw Fault(node, "is not a register"),
        };
        foreach (var kind in kinds)
        {
            if (kind == site.Space.Kind)
            {
                return site;
            }
        }

        return kinds.IsEmpty ? site : throw Fault(node, $"is a {site.Space.Kind}, and a {string.Join(" or ", kinds.ToArray())} is needed");
    }

    private Site Element(Node.Element element)
    {
        var (array, j) = (Array(element.Array), Integer(element.Index));
        return j >= 0 && j < array.Length
            ? array[j]
            : throw Fault(element, $"is outside an array of {array.Length}", new ArgumentOutOfRangeException(nameof(element)));
    }

    private double Number(Node node) =>
        Value(node) is Constant constant ? Rules.Real(constant.Value) : throw Fault(node, "must be a number");

    private long Integer(Node node) => Rules.Snapped(Number(node)) is var x && double.IsInteger(x)
        ? (long)x
        : throw Fault(node, "must be a whole number", double.IsFinite(x) ? null : new ArgumentOutOfRangeException(nameof(node)));

    private FormatException NotAValue(Node register) => Fault(register, "is a register, not a value. Write an observable of it");

    private FormatException Fault(Node node, string complaint, Exception? cause = null) =>
        new($"'{node.Range.In(Text)}' {complaint}.", cause);
}
