using System.Runtime.CompilerServices;

namespace Cvq.Cli.Running;

/// <summary>Collects what one shot has to show: its return value, or else the outcomes of its measurements.</summary>
/// <param name="names">Of the registers that are parameters.</param>
internal sealed class Readings(IReadOnlyDictionary<QuantumRegister, string> names)
{
    /// <summary>A loop may measure millions of times, and no histogram shows that many.</summary>
    public const int Most = 24;

    private readonly List<Reading> all = [];
    private readonly Dictionary<string, int> uses = [];

    public ImmutableArray<Reading> All => [.. all];

    /// <summary>A measurement that comes again in the same shot is numbered.</summary>
    public void Measured(Outcome outcome)
    {
        if (all.Count < Most)
        {
            var registers = outcome.Registers.Select(each => names.GetValueOrDefault(each, "ancilla"));
            string source = $"{outcome.Measurement}({string.Join(", ", registers)})";
            int use = uses[source] = uses.GetValueOrDefault(source) + 1;
            Add(use == 1 ? source : $"{source} #{use}", outcome.Value);
        }
    }

    /// <summary>A tuple or an array gives a reading for each item.</summary>
    public void Add(string source, object? value)
    {
        switch (all.Count < Most ? value : null)
        {
            case bool truth:
                all.Add(new(source, truth ? 1 : 0, truth ? "true" : "false"));
                break;
            case int label:
                all.Add(new(source, label, $"{label}"));
                break;
            case double real:
                all.Add(new(source, real, null));
                break;
            case ITuple tuple:
                AddEach(source, Enumerable.Range(0, tuple.Length).Select(index => tuple[index]));
                break;
            case Array array:
                AddEach(source, array.Cast<object?>());
                break;
        }
    }

    private void AddEach(string source, IEnumerable<object?> items)
    {
        foreach (var (item, index) in items.Select((item, index) => (item, index)))
        {
            Add($"{source}[{index}]", item);
        }
    }
}
