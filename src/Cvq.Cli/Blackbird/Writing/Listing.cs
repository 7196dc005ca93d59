using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Cli.Sources;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Blackbird.Writing;

/// <summary>A line of C#, without its indentation, and the Blackbird that it comes from.</summary>
internal sealed record CodeLine(string Text, Place Source);

/// <summary>The fields, parameters and statements of the imported method, as they are written.</summary>
internal sealed class Listing
{
    private const int MostParameters = 10_000;

    private readonly Identifiers identifiers;
    private readonly Dictionary<string, string> reserved;
    private readonly ImmutableHashSet<string> wholeParameters;
    private readonly HashSet<Line> begun = [];
    private readonly List<string> comments = [];
    private Place source;
    private int operations;

    /// <param name="script">The file. Its template parameters get the first pick of names.</param>
    /// <param name="wholeParameters">The parameters to declare as <c>int</c>.</param>
    public Listing(Script script, ImmutableHashSet<string> wholeParameters)
    {
        ClassName = $"{char.ToUpperInvariant(script.Name[0])}{script.Name[1..]}Circuit";
        (identifiers, source, this.wholeParameters) = (new(ClassName), script.Start, wholeParameters);
        reserved = script.Templates.ToDictionary(name => name, identifiers.Fresh);
    }

    public string ClassName { get; }

    public List<CodeLine> Fields { get; } = [];

    public List<CodeLine> Body { get; } = [];

    public List<string> Parameters { get; } = [];

    /// <summary>The parameters that have turned out to count photons.</summary>
    public HashSet<string> Counts { get; } = [];

    /// <summary>What the user should know of how the file was read.</summary>
    public List<Note> Notes { get; } = [];

    public Size Unrolled { get; private set; }

    public static string Mode(int index) => $"m[{index}]";

    /// <summary>Counts a piece of the Blackbird, whether or not it writes anything.</summary>
    public void Unroll(Size piece)
    {
        Unrolled += piece;
        Unrolled.Check();
    }

    /// <summary>What is written from now on comes from this line. Its comments go with the first of that, once.</summary>
    public void Begin(Line line)
    {
        source = line.Place;
        if (begun.Add(line))
        {
            comments.AddRange(line.Comments);
        }
    }

    public void Comment(string text) => comments.Add(text);

    public void Note(string text)
    {
        Comment(text);
        Notes.Add(new(source.Location, text));
    }

    public void Write(string operation, params object[] arguments) => Add(Body, $"{operation}({string.Join(", ", arguments)});");

    public Real Local(string name, string code, string type = "double")
    {
        string local = identifiers.Fresh(name);
        Add(Body, $"{type} {local} = {code};");
        return Real.Unknown(local);
    }

    public Number Parameter(string name)
    {
        string parameter = reserved.GetValueOrDefault(name) ?? (reserved[name] = identifiers.Fresh(name));
        bool isWhole = wholeParameters.Contains(parameter);
        string declaration = $"{(isWhole ? "int" : "double")} {parameter}";
        Effort.Spend(Parameters.Count / 100);
        if (!Parameters.Contains(declaration))
        {
            Parameters.Add(Parameters.Count < MostParameters
                ? declaration
                : throw new RefusalException($"There are more than {MostParameters:N0} template parameters. Give some of them values."));
        }

        return isWhole ? new Number(Real.Unknown($"(double){parameter}", Binding.Sign), 0, NumberKind.Int) : Real.Unknown(parameter);
    }

    /// <summary>A constant becomes a field, so that predicates can name it. A complex number becomes two.</summary>
    public Number Declare(string name, Number number) => number.Kind == NumberKind.Complex
        ? number with { Re = Declare($"{name}_re", number.Re), Im = Declare($"{name}_im", number.Im) }
        : number with { Re = Declare(name, number.Re) };

    /// <summary>A number of photons, as an <c>int</c>.</summary>
    public string Whole(Value value, string role)
    {
        var count = value.AsReal(role);
        if (reserved.ContainsValue(count.Code))
        {
            Counts.Add(count.Code);
            return count.Code;
        }

        return count.Exact?.AsInt32 is { } known ? $"{known}"
            : value is not Number { Kind: NumberKind.Int, Re.Varies: true } ? throw value.Misfit(role, "a whole number")
            : wholeParameters.FirstOrDefault(name => count.Code == $"(double){name}") ?? $"(int)({count})";
    }

    private Real Declare(string name, Real value)
    {
        if (value.Varies)
        {
            return Local(name, value.Code);
        }

        string field = identifiers.Fresh(name);
        Add(Fields, $"public static readonly double {field} = {value};");
        return value.Named(field);
    }

    private void Add(List<CodeLine> lines, string code)
    {
        new Size(++operations).Check();
        Effort.Spend(1 + (code.Length / 20));

        // C# ends a comment at more kinds of line break than Blackbird does, and printable text has none.
        lines.AddRange(comments.Select(comment => new CodeLine($"// {comment.Printable()}".TrimEnd(), source)));
        lines.Add(new(code, source));
        comments.Clear();
    }
}
