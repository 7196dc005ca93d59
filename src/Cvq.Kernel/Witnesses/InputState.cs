using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>A tensor product of parts, followed by Gaussian gates. Those keep it rapidly decreasing.</summary>
/// <param name="Parts">On disjoint registers.</param>
/// <param name="Gates">In the order in which they act on the state.</param>
public sealed record InputState(ValueList<Part> Parts, ValueList<InputGate> Gates = default)
{
    public IEnumerable<Register> Registers => Parts.SelectMany(part => part.Registers);

    /// <summary>Whether its data are constants that describe a state.</summary>
    internal bool IsValid => Data.All(x => x.IsConstant && Valuation.Empty.IsDefined(x))
        && HaveDistinctNames(Registers)
        && Parts.All(part => part.IsValid)
        && Gates.All(gate => gate.IsValid);

    /// <summary>The numbers that describe it, in the order of the parts and then of the gates.</summary>
    public IEnumerable<Scalar> Data => Parts.SelectMany(part => part.Data).Concat(Gates.SelectMany(gate => gate.Arguments));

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

    /// <summary>Whether it takes none of the registers for another kind of register of the same name.</summary>
    internal bool Suits(IEnumerable<Register> registers) =>
        HaveDistinctNames(registers.Union(Registers).Union(Gates.SelectMany(gate => gate.Modes)));

    /// <summary>U†·A·U for the product U of the gates.</summary>
    public Operator BeforeGates(Operator observable, Facts facts)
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

    private static bool HaveDistinctNames(IEnumerable<Register> registers) =>
        registers.GroupBy(register => register.Name).All(namesakes => namesakes.Count() == 1);
}
