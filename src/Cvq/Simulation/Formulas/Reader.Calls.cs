using System.Numerics;
using Cvq.Simulation.Waves;
using Cvq.Syntax.Predicates;
using static System.FormattableString;
using static Cvq.Simulation.Formulas.Algebra;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

internal sealed partial record Reader
{
    private const int MostTerms = 100_000;

    private Operand Call(Node.Call call)
    {
        var (name, x) = (call.Function.Text, call.Arguments);
        CheckUsage(call);
        return name switch
        {
            "q" => new Linear([new(Register(x[0], Kind.Mode), 1, 0)], 0),
            "p" => new Linear([new(Register(x[0], Kind.Mode), 0, 1)], 0),
            "a" => Wick.Ladder(Register(x[0], Kind.Mode), 1),
            "adag" => Wick.Ladder(Register(x[0], Kind.Mode), -1),
            "n" => new Label(Register(x[0], Kind.Mode)),
            "k" => new Label(Register(x[0], Kind.Qubit, Kind.Qudit, Kind.Lattice)),
            "parity" => Sign(Register(x[0], Kind.Mode)),
            "Z" => Sign(Register(x[0], Kind.Qubit)),
            "X" => new Moves(Register(x[0], Kind.Qubit), [new(k => 1 - k, _ => 1)]) { Reflection = name },
            "Y" => new Moves(Register(x[0], Kind.Qubit), [new(k => 1 - k, k => new(0, 1 - (2 * k)))]) { Reflection = name },
            "shift" => Shift(Register(x[0], Kind.Qudit, Kind.Lattice), Integer(x[1])),
            "outer" when Register(x[0]) is var site => Moves.Outer(site, LabelOf(site, x[1]), LabelOf(site, x[2])),
            "proj" => Projection(Register(x[0]), x[1]),
            "sum" => Series(x[0], Integer(x[1]), Integer(x[2]), x[3]),
            "mean" => Mean(x[0], x[1]),
            "weyl" => x[0] is Node.Call { Function.Text: "exp", Arguments: [var exponent] }
                ? WeylGaussian.Of(Value(exponent))
                : throw Fault(x[0], "must be the exponential of a quadratic"),
            _ when Rules.Smooth.TryGetValue(name, out var rule) => Spectral.Resolve(Apply(rule, Value(x[0]))),
            _ when Rules.Piecewise.TryGetValue(name, out var rule) =>
                Spectral.Resolve(Apply(rule, Value(x[0]), x.Count > 1 ? Value(x[1]) : 0, isPiecewise: true)),
            _ => throw Fault(call, "is a state, not an operator. Use it in 'proj' or 'mean'"),
        };
    }

    private static Operand Sign(Site site) => Apply(k => k.Real % 2 == 0 ? 1 : -1, new Label(site));

    private static Moves Shift(Site site, long by) => new(site, [new(k => site.Space.Shifted(k, by), _ => 1)]);

    private void CheckUsage(Node.Call call)
    {
        var usage = Vocabulary.Find(call.Function.Text) ?? throw Fault(call.Function, "is not a function of the predicate language");
        if (!usage.Takes(call.Arguments.Count))
        {
            throw Fault(call, $"has the wrong number of arguments. Write '{usage}'");
        }
    }

    private long LabelOf(Site site, Node node) => Integer(node) is var label && site.Space.Holds(label)
        ? label
        : throw Fault(node, $"is not a label of this {site.Space.Kind}", new ArgumentOutOfRangeException(nameof(node)));

    private Operand Projection(Site site, Node what)
    {
        if (what is Node.Call { Function.Text: nameof(State.Basis), Arguments: [var label] })
        {
            return Projection(site, label);
        }

        if (what is not Node.Call call || !Vocabulary.IsState(call.Function.Text))
        {
            return Compare(new Label(site), Relation.Equal, LabelOf(site, what));
        }

        var (twin, numbers) = Prepared(site.Space, call);
        if (call.Function.Text == nameof(State.Thermal))
        {
            throw Fault(call, "is a mixed state, and 'proj' needs a pure one");
        }

        var wave = Fock.ToLabels(SideEngine().AsWave(twin));
        Complex[] ket = [.. Enumerable.Range(0, wave.Head.Count).Select(j => wave.Values[j])];
        string state = string.Join(' ', numbers.Select(x => Invariant($"{x}")).Append(call.Function.Text));
        return new Projector(site, state, (long)wave.Head.Start, ket);
    }

    /// <summary>A register outside the run, in the state that a node names.</summary>
    private (Site Site, double[] Numbers) Prepared(Space space, Node node)
    {
        if (node is not Node.Call call || !Vocabulary.IsState(call.Function.Text))
        {
            throw Fault(node, "is not a state, such as 'Coherent(1, 0)'");
        }

        CheckUsage(call);
        double[] numbers = [.. call.Arguments.Select(argument => Rules.Snapped(Number(argument)))];
        try
        {
            Arguments.Check(call.Function.Text, numbers, space);
        }
        catch (ArgumentException fault)
        {
            throw Fault(call, $"is not a state. {fault.Message.TrimEnd('.')}", fault);
        }

        var site = new Site(space);
        SideEngine().Prepare(site, call.Function.Text, numbers);
        return (site, numbers);
    }

    /// <summary>It spends none of the run's budget, and takes none of its draws.</summary>
    private Engine SideEngine() => new(new Budget(Names.Options), new Chance(0));

    private Operand Mean(Node observable, Node state)
    {
        Site? lent = null;
        var inner = this with { Lend = named => lent ??= Prepared(named?.Space ?? new(Kind.Mode), state).Site };
        return Expectation.Of(inner.Value(observable), new(Names.Options));
    }

    private Operand Series(Node index, long first, long last, Node term) =>
        index is not Node.Name name ? throw Fault(index, "must be the name of the sum's index")
        : last - first >= MostTerms ? throw Fault(term, "is summed over more than 100,000 values")
        : Add(Enumerable.Range(0, (int)Math.Max(0, last - first + 1))
            .Select(j => (this with { Bound = Bound.SetItem(name.Text, first + j) }).Value(term)));
}
