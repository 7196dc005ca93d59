using System.Text.RegularExpressions;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Programs;

namespace Cvq.Certificates;

/// <summary>The registers and symbols that the values of a proof about one routine may mention.</summary>
internal sealed partial class RoutineNames
{
    private readonly HashSet<Symbol> symbols;

    /// <exception cref="FormatException">A variable has a name that the kernel keeps for its own.</exception>
    public RoutineNames(Routine routine)
    {
        var (variables, commands) = (new Variables(routine), routine.Body.SelfAndDescendants().ToList());
        Registers = [.. variables.Inputs.Registers.Union(commands.SelectMany(command => command.OwnRegisters()))];
        var parameters = routine.Parameters.OfType<Binding.OfValue>()
            .Select(each => each.Value as Expression.Variable ?? throw new FormatException("a parameter is no variable"))
            .ToList();
        var locals = commands.SelectMany(command => command.OwnVariables()).ToList();
        symbols = [.. parameters.Concat(locals).Select(variables.SymbolOf)];
        if (parameters.Distinct().Count() < parameters.Count || parameters.Intersect(locals).Any()
            || !symbols.Select(symbol => symbol.Name).Concat(Registers.Select(register => register.Name)).All(UsersName().IsMatch))
        {
            throw new FormatException("its routine has a variable that no method could have");
        }
    }

    /// <summary>The parameters by name, and then the ancillas in the order of the source.</summary>
    public ImmutableArray<Register> Registers { get; }

    /// <summary>
    /// Whether a symbol is the routine's, or one that a rule hands to the prover. The kernel's other symbols have meanings of their
    /// own, which an argument that mentioned one would capture.
    /// </summary>
    public bool Allows(Symbol symbol) => symbol is Coordinate || symbols.Contains(symbol) || HandedOut().IsMatch(symbol.Name);

    [GeneratedRegex(@"\A[^#( ][^( ]*\z")]
    private static partial Regex UsersName();

    // An argument of any call of a gate, or the value of an observable that commutes with the goal.
    [GeneratedRegex(@"\A#(argument\d+|[qpnk]\(.*\))\z")]
    private static partial Regex HandedOut();
}
