using Cvq.Cli.Blackbird.Gates;
using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Blackbird.Writing;
using Cvq.Core.Collections;

namespace Cvq.Cli.Blackbird;

/// <summary>The modes that an included file names, and what one application of it comes to, that application included.</summary>
internal sealed record Footprint(SortedSet<int> Modes, Size Size);

/// <summary>
/// Finds the footprints of included files without expanding them. Each file is gone through once, or once for each set of
/// arguments if its modes or loops depend on those, so files that multiply each other are measured in linear time.
/// </summary>
internal sealed class Surveyor
{
    /// <summary>A parameter or an outcome. It is an <c>int</c>, which may stand wherever another number may.</summary>
    private static readonly Number Unknown = new(Real.Unknown("x"), 0, NumberKind.Int);

    /// <summary>By path. Null for a file that cannot be gone through without the values of its arguments.</summary>
    private readonly Dictionary<string, Footprint?> general = [];

    private readonly Dictionary<(string Path, ValueList<Value> Arguments), Footprint> particular = [];

    public Footprint Survey(Script script, Dictionary<string, Value> arguments)
    {
        string path = script.Start.Path;
        if (!general.TryGetValue(path, out var footprint))
        {
            footprint = general[path] = ForAnyArguments(script);
        }

        if (footprint is not null)
        {
            return footprint;
        }

        // A number that varies cannot decide a mode or a loop, so it does not matter which it is.
        var values = script.Templates.Select(name => arguments[name] is Number { Re.Varies: true } ? Unknown : arguments[name]);
        var key = (path, values.ToValueList());
        if (!particular.TryGetValue(key, out footprint))
        {
            footprint = particular[key] = new Tally(script, name => arguments[name], this).Measure();
        }

        return footprint;
    }

    /// <summary>A true fault of the file comes up again with the arguments that it is given.</summary>
    private Footprint? ForAnyArguments(Script script)
    {
        try
        {
            return new Tally(script, _ => Unknown, this).Measure();
        }
        catch (InputException)
        {
            return null;
        }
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
