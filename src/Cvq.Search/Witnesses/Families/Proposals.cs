using Cvq.Algebra.Scalars;
using Cvq.Algebra.States;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Families;

/// <summary>How a search puts together the state that it proposes. The checker relies on none of this.</summary>
internal static class Proposals
{
    /// <summary>The tensor product of states of disjoint registers.</summary>
    public static InputState Product(IReadOnlyList<InputState> factors) =>
        new([.. factors.SelectMany(factor => factor.Parts)], [.. factors.SelectMany(factor => factor.Gates)]);

    /// <summary>The gates with new arguments, less those that then do nothing.</summary>
    public static ValueList<InputGate> Rewrite(IEnumerable<InputGate> gates, Func<Scalar, Scalar> rewrite) =>
        [.. gates.Select(gate => gate with { Arguments = [.. gate.Arguments.Select(rewrite)] }).Where(gate => !gate.Arguments[0].IsZero)];

    /// <summary>The same with |0⟩ for those of the registers that it leaves out.</summary>
    public static InputState Covering(this InputState state, IEnumerable<Register> registers) =>
        state with { Parts = [.. state.Parts, .. registers.Except(state.Registers).Select(register => Prepared.Basis(register, 0))] };

    /// <summary>The symbols that a search has left in it, in the order of the parts.</summary>
    public static IEnumerable<Symbol> Unknowns(this InputState state) => state.Data.SelectMany(x => x.Symbols).Distinct();

    /// <summary>The same with values for its unknowns, in its plainest form.</summary>
    public static InputState WithValues(this InputState state, IReadOnlyDictionary<Symbol, Scalar> values) =>
        new([.. state.Parts.Select(part => At(part, values))], Rewrite(state.Gates, argument => argument.Substitute(values)));

    private static Part At(Part part, IReadOnlyDictionary<Symbol, Scalar> values) => part switch
    {
        Prepared prepared => Plainest(prepared with { Arguments = [.. prepared.Arguments.Select(x => x.Substitute(values))] }),
        Superposition sum => Plainest(sum.Components.Select(each => each with { Amplitude = each.Amplitude.Substitute(values) })) switch
        {
            [{ Labels: [var label] }] => Prepared.Basis(sum.Registers[0], label),
            var components => sum with { Components = components },
        },
        _ => part,
    };

    private static Prepared Plainest(Prepared part) => part.State switch
    {
        Coherent(var re, var im) => Prepared.Coherent(part.Register, re, im),
        Squeezed(var r, var phi) => Prepared.Squeezed(part.Register, r, phi),
        _ => part,
    };

    // 1.5|0⟩ − 1.5|1⟩ is the state |0⟩ − |1⟩.
    private static ValueList<Component> Plainest(IEnumerable<Component> components)
    {
        var kept = components.Where(component => !component.Amplitude.IsZero).ToList();
        var scaled = kept.ConvertAll(component => component with { Amplitude = component.Amplitude / kept[0].Amplitude });
        bool isPlainer = scaled.TrueForAll(component => component.Amplitude.AsNumber is { Re.IsInteger: true, Im.IsInteger: true });
        return [.. isPlainer ? scaled : kept];
    }
}
