using Cvq.Cli.Blackbird.Gates;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Writing;

namespace Cvq.Cli.Blackbird;

/// <summary>Writes one application of one file as C#, inlining what it includes.</summary>
/// <param name="script">The file.</param>
/// <param name="scope">Its names.</param>
/// <param name="listing">Where the C# goes.</param>
/// <param name="surveyor">Knows the modes and the sizes of included files.</param>
/// <param name="wiring">For an included file, the mode of the whole program that each of its own stands for.</param>
internal sealed class Expansion(Script script, Scope scope, Listing listing, Surveyor surveyor, Func<int, int>? wiring)
    : Unrolling(script, scope, listing, isIncluded: wiring is not null)
{
    private readonly Dictionary<string, SortedSet<int>> modesOfIncluded = [];

    protected override void Apply(Statement.Operation operation, List<int> modes)
    {
        var call = new Call(operation, Scope, modes, modes.ConvertAll(mode => wiring?.Invoke(mode) ?? mode), Listing);
        if (Script.Included.GetValueOrDefault(operation.Name) is { } included)
        {
            Inline(included, call);
        }
        else
        {
            Listing.Unroll(Size.OfGate);
            Catalogue.Apply(call);
        }
    }

    /// <summary>The included file's modes, in rising order, stand for those that it is applied to.</summary>
    private void Inline(Script included, Call call)
    {
        var arguments = call.Keywords(included.Templates);
        var footprint = surveyor.Survey(included, arguments);
        (Listing.Unrolled + footprint.Size).Check();
        Listing.Unroll(Size.OfInclude);
        modesOfIncluded.TryAdd(included.Name, footprint.Modes);
        var own = modesOfIncluded[included.Name];

        var wires = own.Zip(call.Wires(own.Count)).ToDictionary();
        var inner = new Scope(name => arguments[name]);
        Listing.Comment($"{included.Name} on {string.Join(", ", wires.Values.Select(Listing.Mode))}");
        int Wire(int mode) => wires.TryGetValue(mode, out int wire)
            ? wire
            : throw new RefusalException("The modes of an included program cannot depend on its template parameters.");
        new Expansion(included, inner, Listing, surveyor, Wire).Run();
        foreach (var (mode, outer) in own.Zip(call.Modes).Where(pair => inner.Outcomes.ContainsKey(pair.First)))
        {
            Scope.Outcomes[outer] = inner.Outcomes[mode];
        }
    }
}
