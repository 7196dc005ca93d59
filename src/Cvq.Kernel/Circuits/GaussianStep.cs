using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Routines;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// What a step does to first and second moments, read off its exact rule: wp(xᵢ) = Lᵢ is linear, and
/// wp(xᵢ·xⱼ) = Lᵢ·Lⱼ + Nᵢⱼ for a number Nᵢⱼ. So no operation is defined a second time for this path.
/// </summary>
internal sealed class GaussianStep
{
    private readonly BallProgram program;
    private readonly Ball[] entries;

    private GaussianStep(ImmutableArray<Symbol> variables, ImmutableArray<Monomial> offsets, ImmutableArray<Monomial> noises,
        List<Scalar> exact, IReadOnlyList<Symbol> slots)
    {
        (Variables, Offsets, Noises) = (variables, offsets, noises);
        (program, entries) = (new BallProgram(exact, slots), new Ball[exact.Count]);
    }

    /// <summary>The quadratures and outcomes that it reads or writes.</summary>
    public ImmutableArray<Symbol> Variables { get; }

    /// <summary>The functions of the parameters, 1 among them, that are added to a variable.</summary>
    public ImmutableArray<Monomial> Offsets { get; }

    /// <summary>The functions of the parameters that make up N.</summary>
    public ImmutableArray<Monomial> Noises { get; }

    /// <summary>Null for a step that is not of that kind.</summary>
    /// <param name="pull">The exact rule.</param>
    /// <param name="variables">All that it acts on.</param>
    /// <param name="slots">The symbols that stand for its constant arguments.</param>
    public static GaussianStep? Of(Func<Scalar, Scalar> pull, ImmutableArray<Symbol> variables, IReadOnlyList<Symbol> slots)
    {
        var images = variables.Select(x => pull(x)).ToList();
        var noise = variables.SelectMany((x, i) => variables.Select((y, j) => pull((Scalar)x * y) - (images[i] * images[j]))).ToList();
        Dictionary<Monomial, Scalar> Parts(Scalar sum) =>
            sum.Collect(symbol => !slots.Contains(symbol)).ToDictionary(term => term.Part, term => term.Coefficient);
        var (imageParts, noiseParts) = (images.ConvertAll(Parts), noise.ConvertAll(Parts));
        var linear = variables.Select(x => Monomial.Of(x, 1)).ToList();
        ImmutableArray<Monomial> offsets = [.. imageParts.SelectMany(parts => parts.Keys).Except(linear)];
        ImmutableArray<Monomial> noises = [.. noiseParts.SelectMany(parts => parts.Keys).Distinct()];
        bool IsFixed(Symbol symbol) => symbol is not Coordinate && !variables.Contains(symbol) && !slots.Contains(symbol);
        if (!offsets.Concat(noises).All(part => part.Symbols.All(IsFixed) && ((Scalar)part).IsReal))
        {
            return null;
        }

        var exact = linear.Concat(offsets).SelectMany(part => imageParts.Select(parts => (parts, part)))
            .Concat(noises.SelectMany(part => noiseParts.Select(parts => (parts, part))))
            .Select(place => place.parts.TryGetValue(place.part, out var entry) ? entry : Scalar.Zero);
        return new(variables, offsets, noises, [.. exact], slots);
    }

    /// <summary>Evaluates the entries for one call.</summary>
    public void Load(Ball[] arguments) => program.Run(arguments, entries);

    /// <summary>The coefficient in the image of a variable of another variable or, counting on past those, of an offset.</summary>
    public Ball Weight(int of, int inImageOf) => entries[(of * Variables.Length) + inImageOf];

    public Ball Noise(int part, int i, int j) => entries[((((1 + part) * Variables.Length) + Offsets.Length + i) * Variables.Length) + j];
}
