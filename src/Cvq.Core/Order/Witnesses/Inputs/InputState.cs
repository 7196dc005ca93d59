using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Search;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Witnesses.Inputs;

/// <summary>A tensor product of parts, followed by Gaussian gates. Those keep it rapidly decreasing.</summary>
/// <param name="Parts">On disjoint registers.</param>
/// <param name="Gates">In the order in which they act on the state.</param>
public sealed record InputState(ValueList<Part> Parts, ValueList<Gate> Gates = default)
{
    public IEnumerable<Register> Registers => Parts.SelectMany(part => part.Registers);

    /// <summary>Whether its data are constants that describe a state.</summary>
    internal bool IsValid => Data.All(x => x.IsConstant && Valuation.Empty.IsDefined(x))
        && Registers.Select(register => register.Name).Distinct().Count() == Registers.Count()
        && Parts.All(part => part.IsValid)
        && Gates.All(gate => gate.IsValid);

    /// <summary>The symbols that a search has left in it, in the order of the parts.</summary>
    internal IEnumerable<Symbol> Unknowns => Data.SelectMany(x => x.Symbols).Distinct();

    private IEnumerable<Scalar> Data => Parts.SelectMany(part => part.Data).Concat(Gates.SelectMany(gate => gate.Arguments));

    /// <summary>The exact mean. The registers that the state leaves out keep their coordinates.</summary>
    /// <exception cref="UnsupportedException">It has no closed form, or is not shown to be finite.</exception>
    public Scalar Mean(Operator observable, Facts facts)
    {
        if (observable.IsScalar)
        {
            return observable.Symbol;
        }

        var owners = Parts
            .SelectMany((part, index) => part.Registers.Select(register => (register, index)))
            .ToLookup(pair => pair.register, pair => pair.index);
        ValueList<int> Touched(Term term) =>
            [.. term.Monomial.Symbols.OfType<Coordinate>().SelectMany(each => owners[each.Register]).Distinct().OrderBy(index => index)];

        // A term meets only the parts that it touches, so the cost grows with the terms and not with terms times registers.
        return Scalar.Sum(BeforeGates(observable, facts).Symbol.Terms.GroupBy(Touched).Select(group =>
            group.Key.Aggregate(new Scalar([.. group]), (symbol, index) => Parts[index].Mean(symbol, facts))));
    }

    /// <summary>The tensor product of states of disjoint registers.</summary>
    internal static InputState Product(IReadOnlyList<InputState> factors) =>
        new([.. factors.SelectMany(factor => factor.Parts)], [.. factors.SelectMany(factor => factor.Gates)]);

    /// <summary>The same with |0⟩ for those of the registers that it leaves out.</summary>
    internal InputState Covering(IEnumerable<Register> registers) =>
        this with { Parts = [.. Parts, .. registers.Except(Registers).Select(register => Prepared.Basis(register, 0))] };

    /// <summary>U†·A·U for the product U of the gates.</summary>
    internal Operator BeforeGates(Operator observable, Facts facts)
    {
        List<Register> modes = [.. Gates.SelectMany(gate => gate.Modes).Distinct()];
        var amplitudes = modes.ToDictionary(mode => mode, PhaseSpace.Amplitude);
        foreach (var gate in Gates)
        {
            var images = gate.Transform([.. gate.Modes.Select(mode => amplitudes[mode])]);
            for (int j = 0; j < images.Length; j++)
            {
                amplitudes[gate.Modes[j]] = images[j];
            }
        }

        return new(PhaseSpace.Substitute(observable.Symbol, facts, [.. modes.Select(mode => (mode, amplitudes[mode]))]));
    }

    /// <summary>The same with values for the unknowns that a search left in it.</summary>
    internal InputState At(IReadOnlyDictionary<Symbol, Scalar> values) => new(
        [.. Parts.Select(part => part.At(values))],
        Gate.Rewrite(Gates, argument => argument.Substitute(values)));
}
