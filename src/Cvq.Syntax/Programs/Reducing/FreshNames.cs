using System.Globalization;

namespace Cvq.Syntax.Programs.Reducing;

/// <summary>Hands out the names of a routine's variables and registers: the user's own where it is free, then x_2, x_3 and so on.</summary>
public sealed class FreshNames
{
    private readonly Dictionary<string, int> uses = [];

    public string Fresh(string wanted)
    {
        string name = wanted;
        while (uses.ContainsKey(name))
        {
            name = wanted + "_" + (++uses[wanted]).ToString(CultureInfo.InvariantCulture);
        }

        uses.Add(name, 1);
        return name;
    }
}
