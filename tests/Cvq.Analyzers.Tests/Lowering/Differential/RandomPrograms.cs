namespace Cvq.Analyzers.Tests.Lowering.Differential;

/// <summary>Method bodies in which branches, switches, loops, jumps and locals are nested at random.</summary>
internal sealed class RandomPrograms(int seed)
{
    private readonly Random random = new(seed);
    private int names;

    public string Next() => Block(depth: 4, ["t"], ["return"]);

    private string Block(int depth, string[] locals, string[] jumps)
    {
        string local = $"x{names++}";
        string[] inner = [.. locals, local];
        var statements = Enumerable.Range(0, random.Next(1, 4)).Select(_ => Statement(depth, inner, jumps));
        return $"{{ double {local} = MeasureQ(m) + {Pick(locals)}; {string.Join(" ", statements)} }}";
    }

    private string Statement(int depth, string[] locals, string[] jumps)
    {
        string name = $"x{names++}";
        return random.Next(depth == 0 ? 3 : 9) switch
        {
            0 or 1 => $"ShiftQ(n, {Pick(locals)});",
            2 => $"if ({Condition(locals)}) {Pick(jumps)};",
            3 => $"if ({Condition(locals)}) {{ {Inner()} {Pick(jumps)}; }}",
            4 => $"if ({Condition(locals)}) {Inner()} else {Inner()}",
            5 => $"for (int {name} = 0; {name} < {(depth == 1 ? 20 : 2)}; {name}++) "
                + Block(depth - 1, [.. locals, name], [jumps[0], "break", "continue"]),
            6 => $"switch (Measure(a) + k) {{ case 0: {Block(depth - 1, locals, [.. jumps, "break"])} break; case > 1: {Pick(jumps)}; }}",
            7 => $"double {name}; if ({Condition(locals)}) {{ {name} = MeasureQ(n); {Inner()} }} else {name} = 1; ShiftQ(m, {name});",
            _ => $"ShiftQ(m, {name}()); double {name}() {{ {Block(depth - 1, locals, [$"return {Pick(locals)}", "return 7"])} return k; }}",
        };

        string Inner() => Block(depth - 1, locals, jumps);
    }

    private string Condition(string[] locals) =>
        Pick(["Measure(a) == 1", "MeasureQ(n) > 2.5", $"{Pick(locals)} > 3", "f && Measure(b) == 0"]);

    private string Pick(string[] options) => options[random.Next(options.Length)];
}
