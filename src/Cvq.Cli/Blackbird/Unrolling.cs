using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Syntax.Limits;

namespace Cvq.Cli.Blackbird;

/// <summary>Goes through one application of one file: makes its declarations, unrolls its loops, and meets each operation.</summary>
/// <param name="script">The file.</param>
/// <param name="scope">Its names.</param>
/// <param name="listing">Where the C# goes.</param>
/// <param name="isIncluded">Whether another file applies it.</param>
internal abstract class Unrolling(Script script, Scope scope, Listing listing, bool isIncluded)
{
    private const int MostModes = 10_000;

    private readonly SortedSet<int> used = [];

    protected Script Script => script;

    protected Scope Scope => scope;

    protected Listing Listing => listing;

    /// <returns>The modes that the file names.</returns>
    public SortedSet<int> Run()
    {
        script.Statements.ForEach(Run);
        return used;
    }

    /// <param name="operation">As written.</param>
    /// <param name="modes">Its modes in this round, as the file numbers them.</param>
    protected abstract void Apply(Statement.Operation operation, List<int> modes);

    private void Run(Statement statement) => statement.Line.Place.Blame(() =>
    {
        Effort.Spend();
        listing.Begin(statement.Line);
        switch (statement)
        {
            case Statement.Variable variable:
                var value = Declarations.Convert(scope.Evaluate(variable.Value), variable.Type, variable.Name);
                scope.Variables[variable.Name] = value is Number number
                    ? listing.Declare(isIncluded ? $"{script.Name}_{variable.Name}" : variable.Name, number)
                    : value;
                break;
            case Statement.Table table:
                scope.Variables[table.Name] = Declarations.Table(table, scope, isIncluded);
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
                Apply(operation, Modes(operation));
                break;
        }

        return statement;
    });

    private int Mode(Formula formula) => scope.EvaluateInt(formula, "A mode") is >= 0 and < MostModes and var mode
        ? mode
        : throw formula.Token.Place.Fault($"Modes are numbered from 0 to at most {MostModes - 1}.");

    private List<int> Modes(Statement.Operation operation)
    {
        var modes = operation.Modes.Select(Mode).ToList();
        if (modes.Distinct().Count() < modes.Count)
        {
            throw new RefusalException($"{operation.Name} is given one mode twice. Its modes must differ.");
        }

        used.UnionWith(modes);
        return modes;
    }
}
