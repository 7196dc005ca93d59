using Cvq.Cli.Blackbird.Syntax;
using Cvq.Cli.Blackbird.Values;
using Cvq.Syntax.Limits;

namespace Cvq.Cli.Blackbird;

/// <summary>The values that declarations and loops give to names.</summary>
internal static class Declarations
{
    /// <summary>As Python converts: <c>int</c> rounds towards zero. What depends on a parameter or an outcome is left as it is.</summary>
    public static Value Convert(Value value, string type, string name) => (type, value) switch
    {
        ("int", Number { Im.IsZero: true, Re.Varies: true }) => value,
        ("int", Number { Im.IsZero: true } x) => x.Re.Apply("Truncate", Algebra.Scalars.Functions.Truncate).Fraction is { } whole
            ? new Number(Real.Of(whole), 0, NumberKind.Int)
            : throw new RefusalException($"'{name}' cannot be rounded to an int. Write the whole number."),
        ("float", Number { Im.IsZero: true } x) => x with { Kind = NumberKind.Float },
        ("float", Angle) => value,
        ("complex", Number z) => z with { Kind = NumberKind.Complex },
        (_, Word word) when word.Type == type => value,
        _ => throw value.Misfit($"'{name}'", $"of type {type}"),
    };

    /// <summary>A lone <c>{P}</c> stands for the whole array. In the main file its entries are the parameters P_0_0, P_0_1, ….</summary>
    public static Matrix Table(Statement.Table table, Scope scope, bool isIncluded)
    {
        var shape = table.Shape.Select(size => scope.EvaluateInt(size, "The size of an array")).ToList();
        if (table.Rows is [[Formula.Template { Token.Text: var name }]])
        {
            if (shape is not [> 0 and var rows, > 0 and var columns])
            {
                throw new RefusalException($"An array that is a template needs its shape, as in {table.Name}[2, 2].");
            }

            var entries =
                from row in Enumerable.Range(0, rows)
                from column in Enumerable.Range(0, columns)
                select scope.Template($"{name}_{row}_{column}");
            return isIncluded
                ? Shaped(scope.Template(name) as Matrix ?? throw scope.Template(name).Misfit($"{{{name}}}", "an array"))
                : new(columns, [.. entries]);
        }

        int width = table.Rows[0].Length;
        return table.Rows.Find(row => row.Length != width) is { IsDefault: false } odd
            ? throw odd[0].Token.Place.Fault($"This row has {odd.Length} entries, but the first has {width}.")
            : Shaped(new(width, [.. table.Rows.SelectMany(row => row).Select(Entry)]));

        Value Entry(Formula entry) => entry.Token.Place.Blame(() => Convert(scope.Evaluate(entry), table.Type, table.Name));

        Matrix Shaped(Matrix matrix) => shape is [] || shape.SequenceEqual([matrix.Rows, matrix.Columns])
            ? matrix
            : throw new RefusalException(
                $"'{table.Name}' is declared as [{string.Join(", ", shape)}], but is [{matrix.Rows}, {matrix.Columns}].");
    }

    /// <summary>A range leaves out its stop.</summary>
    public static IEnumerable<Value> Rounds(Statement.Loop loop, Scope scope)
    {
        if (!loop.IsRange)
        {
            return loop.Values.Select(scope.Evaluate).ToList().Select(value =>
                loop.Type == "int" && value is Number { Re.Varies: false, Re.Fraction: not { IsInteger: true } }
                    ? throw value.Misfit($"'{loop.Name}'", "a whole number")
                    : Convert(value, loop.Type, loop.Name));
        }

        var ends = loop.Values.Select(end => (long)scope.EvaluateInt(end, "Each part of a range")).ToList();
        long step = ends is [_, _, var given] ? given : 1;
        if (step == 0)
        {
            throw new RefusalException("The step of a range cannot be 0.");
        }

        long count = Math.Max(0, (ends[1] - ends[0] + step - Math.Sign(step)) / step);
        new Writing.Size(count * loop.Body.Count).Check();
        Effort.Spend(count);
        return Enumerable.Range(0, (int)count)
            .Select(round => Convert(new Number(Real.Of(ends[0] + (round * step)), 0, NumberKind.Int), loop.Type, loop.Name));
    }
}
