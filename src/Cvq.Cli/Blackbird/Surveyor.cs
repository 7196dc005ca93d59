using Cvq.Cli.Blackbird.Gates;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Syntax.Collections;

namespace Cvq.Cli.Blackbird;

/// <summary>The modes that an included file names, and what one application of it comes to, that application included.</summary>
internal sealed record Footprint(SortedSet<int> Modes, Size Size);

/// <summary>
/// Finds the footprints of included files without expanding them. A file is gone through once for each value of the arguments that
/// its modes and loops depend on, and mostly there are none, so files that multiply each other are measured in linear time.
/// </summary>
internal sealed class Surveyor
{
    /// <summary>A parameter or an outcome. It is an <c>int</c>, which may stand wherever another number may.</summary>
    private static readonly Number Unknown = new(Real.Unknown("x"), 0, NumberKind.Int);

    /// <summary>By path: the template parameters that were not needed to go through the file, such as angles.</summary>
    private readonly Dictionary<string, ImmutableHashSet<string>> idle = [];

    private readonly Dictionary<string, int> fullSurveys = [];

    /// <summary>A lazy value keeps its exception, so no failure is worked out twice either.</summary>
    private readonly Dictionary<(string Path, ValueList<Value> Arguments), Lazy<Footprint>> known = [];

    public Footprint Survey(Script script, Dictionary<string, Value> arguments)
    {
        string path = script.Start.Path;
        if (!idle.TryGetValue(path, out var ignored))
        {
            ignored = idle[path] = [.. script.Templates];
        }

        if (Attempt(script, arguments, ignored) is { } footprint)
        {
            return footprint;
        }

        // Finding the idle ones takes a pass for each parameter, so it waits until as many have been spent without them.
        footprint = Measure(script, arguments, ignored: []);
        fullSurveys[path] = fullSurveys.GetValueOrDefault(path) + 1;
        if (fullSurveys[path] == script.Templates.Length)
        {
            idle[path] = Idle(script, arguments);
        }

        return footprint;
    }

    private ImmutableHashSet<string> Idle(Script script, Dictionary<string, Value> arguments)
    {
        ImmutableHashSet<string> found = [];
        foreach (string name in script.Templates)
        {
            if (Attempt(script, arguments, found.Add(name)) is not null)
            {
                found = found.Add(name);
            }
        }

        return found;
    }

    /// <summary>Null if an ignored argument is needed. A true fault of the file comes up again when none is ignored.</summary>
    private Footprint? Attempt(Script script, Dictionary<string, Value> arguments, ImmutableHashSet<string> ignored)
    {
        try
        {
            return Measure(script, arguments, ignored);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Footprint Measure(Script script, Dictionary<string, Value> arguments, ImmutableHashSet<string> ignored)
    {
        Value Argument(string name) => ignored.Contains(name) ? Unknown : arguments[name];
        var key = (script.Start.Path, script.Templates.Select(Argument).ToValueList());
        if (!known.TryGetValue(key, out var footprint))
        {
            footprint = known[key] = new(() => new Tally(script, Argument, this).Measure());
        }

        return footprint.Value;
    }

    /// <summary>Counts the operations in place of writing them. Any of them may be a measurement.</summary>
    private sealed class Tally(Script script, Func<string, Value> template, Surveyor surveyor)
        : Unrolling(script, new(template), new(script, []), isIncluded: true)
    {
        public Footprint Measure() => Run() is { Count: > 0 } modes
            ? new(modes, Listing.Unrolled + Size.OfInclude)
            : throw Script.Start.Fault("This file holds no operations, so it cannot be applied to any modes.");

        protected override void Apply(Statement.Operation operation, List<int> modes)
        {
            if (Script.Included.GetValueOrDefault(operation.Name) is { } included)
            {
                var arguments = new Call(operation, Scope, modes, modes, Listing).Keywords(included.Templates);
                Listing.Unroll(surveyor.Survey(included, arguments).Size);
            }
            else
            {
                Listing.Unroll(Size.OfGate);
            }

            modes.ForEach(mode => Scope.Outcomes[mode] = Unknown);
        }
    }
}
