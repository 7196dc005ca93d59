using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Cvq.Syntax.Predicates;

namespace Cvq.Harness.Inputs;

/// <summary>Searches for values of a method's classical parameters that meet its <c>Requires</c>.</summary>
internal sealed partial class Settings
{
    private const int Attempts = 600;

    private readonly Contract contract;
    private readonly ParameterInfo[] parameters;
    private readonly string[] conditions;

    /// <summary>The numbers in the conditions, near which a narrow range must lie.</summary>
    private readonly double[] landmarks;

    public Settings(Contract contract)
    {
        this.contract = contract;
        parameters = [.. contract.Parameters.Where(each => each.ParameterType.IsValueType)];
        conditions = [.. from text in contract.Requires from part in Conjuncts(Parser.Parse(text)) select $"[{part.Range.In(text)}]"];
        var written = contract.Requires.SelectMany(text => Numeral().Matches(text))
            .Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))
            .Concat(contract.Constants.Values.OfType<double>())
            .Where(double.IsFinite);

        // 0 − x, since −x would add a negative zero.
        landmarks = [.. written.Append(0).Append(1).SelectMany(value => new[] { value, 0 - value }).Distinct().Order()];
    }

    /// <summary>
    /// The parameters' values, with the constants'; null if none are found. It changes one value at a time, and keeps the
    /// change unless fewer conditions then hold.
    /// </summary>
    public Dictionary<string, object>? Draw(Dice dice, Style style)
    {
        var values = new Dictionary<string, object>(contract.Constants);
        foreach (var parameter in parameters)
        {
            values[parameter.Name!] = As(parameter, style == Style.Basis ? dice.Among(landmarks) : Ordinary(dice, parameter, style));
        }

        using var simulator = Simulator.Start(seed: 0);
        int met = conditions.Count(Holds);
        for (int attempt = 0; met < conditions.Length && parameters.Length > 0 && attempt < Attempts; attempt++)
        {
            var parameter = dice.Among(parameters);
            string name = parameter.Name!;
            object before = values[name];
            values[name] = As(parameter, attempt < 16 * parameters.Length ? Ordinary(dice, parameter, style) : Remote(dice, values));
            int now = conditions.Count(Holds);
            if (now < met)
            {
                values[name] = before;
            }

            met = Math.Max(met, now);
        }

        return met == conditions.Length ? values : null;

        bool Holds(string condition)
        {
            try
            {
                return simulator.Expect(condition, values) > 0.5;
            }
            catch (FormatException)
            {
                return false;
            }
        }
    }

    private static IEnumerable<Node> Conjuncts(Node condition) => condition switch
    {
        Node.And all => all.Conditions.SelectMany(Conjuncts),
        Node.Group group => Conjuncts(group.Inner),
        _ => [condition],
    };

    /// <summary>Of a size at which a squeezing, a width or an angle matters and is still cheap to simulate.</summary>
    private static double Ordinary(Dice dice, ParameterInfo parameter, Style style) =>
        (parameter.ParameterType == typeof(double) ? 1 : 5) * dice.Signed(0.25, style == Style.Far ? 3.25 : 1.25);

    private static object As(ParameterInfo parameter, double value) => Type.GetTypeCode(parameter.ParameterType) switch
    {
        TypeCode.Boolean => value > 0,
        TypeCode.Int32 => (int)Math.Clamp(value, int.MinValue, int.MaxValue),
        _ => value,
    };

    [GeneratedRegex(@"[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?")]
    private static partial Regex Numeral();

    private double Remote(Dice dice, Dictionary<string, object> values)
    {
        int index = dice.Whole(0, landmarks.Length - 2);
        double landmark = dice.Among(landmarks);
        double other = Convert.ToDouble(values[dice.Among(parameters).Name!], CultureInfo.InvariantCulture);
        return dice.Whole(0, 5) switch
        {
            0 => landmark,
            1 => landmarks[index] + (dice.Between(0.125, 0.875) * (landmarks[index + 1] - landmarks[index])),
            2 => landmark + dice.Signed(0, 4),
            3 => dice.Among(landmark - other, landmark * other, landmark + other),
            4 => dice.Signed(0, 8),
            _ => Math.ScaleB(dice.Signed(1, 2), dice.Whole(-12, 12)),
        };
    }
}
