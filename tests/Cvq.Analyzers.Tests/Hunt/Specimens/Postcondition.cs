using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>A random positive operator on a composer's registers.</summary>
/// <param name="IsBounded">Whether it is at most 2.</param>
internal sealed record Postcondition(string Text, bool IsBounded)
{
    /// <summary>Its mean is the probability of ending.</summary>
    public static Postcondition One { get; } = new("1", IsBounded: true);

    public static Postcondition Any(Composer draw) => draw.Random.OneIn(2) ? Moment(draw) : Probability(draw);

    /// <summary>Of degree 2 in the quadratures.</summary>
    public static Postcondition Moment(Composer draw)
    {
        string Term() => Observable(draw, draw.Pick(draw.Registers));
        string text = draw.Registers[0].Kind == RegisterKind.Mode && draw.Random.OneIn(3)
            ? $"n({draw.Registers[0]})"
            : $"({draw.Pick("0", "1", "1/2")} + {Term()} + {draw.Pick("0", "1", "-1", "-0.3")}*{Term()})^2";
        return new(draw.Pick("", "1/2 + ", "1/2 + ") + text, IsBounded: false);
    }

    public static Postcondition Probability(Composer draw)
    {
        string text = draw.Pick(draw.Registers) switch
        {
            { Kind: RegisterKind.Mode } m => draw.Pick(
                $"proj({m}, 0)",
                $"proj({m}, 1)",
                $"(1 + parity({m}))/2",
                $"[n({m}) > 1]",
                $"proj({m}, Coherent(1/2, 0))"),
            { Kind: RegisterKind.Qubit } c => draw.Pick($"proj({c}, 1)", $"(1 + X({c}))/2", $"(1 - Y({c}))/2"),
            var w => draw.Pick($"proj({w}, 0)", $"[k({w}) > 1]", $"(2 + shift({w}, 1) + shift({w}, -1))/4"),
        };
        return new(draw.Pick("", "1/2 + ") + text, IsBounded: true);
    }

    /// <summary>The photons and excitations of all the registers, which many steps do not raise.</summary>
    public static Postcondition Energy(IEnumerable<Register> registers) => new(
        string.Join(" + ", registers.Select(each => each.Kind == RegisterKind.Mode ? $"n({each})" : $"k({each})^2")),
        IsBounded: false);

    private static string Observable(Composer draw, Register register) => register.Kind switch
    {
        RegisterKind.Mode => draw.Pick("q", "p"),
        RegisterKind.Qubit => draw.Pick("X", "Y", "Z"),
        _ => "k",
    } + $"({register})";
}
