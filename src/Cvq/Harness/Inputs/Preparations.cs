namespace Cvq.Harness.Inputs;

/// <summary>
/// Draws input states. Pure states of the method's own registers are enough: both sides of a claim are linear in the state, and
/// entanglement with anything else shows only as a mixture.
/// </summary>
internal sealed class Preparations(IReadOnlyList<Slot> slots, Dice dice)
{
    /// <summary>A state vector grows by a factor with each mode, so more than these stay Gaussian.</summary>
    private const int MostNonGaussianModes = 3;

    private const int MostCouplings = 4;

    private readonly bool staysGaussian = slots.Count(slot => slot.IsMode) > MostNonGaussianModes;

    public IReadOnlyList<Move> Draw(Style style) =>
    [
        .. slots.SelectMany(slot => Alone(slot, style == Style.Entangled ? dice.Among(Enum.GetValues<Style>()[..^1]) : style)),
        .. style is Style.Squeezed or Style.Axial or Style.Entangled ? Couplings(style) : [],
    ];

    private Move[] Alone(Slot slot, Style style) => (slot, style) switch
    {
        (_, Style.Zero) => [],
        ({ IsMode: true }, _) => OfMode(slot, style),
        ({ IsQubit: true }, _) => OfQubit(slot, style),
        _ => OfWalker(slot, style),
    };

    private Move[] OfMode(Slot mode, Style style) => style switch
    {
        Style.Basis when !staysGaussian => [Move.Prepare(mode, State.Basis(dice.Among(0, 1, 1, 2, 3)))],
        Style.Superposed when !staysGaussian => dice.Whole(0, 2) is var first && first < 2
            ? [Superposition(mode, first, first + dice.Among(1, 1, 2))]
            : [Move.Prepare(mode, State.Cat(dice.Between(0.75, 1.5), dice.Whole(0, 1)))],
        Style.Squeezed => [Move.Prepare(mode, State.Squeezed(dice.Signed(0.25, 0.75), dice.Between(0, 3))), Displacement(mode, 1)],
        Style.Far => dice.Among(true, false) ? [Displacement(mode, 6)] : [Move.Prepare(mode, State.Squeezed(dice.Signed(1, 1.5)))],
        _ => [Displacement(mode, 1.25)],
    };

    private Move[] OfQubit(Slot qubit, Style style) => style switch
    {
        Style.Basis => [Move.Prepare(qubit, State.Basis(dice.Among(0, 1, 1)))],
        Style.Axial => [.. dice.Among("", "X", "H", "XH", "HS", "XHS").Select(gate => Move.Gate(gate.ToString(), [qubit]))],
        _ => [Move.Gate(nameof(Ops.Ry), [qubit], dice.Between(0.25, 3)), Move.Gate(nameof(Ops.Rz), [qubit], dice.Signed(0, 3))],
    };

    private Move[] OfWalker(Slot walker, Style style)
    {
        int reach = style == Style.Far ? 12 : 4, size = walker.Dimension;
        int first = size > 0 ? dice.Whole(0, size - 1) : dice.Among(1, 1, -1) * dice.Whole(1, reach);
        int second = size > 0 ? (first + dice.Whole(1, size - 1)) % size : first + dice.Among(-2, -1, 1, 2);
        return style is Style.Squeezed or Style.Superposed && first != second
            ? [Superposition(walker, first, second)]
            : [Move.Prepare(walker, State.Basis(first))];
    }

    private IEnumerable<Move> Couplings(Style style)
    {
        List<Slot> chain = [.. slots.OrderBy(_ => dice.Uniform()).Take(MostCouplings + 1)];
        return chain.Zip(chain.Skip(1), (x, y) => y.IsQubit ? Coupling(y, x, style) : Coupling(x, y, style)).OfType<Move>();
    }

    private Move? Coupling(Slot control, Slot target, Style style) => (control, target) switch
    {
        ({ IsMode: true }, { IsMode: true }) => Move.Gate(
            dice.Among(nameof(Ops.Beamsplitter), nameof(Ops.TwoModeSqueeze)),
            [control, target],
            dice.Between(0.25, 0.75),
            dice.Signed(0, 3)),
        ({ IsQubit: true }, { IsQubit: true }) => Move.Gate(nameof(Ops.CNot), [control, target]),
        ({ IsQubit: true }, { IsMode: false }) => Move.Gate(nameof(Ops.ControlledShift), [control, target], dice.Among(-1, 1, 2)),
        ({ IsQubit: true }, _) when style == Style.Entangled && !staysGaussian =>
            Move.Gate(dice.Among(nameof(Ops.ControlledShiftQ), nameof(Ops.ControlledShiftP)), [control, target], dice.Signed(0.5, 2)),
        _ => null,
    };

    private Move Displacement(Slot mode, double reach) =>
        Move.Gate(nameof(Ops.Displace), [mode], dice.Signed(reach / 5, reach), dice.Signed(reach / 5, reach));

    private Move Superposition(Slot slot, int first, int second) =>
        Move.Superpose(slot, first, second, dice.Between(0.375, 1.25), dice.Signed(0, 3));
}
