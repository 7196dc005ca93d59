using Cvq.Cli.Blackbird.Gates;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Core;

namespace Cvq.Cli.Blackbird;

/// <summary>Goes through one application of one file, unrolling its loops and inlining what it includes.</summary>
/// <param name="script">The file.</param>
/// <param name="scope">Its names.</param>
/// <param name="listing">Where the C# goes.</param>
/// <param name="wiring">For an included file, the mode of the whole program that each of its own stands for.</param>
internal sealed class Expansion(Script script, Scope scope, Listing listing, Func<int, int>? wiring)
{
    private const int MostModes = 10_000;

    private readonly SortedSet<int> used = [];
    private readonly Dictionary<string, SortedSet<int>> modesOfIncluded = [];

    /// <returns>The modes that the file names.</returns>
    public SortedSet<int> Run()
    {
        script.Statements.ForEach(Run);
        return used;
    }

    private void Run(Statement statement) => statement.Line.Place.Blame(() =>
    {
        Effort.Spend();
        listing.Begin(statement.Line);
        switch (statement)
        {
            case Statement.Variable variable:
                var value = Declarations.Convert(scope.Evaluate(variable.Value), variable.Type, variable.Name);
                scope.Variables[variable.Name] = value is Number number
                    ? listing.Declare(wiring is null ? variable.Name : $"{script.Name}_{variable.Name}", number)
                    : value;
                break;
            case Statement.Table table:
                scope.Variables[table.Name] = Declarations.Table(table, scope, isIncluded: wiring is not null);
                break;
            case Statement.Loop loop:
                foreach (var round in Declarations.Rounds(loop, scope))
                {
                    scope.Variables[loop.Name] = round;
                    loop.Body.ForEach(Run);
                }

                scope.Variables.Remove(loop.Name);
                break;
            case Statement.Operation operation:
                Apply(operation);
                break;
        }

        return statement;
    });

    private int Mode(Formula formula) => scope.EvaluateInt(formula, "A mode") is >= 0 and < MostModes and var mode
        ? mode
        : throw formula.Token.Place.Fault($"Modes are numbered from 0 to at most {MostModes - 1}.");

    private void Apply(Statement.Operation operation)
    {
        var modes = operation.Modes.Select(Mode).ToList();
        if (modes.Distinct().Count() < modes.Count)
        {
            throw new RefusalException($"{operation.Name} is given one mode twice. Its modes must differ.");
        }

        used.UnionWith(modes);
        var call = new Call(operation, scope, modes, modes.ConvertAll(mode => wiring?.Invoke(mode) ?? mode), listing);
        if (script.Included.GetValueOrDefault(operation.Name) is { } included)
        {
            Inline(included, call);
        }
        else
        {
            Catalogue.Apply(call);
        }
    }

    /// <summary>The included file's modes, in rising order, stand for those that it is applied to. A trial run finds them.</summary>
    private void Inline(Script included, Call call)
    {
        var arguments = call.Keywords(included.Templates);
        if (!modesOfIncluded.TryGetValue(included.Name, out var own))
        {
            var trial = new Expansion(included, new Scope(name => arguments[name]), new Listing(included, []), wiring: mode => mode);
            own = modesOfIncluded[included.Name] = trial.Run();
        }

        var wires = own.Zip(call.Wires(own.Count)).ToDictionary();
        var inner = new Scope(name => arguments[name]);
        listing.Comment($"{included.Name} on {string.Join(", ", wires.Values.Select(Listing.Mode))}");
        int Wire(int mode) => wires.TryGetValue(mode, out int wire)
            ? wire
            : throw new RefusalException("The modes of an included program cannot depend on its template parameters.");
        new Expansion(included, inner, listing, Wire).Run();
        foreach (var (mode, outer) in own.Zip(call.Modes).Where(pair => inner.Outcomes.ContainsKey(pair.First)))
        {
            scope.Outcomes[outer] = inner.Outcomes[mode];
        }
    }
}
