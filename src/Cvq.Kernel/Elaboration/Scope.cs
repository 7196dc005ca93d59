using Cvq.Algebra.Scalars;
using Cvq.Syntax.Predicates;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Elaboration;

/// <summary>What a name stands for.</summary>
public abstract record Meaning
{
    private Meaning()
    {
    }

    public sealed record OfRegister(Register Register) : Meaning;

    public sealed record OfArray(ValueList<Register> Registers) : Meaning;

    /// <summary>A real number. A truth value is 0 or 1.</summary>
    public sealed record OfValue(Scalar Value) : Meaning;
}

/// <summary>The names that a formula may use. A later name hides an earlier one, and any hides <c>i</c>, <c>pi</c> or <c>inf</c>.</summary>
public sealed class Scope
{
    private readonly ImmutableSortedDictionary<string, Meaning> meanings;

    private Scope(ImmutableSortedDictionary<string, Meaning> meanings) => this.meanings = meanings;

    public static Scope Empty { get; } = new(ImmutableSortedDictionary.Create<string, Meaning>(StringComparer.Ordinal));

    /// <summary>In alphabetical order.</summary>
    public IEnumerable<string> Names => meanings.Keys;

    public IEnumerable<Register> Registers => meanings.Values.SelectMany(meaning => meaning switch
    {
        Meaning.OfRegister one => [one.Register],
        Meaning.OfArray array => array.Registers,
        _ => [],
    });

    public Scope With(string name, Register register) => With(name, new Meaning.OfRegister(register));

    public Scope With(string name, IEnumerable<Register> registers) => With(name, new Meaning.OfArray(registers.ToValueList()));

    public Scope With(string name, Scalar value) => With(name, new Meaning.OfValue(value));

    /// <summary>The name's own meaning, or else that of the same name with its Greek letters spelt out, or not spelt out.</summary>
    public Meaning? Find(string name)
    {
        if (meanings.TryGetValue(name, out var exact))
        {
            return exact;
        }

        string spelt = Typography.SpellOut(name);
        var alike = meanings.Where(pair => Typography.SpellOut(pair.Key) == spelt).Take(2).ToList();
        return alike.Count == 1 ? alike[0].Value : null;
    }

    /// <summary>Whether this very spelling has been given a meaning.</summary>
    public bool Declares(string name) => meanings.ContainsKey(name);

    private Scope With(string name, Meaning meaning) => new(meanings.SetItem(name, meaning));
}
